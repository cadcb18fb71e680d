import { isTeamCollection, isTransient, type CollectionEntry } from "@/lib/domain/catalogue/collections";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

export const COLLECTION_TYPE_CODE = { document: 2, edge: 3 } as const;

/** The collections that this user may read, team collections included, oldest first. */
export async function readCollections(db: Connection): Promise<{ id: string; name: string; type: number }[]> {
  const { result } = await db.request<{ result: { id: string; name: string; type: number }[] }>(
    "GET",
    "/_api/collection",
    { search: { excludeSystem: true } },
  );
  return result.filter(({ name }) => !isTransient(name)).sort((a, b) => Number(a.id) - Number(b.id));
}

export async function listCollections(db: Connection): Promise<CollectionEntry[]> {
  return (await readCollections(db)).map(({ name, type }) => ({
    name,
    type: type === COLLECTION_TYPE_CODE.edge ? "edge" : "document",
  }));
}

/** Any of them may point at a collection, whether a graph says so or not. */
export async function listEdgeCollections(db: Connection): Promise<string[]> {
  const collections = await listCollections(db);
  return collections
    .filter(({ name, type }) => type === "edge" && !isTeamCollection(name))
    .map(({ name }) => name);
}

export async function ensureCollection(db: Connection, name: string): Promise<void> {
  await db.request("POST", "/_api/collection", { body: { name } }).catch(undefinedOn(ERROR.duplicateName));
}

export async function countDocuments(db: Connection, collection: string): Promise<number> {
  return (await db.request<{ count: number }>("GET", apiPath`/_api/collection/${collection}/count`)).count;
}

export type CollectionCounts = [collection: string, documents: number][];

/** Leaves out a collection that is dropped or closed to this user meanwhile. */
export async function countAllCollections(db: Connection): Promise<CollectionCounts> {
  const names = (await listCollections(db)).map(({ name }) => name).filter((name) => !isTeamCollection(name));
  const skip = undefinedOn(ERROR.collectionNotFound, ERROR.forbidden);
  const counts = await Promise.all(names.map((name) => countDocuments(db, name).catch(skip)));
  return names.flatMap((name, index): CollectionCounts =>
    counts[index] === undefined ? [] : [[name, counts[index]]],
  );
}
