import { splitId } from "@/lib/domain/changes/document";
import { meets } from "@/lib/domain/filter/meets";
import type { PendingChanges } from "@/lib/domain/proposals/pending";
import { foldText } from "@/lib/domain/text/fold-text";
import { cellText } from "./clipboard";
import { withEdits, type TableRow } from "./table-row";
import type { Matching } from "./table-view";

/** The matching documents that exist only in the user's proposals. */
export function proposedRows(pending: PendingChanges, { collection, filter }: Matching): TableRow[] {
  return [...pending.values()].flatMap(({ id, document }) => {
    if (!document || splitId(id).collection !== collection) return [];
    const holds = (text: string): boolean =>
      Object.values(document).some((value) => foldText(cellText(value)).includes(foldText(text)));
    const matches = filter.every((condition) =>
      condition.path.length > 0 ? meets(document, condition) : holds(cellText(condition.value)),
    );
    return matches ? { document } : [];
  });
}

export function withProposed(pending: PendingChanges, row: TableRow): TableRow {
  const own = pending.get(row.document._id);
  return own?.kind === "changed" ? withEdits(row, own.edits) : row;
}
