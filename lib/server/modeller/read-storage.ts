import type { CollectionStorage } from "@/lib/domain/model/satellite-fit";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readLiveState } from "./read-live-state";

export interface GraphStorage {
  /** Of one copy, with its indexes, as the server estimates it. */
  bytes: number;
  /** How many servers hold a copy. */
  servers: number;
  collections: CollectionStorage[];
}

/** What a graph's collections take up. */
export async function readStorage(db: Connection, graph: string): Promise<GraphStorage> {
  const { collections, capabilities } = await readLiveState(db, graph);
  const readable = collections.filter(({ count }) => count !== null).map(({ name }) => name);
  const sizes = await Promise.all(
    readable.map(async (name) => {
      const { figures } = await db.request<{
        figures: { documentsSize?: number; indexes?: { size?: number } };
      }>("GET", apiPath`/_api/collection/${name}/figures`);
      return Number(figures.documentsSize ?? 0) + Number(figures.indexes?.size ?? 0);
    }),
  );
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  const listed = collections.map(({ name, count }) => ({
    name,
    count,
    bytes: sizes[readable.indexOf(name)] ?? null,
  }));
  if (!capabilities.cluster || !readable[0]) return { bytes, servers: 1, collections: listed };
  const { shards } = await db.request<{ shards: Record<string, string[]> }>(
    "GET",
    apiPath`/_api/collection/${readable[0]}/shards`,
    { search: { details: true } },
  );
  return { bytes, servers: new Set(Object.values(shards).flat()).size, collections: listed };
}
