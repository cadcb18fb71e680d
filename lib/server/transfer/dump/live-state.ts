import { omit } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Structure } from "@/lib/domain/transfer/dump-structure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { readGraphDocuments, type GraphDocument } from "./graph-documents";
import { readAnalyzers, readViews, type Analyzer, type View } from "./search-definitions";

/** What a restore meets in its database. */
export interface LiveState {
  /** The properties of those that the user may read. */
  collections: Map<string, JsonObject>;
  graphs: GraphDocument[];
  /** Undefined where the server has no Views. */
  views: View[] | undefined;
  analyzers: Analyzer[];
}

export async function readProperties(db: Connection, name: string): Promise<JsonObject> {
  return omit(await db.request<JsonObject>("GET", apiPath`/_api/collection/${name}/properties`), [
    "error",
    "code",
  ]);
}

/** Without those that every collection has. */
export async function readIndexes(db: Connection, collection: string): Promise<Structure["indexes"]> {
  const { indexes } = await db.request<{ indexes: JsonObject[] }>("GET", "/_api/index", {
    search: { collection },
  });
  return indexes
    .filter(({ type }) => type !== "primary" && type !== "edge")
    .map((index) => ({
      ...omit(index, ["selectivityEstimate", "figures"]),
      id: String(index.id).split("/").at(-1)!,
    }));
}

export async function readLiveState(db: Connection): Promise<LiveState> {
  const collections = new Map<string, JsonObject>();
  for (const { name } of await listCollections(db)) collections.set(name, await readProperties(db, name));
  return {
    collections,
    graphs: await readGraphDocuments(db),
    views: await readViews(db),
    analyzers: await readAnalyzers(db),
  };
}

/** Of a database that is still to be created. `system` tells what the server supports. */
export async function emptyLiveState(system: Connection): Promise<LiveState> {
  const views = (await readViews(system)) && [];
  return { collections: new Map(), graphs: [], views, analyzers: [] };
}

/** The collections that are sharded like this one, and so keep it from being dropped. */
export function followersOf({ collections }: LiveState, prototype: string): string[] {
  return [...collections].filter(([, each]) => each.distributeShardsLike === prototype).map(([name]) => name);
}
