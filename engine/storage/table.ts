import type Sqlite from "better-sqlite3";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { DataFile } from "./data-file";
import { IndexTable, pageReader } from "./index-table";
import { Lock } from "./lock";
import { nextRevision } from "./next-revision";
import type { Entry, Ordering, Range, Row, Rows } from "./rows";

/** A key with the body that it had before a commit. */
export type PastRow = [key: string, body: string | undefined];

/** An open snapshot. `past` is undefined where too much changed to keep. */
export interface Watcher {
  remember(table: Table, sizeBefore: number, past: PastRow[] | undefined): void;
}

interface Changes {
  past: PastRow[] | undefined;
}

const MAX_TRUNCATION_KEPT = 200_000;

/** A statement for many rows takes half the time of one for each. */
const ROWS_PER_INSERT = 50;

/** One collection's committed rows and indexes. Changes belong inside `DataFile.transact`. */
export class Table implements Rows {
  /** Writers share it; exclusive transactions and changes to the collection itself hold it alone. */
  readonly lock = new Lock();
  /** Keys and unique values that open transactions have written, each with its owner's end. */
  readonly claims = new Map<string, Promise<void>>();
  readonly indexes = new Map<Ordering, IndexTable>();
  /** The highest number that the key generator has given out or seen. */
  lastKey = 0n;
  revision = "0";
  private size = 0;
  private dropped = false;
  private changes: Changes | undefined;
  private readonly name: string;
  /** By the number of rows that each takes. */
  private readonly insertions: Sqlite.Statement[] = [];
  private readonly pageByKey: ReturnType<typeof pageReader>;
  private readonly statements: Record<"get" | "row" | "keysAfter" | "update" | "remove", Sqlite.Statement>;

  constructor(
    private readonly file: DataFile,
    private readonly id: number,
    private readonly watchers: ReadonlySet<Watcher>,
  ) {
    const name = (this.name = `documents_${id}`);
    const { sql } = file;
    sql.exec(`CREATE TABLE IF NOT EXISTS ${name} (id INTEGER PRIMARY KEY, key TEXT UNIQUE, body TEXT)`);
    this.statements = {
      get: sql.prepare(`SELECT body FROM ${name} WHERE key = ?`).pluck(),
      row: sql.prepare(`SELECT id FROM ${name} WHERE key = ?`).pluck(),
      keysAfter: sql.prepare(`SELECT key FROM ${name} WHERE id > ? ORDER BY id`).pluck(),
      update: sql.prepare(`UPDATE ${name} SET body = ? WHERE id = ?`),
      remove: sql.prepare(`DELETE FROM ${name} WHERE id = ?`),
    };
    this.pageByKey = pageReader(file, "key", () => name);
    const state = file
      .statement("SELECT size, last_key, revision FROM table_states WHERE id = ?")
      .raw()
      .get(id);
    if (!state) return;
    const [size, lastKey, revision] = state as [number, string, string];
    [this.size, this.lastKey, this.revision] = [size, BigInt(lastKey), revision];
  }

  count(): number {
    return this.size;
  }

  get(key: string): string | undefined {
    this.requirePresent();
    return this.statements.get.get(key) as string | undefined;
  }

  has(key: string): boolean {
    this.requirePresent();
    return this.statements.row.get(key) !== undefined;
  }

  page(ordering: Ordering | undefined, range: Range, limit: number, withBodies: boolean): Entry[] {
    this.requirePresent();
    if (!ordering) return this.pageByKey(range, limit, withBodies);
    const index = this.indexes.get(ordering);
    if (!index) throw new EngineError(ERRORS.indexNotFound, "index was dropped while in use");
    return index.page(range, limit, withBodies);
  }

  /** Whether a write must look out for an index that may refuse it, or an open transaction. */
  isConstrained(): boolean {
    return this.claims.size > 0 || [...this.indexes.keys()].some(({ clash, check }) => clash ?? check);
  }

  addAll(rows: Row[]): boolean[] {
    const added: boolean[] = [];
    while (added.length < rows.length) {
      const count = rows.length - added.length < ROWS_PER_INSERT ? 1 : ROWS_PER_INSERT;
      added.push(...this.insert(rows.slice(added.length, added.length + count)));
    }
    return added;
  }

  apply(key: string, before: Row | undefined, after: Row | undefined): void {
    if (!before) return void this.insert([after!]);
    this.requirePresent();
    const row = this.statements.row.get(key) as number;
    if (after) this.statements.update.run(after.body, row);
    else this.statements.remove.run(row);
    this.follow(row, key, before, after);
  }

