import type { ReactNode } from "react";
import { NewDocumentDialog, type NewDocumentDialogProps } from "./new-document-dialog";
import { NothingToCreate } from "./nothing-to-create";

export function NewVertexDialog(props: Omit<NewDocumentDialogProps, "title">): ReactNode {
  if (props.collections.length > 0) return <NewDocumentDialog title="New vertex" {...props} />;
  return (
    <NothingToCreate title="This graph has no vertex collection" onClose={props.onClose}>
      Add one on the graph&apos;s Model page first.
    </NothingToCreate>
  );
}
