import type { FileRow, Reading } from "@/lib/domain/transfer/row";
import { convertCell, soundCell } from "./convert-cell";
import { isDocumentId, readValue, type GraphElement } from "./graph-element";
import { peek } from "./peek";
import { textOf, type Note } from "./row";
import { quoted } from "./row-error";
import type { Sheet } from "./workbook";

type ReadSheet = (sheet: Sheet) => Promise<Reading>;

/** Whether the sheets are a graph's collections, as Edgewise exports them: each is empty, or has keys and ids. */
export async function isExportedGraph(
  sheets: Sheet[],
  rowsOf: (sheet: Sheet) => AsyncIterable<FileRow[]>,
): Promise<boolean> {
  let hasRows = false;
  for (const sheet of sheets) {
    const [head, rows] = await peek(rowsOf(sheet), 2);
    await rows.next();
    await rows.return(undefined);
    const [header = [], first] = head
      .flat()
      .slice(0, 2)
      .map(({ cells = [] }) => cells.map(textOf));
    if (header.length === 0 && !first) continue;
    if (header[0] !== "_key" || header[1] !== "_id" || (first?.[1] && !isDocumentId(first[1]))) return false;
    hasRows = true;
  }
  return hasRows;
}

/** The rows of all sheets as documents, since each sheet has its own columns. */
export async function* exportedRows(sheets: Sheet[], read: ReadSheet, note: Note): AsyncGenerator<FileRow[]> {
  for (const sheet of sheets) {
    const { columns = [], rows, options } = await read(sheet);
    if (columns.length === 0)
      note(`The sheet ${quoted(sheet.name)} is empty, so no collection was made of it.`);
    const type = columns.includes("_from") && columns.includes("_to") ? "edge" : "document";
    for await (const batch of rows) {
      yield batch.map(({ cells = [], ...row }) => {
        if (row.fault) return { ...row, type, fault: `On the sheet ${quoted(sheet.name)}: ${row.fault}` };
        const element: GraphElement = { type, line: row.line, values: {} };
        columns.forEach((name, index) =>
          readValue(element, name, () => convertCell(soundCell(cells[index]), "auto", name, options)),
        );
        return { ...row, type, document: element.values, badValues: element.badValues };
      });
    }
  }
}
