import { apiPath } from "@/lib/arango/api-path";
import type { Connection } from "@/lib/arango/connection";

export interface CollectionEntry {
  name: string;
  type: "document" | "edge";
}

export const TEAM_COLLECTION_PREFIX = "edgewise_";
export const COLLECTION_TYPE_CODE = { document: 2, edge: 3 } as const;

export function isTeamCollection(name: string): boolean {
  return name.startsWith(TEAM_COLLECTION_PREFIX);
}

/** The collections that this user may read, team collections included, oldest first. */
export async function listCollections(db: Connection): Promise<CollectionEntry[]> {
  const { result } = await db.request<{ result: { id: string; name: string; type: number }[] }>(
    "GET",
    "/_api/collection",
    { search: { excludeSystem: true } },
  );
  return result
    .sort((a, b) => Number(a.id) - Number(b.id))
    .map(({ name, type }) => ({ name, type: type === COLLECTION_TYPE_CODE.edge ? "edge" : "document" }));
}

export async function countDocuments(db: Connection, collection: string): Promise<number> {
  return (await db.request<{ count: number }>("GET", apiPath`/_api/collection/${collection}/count`)).count;
}
