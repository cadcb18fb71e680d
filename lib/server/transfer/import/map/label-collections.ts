import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { LABEL_ATTRIBUTES, labelOf, legalCollectionName } from "@/lib/domain/transfer/labels";
import { MAX_LABELS } from "@/lib/domain/transfer/limits";
import type { Target } from "@/lib/domain/transfer/mapping";
import type { FileRow } from "@/lib/domain/transfer/row";
import type { Note } from "@/lib/server/transfer/import/read/row";
import { quoted } from "@/lib/server/transfer/import/read/row-error";
import { isTeamCollection } from "@/lib/domain/catalogue/collections";

/** Makes the function that gives the collection of a row's label, or the target's own for a row without one. */
export function labelCollections(
  { collection, labelAttribute }: Target,
  holdsEdges: (collection: string, rowIsEdge: boolean) => boolean,
  note: Note,
): (row: FileRow, document: JsonObject, isEdge: boolean) => string {
  const fallback = collection!;
  const names = new Map<string, string>();

  function nameOf(label: string, isEdge: boolean): string {
    const legal = legalCollectionName(label) || String(names.size + 1);
    const wanted = /^[a-z]/i.test(legal) && !isTeamCollection(legal) ? legal : `${fallback}_${legal}`;
    // Vertices and edges may have the same label, but cannot share a collection.
    const name =
      holdsEdges(wanted, isEdge) === isEdge ? wanted : `${wanted}_${isEdge ? "edges" : "vertices"}`;
    if (name !== label) note(`The rows labelled ${quoted(label)} went to ${name}.`);
    return name;
  }

  return (row, document, isEdge) => {
    const attributes = labelAttribute ? [labelAttribute] : LABEL_ATTRIBUTES[isEdge ? "edge" : "document"];
    const label = (!labelAttribute && row.label) || labelOf(row.document ?? document, attributes);
    if (!label) {
      note(`The rows without a label went to ${fallback}.`);
      return fallback;
    }
    if (!names.has(label) && names.size === MAX_LABELS) {
      refuse(
        "limit",
        `By line ${row.line} there are more than ${MAX_LABELS} labels, the limit for a collection each.`,
        {
          advice: "Choose an attribute with fewer values, or one collection for all.",
          field: "labelAttribute",
        },
      );
    }
    if (!names.has(label)) names.set(label, nameOf(label, isEdge));
    return names.get(label)!;
  };
}
