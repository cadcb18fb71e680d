import { type Entry, type Ordering, type Range, rangeAfter, type Rows } from "./rows";

const MAX_PAGE_ROWS = 1024;
const PAGE_CHARACTERS = 2 ** 21;

/** Reads page by page and holds no SQLite statement open, so it can be paused or abandoned at any row. */
export function* readRange<Item>(
  rows: Rows,
  ordering: Ordering | undefined,
  range: Range,
  withBodies: boolean,
  toItem: (entry: Entry) => Item,
): Generator<Item> {
  // Many reads want only their first few documents.
  let limit = withBodies ? 16 : MAX_PAGE_ROWS;
  for (;;) {
    const page = rows.page(ordering, range, limit, withBodies);
    let characters = 1;
    for (const entry of page) {
      characters += entry.body?.length ?? 0;
      yield toItem(entry);
    }
    if (page.length < limit) return;
    range = rangeAfter(range, page[limit - 1]!.position);
    limit = Math.min(limit * 4, MAX_PAGE_ROWS, Math.ceil((limit * PAGE_CHARACTERS) / characters));
  }
}
