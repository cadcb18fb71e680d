import { mkdirSync, statSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { EngineStartError } from "@/engine/core/engine-start-error";

export const DATA_FILE_NAME = "engine.sqlite";

// A format covers the tables, the records in them and the encoding of index positions. A file keeps the lowest
// that its content allows, so that an older release still opens it.
const FIRST_FORMAT = 1;
export const COMPUTED_VALUES_FORMAT = 2;
export const INVERTED_INDEX_FORMAT = 3;
const NEWEST_FORMAT = INVERTED_INDEX_FORMAT;
const APPLICATION_ID = 0x45646765;

/** Checking every page of a larger file would slow each start; its damage shows when a page is read. */
const FULL_CHECK_BYTES = 64 * 2 ** 20;

const FIRST_TABLES = `
  CREATE TABLE records (kind TEXT, name TEXT, body TEXT NOT NULL, PRIMARY KEY (kind, name));
  CREATE TABLE table_states (id INTEGER PRIMARY KEY, size INTEGER, last_key TEXT, revision TEXT);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FIRST_FORMAT};
`;

/** Opens the folder's data file for this process alone, or says why not. */
export function openSqlite(dataDir: string): Sqlite.Database {
  const file = path.join(dataDir, DATA_FILE_NAME);
  let sql: Sqlite.Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    // SQLite would take this for a new file, and delete the log with the last writes in it.
    if (sizeOf(file) === 0 && sizeOf(`${file}-wal`) > 0) throw damagedFile(file, "only its log is left");
    sql = new Sqlite(file, { timeout: 0 });
    // The operating system drops this lock with the process, and it spares each read a lock of its own.
    sql.pragma("locking_mode = EXCLUSIVE");
    const isNew = checkFormat(sql, file);
    sql.pragma("journal_mode = WAL");
    sql.pragma("synchronous = NORMAL");
    sql.pragma("cache_size = -65536");
    sql.pragma("wal_autocheckpoint = 8000");
    sql.pragma(`journal_size_limit = ${64 * 2 ** 20}`);
    sql.exec(`BEGIN EXCLUSIVE; ${isNew ? FIRST_TABLES : ""} COMMIT`);
    return sql;
  } catch (error) {
    sql?.close();
    throw explainRefusal(error, file);
  }
}

/** Part of the running transaction. */
export function raiseFormat(sql: Sqlite.Database, format: number): void {
  if (formatOf(sql) < format) sql.pragma(`user_version = ${format}`);
}

function formatOf(sql: Sqlite.Database): number {
  return sql.pragma("user_version", { simple: true }) as number;
}

export function isDamage(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code);
}

export function damagedFile(file: string, finding: string): EngineStartError {
  const advice = "It was left as it is: restore it from a backup, or move it away to start afresh.";
  return new EngineStartError("damaged", `The data file ${file} is damaged (${finding}). ${advice}`);
}

export function unwritableFolder(file: string, finding: string): EngineStartError {
  const advice = "Check that its disk has free space and that this user may write to it.";
  const message = `The engine cannot write to the data folder ${path.dirname(file)} (${finding}). ${advice}`;
  return new EngineStartError("unwritable", message);
}

/** Returns whether the file is still empty. */
function checkFormat(sql: Sqlite.Database, file: string): boolean {
  const version = formatOf(sql);
  if (version === 0 && !sql.prepare("SELECT 1 FROM sqlite_schema").get()) return true;
  if (sql.pragma("application_id", { simple: true }) !== APPLICATION_ID) {
    throw damagedFile(file, "it is not a file of Edgewise's");
  }
  if (version > NEWEST_FORMAT) {
    const formats = `format ${version}; this version reads up to ${NEWEST_FORMAT}`;
    const message = `The data file ${file} comes from a newer Edgewise (${formats}). Upgrade Edgewise to open it.`;
    throw new EngineStartError("newer-format", message);
  }
  if (sizeOf(file) <= FULL_CHECK_BYTES && sql.pragma("quick_check(1)", { simple: true }) !== "ok") {
    throw damagedFile(file, "it fails SQLite's integrity check");
  }
  return false;
}

function sizeOf(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}

function explainRefusal(error: unknown, file: string): unknown {
  if (isDamage(error)) return damagedFile(file, (error as Error).message);
  if (error instanceof Sqlite.SqliteError && error.code.startsWith("SQLITE_BUSY")) {
    const message = `The data folder ${path.dirname(file)} is in use by another Edgewise.`;
    return new EngineStartError("data-in-use", message);
  }
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (/^(SQLITE_(FULL|IOERR|CANTOPEN|READONLY)|E(NOSPC|DQUOT|ACCES|PERM|ROFS|NOTDIR|EXIST)$)/.test(code))
    return unwritableFolder(file, message);
  return error;
}
