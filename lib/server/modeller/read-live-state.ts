import { isAtLeast } from "@/lib/domain/catalogue/capabilities";
import { edgeCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { splitSchema } from "@/lib/domain/constraints/stored-constraints";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { sameJson } from "@/lib/domain/json/same-json";
import { constraintIndexPurpose } from "@/lib/domain/model/constraint-indexes";
import { INDEX_OPTIONS, sortIndexes, tidyIndex } from "@/lib/domain/model/indexes";
import { collectionsOf, type LiveCollection, type LiveState } from "@/lib/domain/model/live-state";
import {
  blankCollection,
  findByName,
  sortedSet,
  tidyKeyOptions,
  type CollectionModel,
  type IndexModel,
  type Validation,
} from "@/lib/domain/model/model";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { COLLECTION_TYPE_CODE, countDocuments } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { readLedger, type Pause } from "@/lib/server/migrations/ledger";

interface Properties extends Omit<CollectionModel, "type" | "schema"> {
  type: number;
  schema?: Partial<Validation> | null;
  distributeShardsLike?: string;
  isSmart?: boolean;
  smartGraphAttribute?: string;
}

const OLDER_TYPE_NAMES: Record<string, string> = { hash: "persistent", skiplist: "persistent", zkd: "mdi" };

/** The indexes that were made for a collection, which leaves out its primary and edge index. */
export async function readIndexes(
  db: Connection,
  collection: string,
): Promise<{ id: string; index: IndexModel }[]> {
  const { indexes } = await db.request<{ indexes: (JsonObject & { id: string; type: string })[] }>(
    "GET",
    "/_api/index",
    { search: { collection } },
  );
  return indexes
    .map((index) => ({ ...index, type: OLDER_TYPE_NAMES[index.type] ?? index.type }))
    .filter(({ type }) => type in INDEX_OPTIONS)
    .map((index) => ({
      id: index.id.slice(index.id.lastIndexOf("/") + 1),
      index: tidyIndex({ fields: [], ...index } as IndexModel),
    }));
}

function shardingOf(properties: Properties, cluster: boolean): Partial<CollectionModel> {
  const { numberOfShards, shardKeys, replicationFactor, writeConcern } = properties;
  if (replicationFactor === "satellite") return { replicationFactor };
  // A collection that follows another, or is sharded by its graph, has no say in this.
  if (!cluster || properties.distributeShardsLike || properties.isSmart) return {};
  return {
    numberOfShards,
    ...(!sameJson(shardKeys, ["_key"]) && { shardKeys }),
    replicationFactor,
    writeConcern,
  };
}

async function readCollection(db: Connection, name: string, cluster: boolean): Promise<LiveCollection> {
  // First and alone, as a draft may name hundreds of collections that do not exist yet.
  const properties = await db.request<Properties>("GET", apiPath`/_api/collection/${name}/properties`);
  const [indexes, count] = await Promise.all([readIndexes(db, name), countDocuments(db, name)]);
  const { distributeShardsLike, isSmart, smartGraphAttribute, numberOfShards = 1, shardKeys } = properties;
  const { schema, constraints } = splitSchema(properties.schema);
  const all = indexes.map(({ index }) => index);
  const constraintIndexes = all.filter((index) => constraintIndexPurpose(index));
  const settings: CollectionModel = {
    ...blankCollection(name, properties.type === COLLECTION_TYPE_CODE.edge ? "edge" : "document"),
    keyOptions: tidyKeyOptions(properties.keyOptions),
    waitForSync: Boolean(properties.waitForSync),
    cacheEnabled: Boolean(properties.cacheEnabled),
    ...shardingOf(properties, cluster),
    ...(constraints && { constraints }),
    schema: schema && { level: schema.level ?? "strict", message: schema.message ?? "", rule: schema.rule },
    indexes: sortIndexes(all.filter((index) => !constraintIndexes.includes(index))),
  };
  return {
    name,
    settings,
    count,
    follows: distributeShardsLike || undefined,
    isSmart,
    smartGraphAttribute,
    ...(cluster &&
      (isSmart ? numberOfShards !== 1 : numberOfShards > 1) && { spreadBy: shardKeys ?? ["_key"] }),
    ...(constraintIndexes.length > 0 && { constraintIndexes }),
  };
}

/** A pause is no change to the model: a draft would otherwise take it over as someone else's. */
function beforePause(collection: LiveCollection, pauses: Pause[]): LiveCollection {
  const { name, settings } = collection;
  const pause = pauses.find(
    ({ names, schema }) => names[0]?.[1] === name && sameJson(settings.schema, { ...schema, level: "none" }),
  );
  return pause
    ? { ...collection, settings: { ...settings, schema: pause.schema }, paused: true }
    : collection;
}

/** Reads a graph, which need not exist, with its collections and those named in `also`. */
export async function readLiveState(
  db: Connection,
  graphName: string | null,
  also: string[] = [],
): Promise<LiveState> {
  const [capabilities, graphs, { records, pauses }] = await Promise.all([
    readCapabilities(db),
    listGraphs(db),
    readLedger(db),
  ]);
  const graph = findByName(graphs, graphName ?? undefined) ?? null;
  const members = graph ? collectionsOf(graph) : [];
  const edgeNames = graphs.flatMap(edgeCollectionsOf);
  const collections = await Promise.all(
    sortedSet([...members, ...also]).map((name) =>
      readCollection(db, name, capabilities.cluster).catch((error: unknown) => {
        const absent = isDatabaseError(error, ERROR.collectionNotFound, ERROR.illegalName);
        // From 4.0, a collection that is closed to the user seems not to exist.
        if (absent && !(members.includes(name) && isAtLeast(capabilities.version, "4"))) return [];
        if (!absent && !(isDatabaseError(error, ERROR.forbidden) && error.status === 403)) throw error;
        const settings = blankCollection(name, edgeNames.includes(name) ? "edge" : "document");
        return { name, settings, count: null };
      }),
    ),
  );
  return {
    capabilities,
    graph,
    otherGraphs: graphs.filter((other) => other !== graph),
    collections: collections.flat().map((collection) => beforePause(collection, pauses)),
    ...(records.length > 0 && { migrations: records }),
  };
}
