import Sqlite from "better-sqlite3";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { parseJson, stringifyJson } from "@/engine/core/json";
import type { Value } from "@/engine/core/value";
import { isDamage, openSqlite } from "./open-sqlite";

/** State in memory that must follow the outcome of the running SQLite transaction. */
interface Participant {
  save?(): void;
  committed?(): void;
  undo?(): void;
}

type RecordKind = "setting" | "database" | "collection" | "user";

/** The one connection to the data file. Its transactions are synchronous, so none ever overlaps a read. */
export class DataFile {
  readonly sql: Sqlite.Database;
  private participants: Participant[] | undefined;
  private readonly statements = new Map<string, Sqlite.Statement>();
  private damage: EngineError | undefined;

  constructor(dataDir: string) {
    this.sql = openSqlite(dataDir);
  }

  /** For statements of fixed text. */
  statement(text: string): Sqlite.Statement {
    let statement = this.statements.get(text);
    if (!statement) this.statements.set(text, (statement = this.sql.prepare(text)));
    return statement;
  }

  /** Lands whole or not at all; a nested call joins the outer one. `durable` also outlasts a power cut. */
  transact<Result>(work: () => Result, durable = false): Result {
    if (this.participants) return work();
    if (this.damage) throw this.damage;
    const participants: Participant[] = (this.participants = []);
    if (durable) this.sql.pragma("synchronous = FULL");
    let result: Result;
    try {
      this.statement("BEGIN").run();
      result = work();
      for (const participant of participants) participant.save?.();
      this.statement("COMMIT").run();
    } catch (error) {
      if (this.sql.inTransaction) this.statement("ROLLBACK").run();
      for (const participant of participants.reverse()) participant.undo?.();
      throw this.explain(error);
    } finally {
      this.participants = undefined;
      if (durable) this.sql.pragma("synchronous = NORMAL");
    }
    for (const participant of participants) participant.committed?.();
    return result;
  }

  enlist(participant: Participant): void {
    if (!this.participants) throw new Error("A change was made outside a transaction");
    this.participants.push(participant);
  }

  /** Sets or deletes an entry of a map, and takes that back if the transaction fails. */
  assign<Key, Item>(map: Map<Key, Item>, key: Key, item: Item | undefined): void {
    const put = (value: Item | undefined): void =>
      void (value === undefined ? map.delete(key) : map.set(key, value));
    const previous = map.get(key);
    this.enlist({ undo: () => put(previous) });
    put(item);
  }

  records<Item>(kind: RecordKind): Map<string, Item> {
    const rows = this.statement("SELECT name, body FROM records WHERE kind = ?").raw().all(kind);
    return new Map((rows as [string, string][]).map(([name, body]) => [name, parseJson(body) as Item]));
  }

  putRecord(kind: RecordKind, name: string, record: unknown): void {
    const body = stringifyJson(record as Value);
    // What could not be read back would stop the next start.
    parseJson(body);
    this.statement("INSERT OR REPLACE INTO records VALUES (?, ?, ?)").run(kind, name, body);
  }

  deleteRecord(kind: RecordKind, name: string): void {
    this.statement("DELETE FROM records WHERE kind = ? AND name = ?").run(kind, name);
  }

  /** An id for a database, collection or index that none has had before. */
  nextId(): number {
    const id = (this.records<number>("setting").get("lastId") ?? 0) + 1;
    this.putRecord("setting", "lastId", id);
    return id;
  }

  /** Puts a failure of the disk or the file into the client's terms. Damage ends all writing. */
  explain(error: unknown): unknown {
    if (!(error instanceof Sqlite.SqliteError)) return error;
    if (isDamage(error)) {
      const message =
        "the data file is damaged, so the engine has stopped writing to it; restore it from a backup";
      return (this.damage = new EngineError(ERRORS.corruptedDatafile, message));
    }
    if (error.code === "SQLITE_FULL" || error.code === "SQLITE_IOERR_WRITE") {
      const message =
        "the disk is full or refuses writes, so this change was not stored; free some space and try again";
      return new EngineError(ERRORS.filesystemFull, message);
    }
    return error;
  }
}
