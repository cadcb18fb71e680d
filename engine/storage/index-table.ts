import type Sqlite from "better-sqlite3";
import type { DataFile } from "./data-file";
import type { Entry, Range } from "./rows";

/** Prepares each of the four ways to read a page when it is first needed. */
export function pageReader(
  file: DataFile,
  position: string,
  source: (withBodies: boolean) => string,
): (range: Range, limit: number, withBodies: boolean) => Entry[] {
  const statements: Sqlite.Statement[] = [];
  return ({ low, high, descending }, limit, withBodies) => {
    // SQLite plans a statement anew whenever a bare LIMIT parameter is bound; the cast avoids that.
    const statement = (statements[(withBodies ? 2 : 0) + (descending ? 1 : 0)] ??= file.sql
      .prepare(
        `SELECT ${position}${withBodies ? ", body" : ""} FROM ${source(withBodies)}
       WHERE ${position} >= ? AND ${position} < ? ORDER BY 1 ${descending ? "DESC" : ""} LIMIT CAST(? AS INTEGER)`,
      )
      [withBodies ? "raw" : "pluck"]());
    const found = statement.all(low, high, limit);
    if (withBodies) return (found as [string, string][]).map((row) => ({ position: row[0], body: row[1] }));
    return (found as string[]).map((position) => ({ position, body: undefined }));
  };
}

/** The stored positions of one index, each with the number of its row. */
export class IndexTable {
  readonly name: string;
  readonly page: ReturnType<typeof pageReader>;
  private readonly insertion: Sqlite.Statement;
  private readonly deletion: Sqlite.Statement;

  constructor(
    private readonly file: DataFile,
    documents: string,
    id: number,
  ) {
    const name = (this.name = `index_${id}`);
    file.sql.exec(
      `CREATE TABLE IF NOT EXISTS ${name} (position TEXT PRIMARY KEY, row INTEGER) WITHOUT ROWID`,
    );
    // A newer Node may split a text into other words, and so have left a position behind.
    this.insertion = file.sql.prepare(`INSERT OR REPLACE INTO ${name} VALUES (?, ?)`);
    this.deletion = file.sql.prepare(`DELETE FROM ${name} WHERE position = ?`);
    this.page = pageReader(file, "position", (withBodies) =>
      withBodies ? `${name} CROSS JOIN ${documents} ON id = row` : name,
    );
  }

  count(): number {
    return this.file.sql.prepare(`SELECT count(*) FROM ${this.name}`).pluck().get() as number;
  }

  move(row: number, before: string[], after: string[]): void {
    if (before.length === after.length && before.every((position, at) => position === after[at])) return;
    for (const position of before) this.deletion.run(position);
    for (const position of after) this.insertion.run(position, row);
  }
}
