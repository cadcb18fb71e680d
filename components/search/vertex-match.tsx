import type { ReactNode } from "react";
import { IdIcon } from "@/components/ui/documents/id-icon";
import { captionOf, omit, SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { previewOf } from "@/lib/domain/json/preview";
import { correctTypos } from "@/lib/domain/search/correct-typos";
import { foldLetters } from "@/lib/domain/search/fold-letters";

/** Says why a vertex is listed, where neither its caption nor its id does. */
function reasonFor(vertex: StoredDocument, text: string): string {
  const named = foldLetters(`${captionOf(vertex)} ${vertex._id}`);
  const word = foldLetters(correctTypos(vertex, text))
    .split(/\s+/)
    .find((each) => !named.includes(each));
  const found =
    word &&
    Object.entries(omit(vertex, SYSTEM_ATTRIBUTES)).find(([, value]) =>
      foldLetters(previewOf(value)).includes(word),
    );
  return found ? ` · ${found[0]}: ${previewOf(found[1])}` : "";
}

/** The content of a row in a list of matches. */
export function VertexMatch({ vertex, text }: { vertex: StoredDocument; text: string }): ReactNode {
  return (
    <>
      <IdIcon id={vertex._id} />
      <span className="min-w-0">
        <span className="block truncate">{captionOf(vertex)}</span>
        <span className="block truncate text-xs text-muted">
          {vertex._id}
          {reasonFor(vertex, text)}
        </span>
      </span>
    </>
  );
}
