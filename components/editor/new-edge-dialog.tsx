import type { ReactNode } from "react";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { endProblem } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import { NewDocumentDialog, type NewDocumentDialogProps } from "./new-document-dialog";
import { NothingToCreate } from "./nothing-to-create";

interface NewEdgeDialogProps extends Pick<NewDocumentDialogProps, "onChanged" | "onClose"> {
  definitions: EdgeDefinition[];
  /** Vertex ids. An end that is left out is picked by search. */
  from?: string;
  to?: string;
}

/** Offers only the definitions that allow the given ends. */
export function NewEdgeDialog({ definitions, from, to, ...dialog }: NewEdgeDialogProps): ReactNode {
  const allowing = (start?: string, end?: string): string[] =>
    definitions
      .filter(
        (definition) =>
          !(start && endProblem(definition, "_from", start)) && !(end && endProblem(definition, "_to", end)),
      )
      .map(({ collection }) => collection);
  const collections = allowing(from, to);
  if (collections.length > 0) {
    const initial = { ...(from && { _from: from }), ...(to && { _to: to }) };
    return <NewDocumentDialog title="New edge" collections={collections} initial={initial} {...dialog} />;
  }
  const ends = [from && `from ${splitId(from).collection}`, to && `to ${splitId(to).collection}`];
  const reverse = allowing(to, from);
  return (
    <NothingToCreate
      title={["No edge definition leads", ...ends].filter(Boolean).join(" ")}
      onClose={dialog.onClose}
    >
      {reverse.length > 0 && `The other way round is allowed, by ${reverse.join(" and ")}. `}
      To allow this edge, add or extend a definition on the graph&apos;s Model page.
    </NothingToCreate>
  );
}