  truncate(): void {
    const changes = this.changes ?? this.beginChanges();
    if (this.size > MAX_TRUNCATION_KEPT) changes.past = undefined;
    if (changes.past) {
      const rows = this.file.sql.prepare(`SELECT key, body FROM ${this.name}`).raw().all();
      changes.past = changes.past.concat(rows as PastRow[]);
    }
    for (const name of this.tableNames()) this.file.sql.exec(`DELETE FROM ${name}`);
    this.size = 0;
    this.revision = nextRevision();
  }

  /** Opens the index's table, or makes an empty one. Writes keep it up once it is in `indexes`. */
  openIndex(ordering: Ordering): IndexTable {
    return new IndexTable(this.file, this.name, ordering.id);
  }

  addToIndex(index: IndexTable, key: string, positions: string[]): void {
    index.move(this.statements.row.get(key) as number, [], positions);
  }

  dropIndex(ordering: Ordering, index = this.indexes.get(ordering)!): void {
    this.file.sql.exec(`DROP TABLE ${index.name}`);
    this.file.assign(this.indexes, ordering, undefined);
  }

  drop(): void {
    for (const name of this.tableNames()) this.file.sql.exec(`DROP TABLE ${name}`);
    this.file.statement("DELETE FROM table_states WHERE id = ?").run(this.id);
    this.file.enlist({ committed: () => (this.dropped = true) });
  }

  /** Bytes on disk. */
  footprint(): { documents: number; indexes: number } {
    const bytesOf = this.file.statement("SELECT pgsize FROM dbstat WHERE name = ? AND aggregate = 1").pluck();
    const indexes = [`sqlite_autoindex_${this.name}_1`, ...this.tableNames().slice(1)];
    return {
      documents: bytesOf.get(this.name) as number,
      indexes: indexes.reduce((sum, name) => sum + (bytesOf.get(name) as number), 0),
    };
  }

  /** Stores the key generator's counter, which otherwise is saved only with a changed row. */
  setLastKey(lastKey: bigint): void {
    if (!this.changes) this.beginChanges();
    this.lastKey = lastKey;
  }

  tableNames(): string[] {
    return [this.name, ...Array.from(this.indexes.values(), (index) => index.name)];
  }

  private requirePresent(): void {
    if (this.dropped) throw new EngineError(ERRORS.collectionNotFound, "collection was dropped while in use");
  }

  /** Skips the rows whose key is taken. SQLite numbers the others in their order, without a gap. */
  private insert(rows: Row[]): boolean[] {
    this.requirePresent();
    const insertion = (this.insertions[rows.length] ??= this.file.sql.prepare(
      `INSERT OR IGNORE INTO ${this.name} (key, body) VALUES ${rows.map(() => "(?, ?)").join()}`,
    ));
    const values: string[] = [];
    for (const { document, body } of rows) values.push(document._key, body);
    const { changes, lastInsertRowid } = insertion.run(values);
    if (changes === 0) return rows.map(() => false);
    const base = Number(lastInsertRowid) - changes;
    const addedKeys = changes < rows.length ? this.statements.keysAfter.all(base) : undefined;
    let done = 0;
    return rows.map((row) => {
      if (addedKeys && addedKeys[done] !== row.document._key) return false;
      this.follow(base + ++done, row.document._key, undefined, row);
      return true;
    });
  }

  /** Brings the indexes, the figures and the open snapshots into line with a changed row. */
  private follow(row: number, key: string, before: Row | undefined, after: Row | undefined): void {
    (this.changes ?? this.beginChanges()).past?.push([key, before?.body]);
    for (const [ordering, index] of this.indexes) {
      const positions = after ? ordering.positions(after.document) : [];
      index.move(row, before ? ordering.positions(before.document) : [], positions);
    }
    this.size += (after ? 1 : 0) - (before ? 1 : 0);
    this.revision = after ? after.document._rev : nextRevision();
  }

  private beginChanges(): Changes {
    this.requirePresent();
    const { size, revision } = this;
    const changes: Changes = { past: this.watchers.size > 0 ? [] : undefined };
    this.file.enlist({
      save: () => {
        const saving = this.file.statement("INSERT OR REPLACE INTO table_states VALUES (?, ?, ?, ?)");
        saving.run(this.id, this.size, String(this.lastKey), this.revision);
      },
      committed: () => {
        this.changes = undefined;
        for (const watcher of this.watchers) watcher.remember(this, size, changes.past);
      },
      undo: () => ([this.size, this.revision, this.changes] = [size, revision, undefined]),
    });
    return (this.changes = changes);
  }
}
