import { pacer } from "@/engine/core/pacer";
import type { DataFile } from "./data-file";
import { EVERYTHING, type Ordering, rangeAfter, rowOf } from "./rows";
import type { Table } from "./table";
import { findTwin } from "./write-checks";

const ROWS_PER_COMMIT = 2000;

/**
 * Fills a new index in slices, while the caller keeps writers out. `publish` runs in the transaction that
 * puts it to use; if the process dies before that, the next start drops the table.
 */
export async function buildIndex(
  file: DataFile,
  table: Table,
  ordering: Ordering,
  publish: () => void,
): Promise<void> {
  const index = file.transact(() => table.openIndex(ordering));
  const pace = pacer();
  const addRow = (key: string, body: string): void => {
    const positions = ordering.positions(rowOf(body).document);
    for (const position of ordering.clash ? positions : []) {
      const twin = findTwin({ page: (_, ...range) => index.page(...range) }, ordering, position);
      if (twin !== undefined) throw ordering.clash!(twin);
    }
    table.addToIndex(index, key, positions);
  };
  try {
    for (let range = EVERYTHING; ; await pace()) {
      const page = table.page(undefined, range, ROWS_PER_COMMIT, true);
      file.transact(() => page.forEach((entry) => addRow(entry.position, entry.body!)));
      if (page.length < ROWS_PER_COMMIT) break;
      range = rangeAfter(range, page.at(-1)!.position);
    }
    file.transact(() => {
      file.assign(table.indexes, ordering, index);
      publish();
    });
  } catch (error) {
    file.transact(() => table.dropIndex(ordering, index));
    throw error;
  }
}
