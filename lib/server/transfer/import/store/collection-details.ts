import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";

export interface SortedIndex {
  fields: string[];
  sparse: boolean;
}

/** What decides whether a collection takes a document. */
export interface Details extends Pick<CollectionRules, "type" | "schema" | "constraints"> {
  /** False where a new document's key is refused: by the key generator, the shard keys or the graph's type. */
  allowsOwnKeys: boolean;
  /** Whether a key that the import makes up does no harm. */
  takesAnyKey: boolean;
  uniqueIndexes: SortedIndex[];
  sortedIndexes: SortedIndex[];
  /** The attributes other than the key that place a document in a cluster. */
  shardKeys: string[];
  /** What a unique index must include: the shard keys, where there are several shards. */
  uniqueNeeds: string[];
  isSatellite?: boolean;
  /** Of a SmartGraph or, without an attribute, an EnterpriseGraph. */
  smart?: { attribute?: string; isDisjoint?: boolean };
}

interface Properties {
  keyOptions?: { type?: string };
  isSmart?: boolean;
  isDisjoint?: boolean;
  shardKeys?: string[];
  numberOfShards?: number;
  replicationFactor?: number | string;
}

type ListedIndex = SortedIndex & { type: string; unique?: boolean };

const SORTED_TYPES = ["primary", "persistent", "hash", "skiplist"];
const BY_KEY = /^:?_key:?$/;

const refusesEdgeKeys = (type: Details["type"], smart: Details["smart"]): boolean =>
  type === "edge" && smart !== undefined && !smart.attribute;

/** Of a collection that will be created, as part of `graph` if that decides its sharding. */
export function plannedDetails(type: Details["type"], graph: NamedGraph | undefined): Details {
  const smart = graph?.isSmart
    ? { attribute: graph.smartGraphAttribute || undefined, isDisjoint: graph.isDisjoint }
    : undefined;
  const allowsOwnKeys = !refusesEdgeKeys(type, smart);
  const indexes = { uniqueIndexes: [], sortedIndexes: [], uniqueNeeds: [] };
  return { type, schema: null, allowsOwnKeys, takesAnyKey: allowsOwnKeys, shardKeys: [], smart, ...indexes };
}

export async function readDetails(db: Connection, collection: string, cluster: boolean): Promise<Details> {
  const [rules, properties, { indexes }] = await Promise.all([
    readCollectionRules(db, collection),
    db.request<Properties>("GET", apiPath`/_api/collection/${collection}/properties`),
    db.request<{ indexes: ListedIndex[] }>("GET", "/_api/index", { search: { collection } }),
  ]);
  const {
    keyOptions,
    isSmart,
    isDisjoint,
    shardKeys = ["_key"],
    numberOfShards = 1,
    replicationFactor,
  } = properties;
  // An edge collection need not repeat its graph's settings.
  const graph = (isSmart ? await listGraphs(db) : []).find(
    (each) => each.isSmart && each.edgeDefinitions.some((definition) => definition.collection === collection),
  );
  const attribute = rules.smartAttribute ?? (graph?.smartGraphAttribute || undefined);
  const smart = isSmart ? { attribute, isDisjoint: isDisjoint || graph?.isDisjoint } : undefined;
  const isPlacedByKey = !cluster || isSmart || (shardKeys.length === 1 && BY_KEY.test(shardKeys[0]!));
  const allowsOwnKeys = rules.allowsOwnKeys && isPlacedByKey && !refusesEdgeKeys(rules.type, smart);
  return {
    type: rules.type,
    schema: rules.schema,
    constraints: rules.constraints,
    allowsOwnKeys,
    takesAnyKey:
      allowsOwnKeys && keyOptions?.type === "traditional" && (isSmart || shardKeys.join() === "_key"),
    uniqueIndexes: indexes.filter(({ type, unique }) => unique && type !== "primary"),
    sortedIndexes: indexes.flatMap(({ type, fields, sparse }) => {
      if (type === "edge") return fields.map((field) => ({ fields: [field], sparse: false }));
      return SORTED_TYPES.includes(type) ? [{ fields, sparse }] : [];
    }),
    shardKeys: isPlacedByKey ? [] : shardKeys.filter((name) => !BY_KEY.test(name)),
    uniqueNeeds:
      cluster && numberOfShards > 1 && !attribute ? shardKeys.map((name) => name.replace(/^:|:$/g, "")) : [],
    isSatellite: replicationFactor === "satellite",
    smart,
  };
}
