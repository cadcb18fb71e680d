import { callRoute, useDatabase } from "@/components/ui/client";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { wholeDocument, type TableRow } from "@/lib/domain/table/table-row";

/** Rows lack their long values. This reads them where there are any. */
export function useWholeDocuments(): (rows: TableRow[]) => Promise<StoredDocument[]> {
  const { database } = useDatabase();
  return async (rows) => {
    const ids = rows.flatMap(({ document, previews }) => (previews ? document._id : []));
    const read = ids.length > 0 ? await callRoute(database, "table/documents", { ids }) : [];
    const current = new Map(read.map((document) => [document._id, document]));
    return rows.map((row) => wholeDocument(row, current.get(row.document._id)));
  };
}
