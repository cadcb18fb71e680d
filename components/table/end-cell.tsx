import type { ReactNode } from "react";
import { useRead } from "@/components/ui/client";
import { DocumentLink } from "@/components/ui/documents/document-link";
import { splitId } from "@/lib/domain/changes/document";

/** An edge's end, by its name if it has one. `among` are the ends of the rows around it, which share one read. */
export function EndCell({ id, among }: { id: string; among: string[] }): ReactNode {
  const { data } = useRead("table/end-names", { ids: among }, { keepPrevious: true });
  const name = data?.find(([named]) => named === id)?.[1];
  return (
    <DocumentLink id={id} tabIndex={-1}>
      {name ? (
        <>
          {name} <span className="text-xs text-muted">{splitId(id).key}</span>
        </>
      ) : (
        id
      )}
    </DocumentLink>
  );
}
