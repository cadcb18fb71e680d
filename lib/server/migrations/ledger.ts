import { createHash } from "node:crypto";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { MIGRATIONS_COLLECTION } from "@/lib/domain/catalogue/collections";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { MigrationRecord } from "@/lib/domain/migrations/migration-record";
import type { Validation } from "@/lib/domain/model/model";
import { readable, TEAM_FORMAT, type TeamDocument } from "@/lib/domain/team/format";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { ensureCollection } from "@/lib/server/catalogue/collections";
import { readDocuments } from "@/lib/server/changes/read-documents";

/** The validation of a collection, which is turned off while its documents are between two shapes. */
export interface Pause extends TeamDocument {
  names: MigrationRecord["names"];
  schema: Validation;
}

export interface Ledger {
  /** Oldest first. */
  records: MigrationRecord[];
  pauses: Pause[];
}

const ledger = collectionRef(MIGRATIONS_COLLECTION);
const MARKS_AT_ONCE = 5000;

const digest = (text: string): string => createHash("sha256").update(text).digest("hex").slice(0, 32);
const markKey = (record: string, id: string): string => `mark${digest(`${record}/${id}`)}`;

export function recordKeyOf(id: string): string {
  return `migration${digest(id)}`;
}

/** Empty for a user who may not read it: they cannot write it either, so they can run no migration twice. */
export async function readLedger(db: Connection): Promise<Ledger> {
  const stored = await db
    .query<MigrationRecord | Pause>(aql`FOR item IN ${ledger} FILTER item.markOf == null RETURN item`)
    .catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden));
  const items = (stored ?? []).map(readable);
  return {
    records: items.filter((item) => "migration" in item).sort((a, b) => a.number - b.number),
    pauses: items.filter((item) => "schema" in item),
  };
}

async function store(db: Connection, item: object, overwriteMode: "ignore" | "replace"): Promise<void> {
  await ensureCollection(db, MIGRATIONS_COLLECTION);
  await db.request("POST", `/_api/document/${MIGRATIONS_COLLECTION}`, {
    search: { overwriteMode },
    body: { format: TEAM_FORMAT, ...item },
  });
}

/** A record that exists stays as it is, since it knows how things were before the first batch. */
export async function beginRecord(
  db: Connection,
  record: Omit<MigrationRecord, "format">,
): Promise<MigrationRecord> {
  await store(db, record, "ignore");
  return readable(
    await db.request<MigrationRecord>("GET", apiPath`/_api/document/${MIGRATIONS_COLLECTION}/${record._key}`),
  );
}

export interface BatchNote {
  changed: number;
  entry?: string;
  hadLists?: boolean;
  marks?: string[];
}

/** Call it inside the batch's transaction. */
export async function noteBatch(db: Connection, key: string, note: BatchNote): Promise<void> {
  const { changed, entry, hadLists = false, marks = [] } = note;
  await db.query(aql`
    FOR item IN ${ledger}
      FILTER item._key == ${key}
      UPDATE item WITH {
        changed: item.changed + ${changed},
        entries: UNION_DISTINCT(item.entries, ${entry ? [entry] : []}),
        hadLists: item.hadLists || ${hadLists}
      } IN ${ledger}`);
  if (marks.length === 0) return;
  const items = marks.map((id) => ({ _key: markKey(key, id), format: TEAM_FORMAT, markOf: key }));
  await db.query(aql`FOR item IN ${items} INSERT item INTO ${ledger} OPTIONS { overwriteMode: "ignore" }`);
}

export async function readMarks(db: Connection, key: string, ids: string[]): Promise<Set<string>> {
  const idOf = (id: string): string => `${MIGRATIONS_COLLECTION}/${markKey(key, id)}`;
  const found = await readDocuments(db, ids.map(idOf));
  return new Set(ids.filter((id) => found.has(idOf(id))));
}

/** The marks go afterwards: without them, a migration that is not finished would reverse edges twice. */
export async function finishRecord(db: Connection, key: string, isInvertible: boolean): Promise<void> {
  await db.query(aql`UPDATE ${{ _key: key }} WITH ${{ finished: true, isInvertible }} IN ${ledger}`);
  const removal = aql`
    FOR item IN ${ledger} FILTER item.markOf == ${key} LIMIT ${MARKS_AT_ONCE} REMOVE item IN ${ledger} RETURN 1`;
  while ((await db.query(removal)).length === MARKS_AT_ONCE);
}

export function savePause(db: Connection, collection: string, schema: Validation): Promise<void> {
  return store(
    db,
    { _key: `pause${digest(collection)}`, names: [[collection, collection]], schema },
    "replace",
  );
}

/** It writes only where there is a pause, as whoever sets a rule need not have the right to write the ledger. */
export async function removePause(db: Connection, collection: string): Promise<void> {
  const { pauses } = await readLedger(db);
  const keys = pauses.filter(({ names }) => names[0]?.[1] === collection).map(({ _key }) => _key);
  if (keys.length > 0)
    await db.query(aql`FOR key IN ${keys} REMOVE key IN ${ledger} OPTIONS { ignoreErrors: true }`);
}

export async function followRename(db: Connection, oldName: string, newName: string): Promise<void> {
  const { records, pauses } = await readLedger(db);
  const renamed = [...records, ...pauses]
    .filter(({ names }) => names.some(([, now]) => now === oldName))
    .map(({ _key, names }) => ({
      _key,
      names: names.map(([then, now]) => [then, now === oldName ? newName : now]),
    }));
  if (renamed.length > 0) await db.query(aql`FOR item IN ${renamed} UPDATE item IN ${ledger}`);
}
