import { createHash } from "node:crypto";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { WORK_COLLECTION } from "@/lib/domain/catalogue/collections";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { readable } from "@/lib/domain/team/format";
import type { UnfinishedWork } from "@/lib/domain/work/unfinished-work";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments, ensureCollection, readCollections } from "@/lib/server/catalogue/collections";

const records = collectionRef(WORK_COLLECTION);

/** Of the one record that a kind of work may have for a subject, such as the graph that a copy makes. */
export function workKey(kind: UnfinishedWork["kind"], subject: string): string {
  return `${kind}-${createHash("sha256").update(subject).digest("hex")}`;
}

/** `owns` is stored as ids, so that a record has no claim on a later collection of the same name. */
export async function saveRecord(db: Connection, work: UnfinishedWork): Promise<void> {
  const owns = (await readCollections(db))
    .filter(({ name }) => work.owns?.includes(name))
    .map(({ id }) => id);
  await ensureCollection(db, WORK_COLLECTION);
  await db.query(aql`INSERT ${{ ...work, owns }} INTO ${records} OPTIONS { overwriteMode: "replace" }`);
}

/** Leaves out work whose collections have all been dropped. */
export async function readRecords(db: Connection): Promise<UnfinishedWork[]> {
  const stored = await db
    .query<UnfinishedWork>(aql`FOR work IN ${records} RETURN work`)
    .catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden));
  if (!stored) return [];
  const collections = await readCollections(db);
  return stored.map(readable).flatMap((work) => {
    const owns = collections.filter(({ id }) => work.owns?.includes(id)).map(({ name }) => name);
    return work.owns?.length && owns.length === 0 ? [] : { ...work, owns };
  });
}

/** The collection goes with its last record. One that is saved at that very moment is back with its next note. */
export async function removeRecord(db: Connection, key: string): Promise<void> {
  await db
    .request("DELETE", apiPath`/_api/document/${WORK_COLLECTION}/${key}`)
    .catch(undefinedOn(ERROR.collectionNotFound, ERROR.documentNotFound));
  // An empty collection that stays is no reason to call finished work a failure.
  if ((await countDocuments(db, WORK_COLLECTION).catch(() => undefined)) === 0)
    await db.request("DELETE", apiPath`/_api/collection/${WORK_COLLECTION}`).catch(() => undefined);
}
