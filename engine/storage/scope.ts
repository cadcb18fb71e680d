import type { Rows, WritableRows } from "./rows";
import type { Table } from "./table";
import { checkWrite } from "./write-checks";

/** Where a piece of work reads and writes. */
export interface Scope {
  read(table: Table): Rows;
  write(table: Table): WritableRows;
  /** Asks for the commit to reach the disk before it is reported. */
  requireDurability(): void;
}

/** The tables themselves, for work that never waits. Writes belong inside `DataFile.transact`. */
export const DIRECT_SCOPE: Scope = {
  read: (table) => table,
  write: (table) => ({
    rows: table,
    write(key, before, after) {
      checkWrite(table, table, key, after);
      table.apply(key, before, after);
    },
    addAll: table.isConstrained() ? undefined : (rows) => table.addAll(rows),
    truncate: () => table.truncate(),
  }),
  // SQLite takes this choice before a transaction begins, so the caller of `transact` makes it.
  requireDurability: () => undefined,
};
