import type { Capabilities } from "@/lib/domain/catalogue/capabilities";
import { edgeCollectionsOf, vertexCollectionsOf, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import { namesInMigration } from "@/lib/domain/migrations/migration";
import type { MigrationRecord } from "@/lib/domain/migrations/migration-record";
import {
  blankCollection,
  byName,
  findByName,
  sortedSet,
  type CollectionModel,
  type GraphSettings,
  type GraphType,
  type IndexModel,
  type Model,
} from "./model";

export interface LiveCollection {
  name: string;
  /** Without an edge definition, which belongs to a graph. */
  settings: CollectionModel;
  /** Null where the user may not read it; its settings are then unknown too. */
  count: number | null;
  /** The collection whose sharding it follows. */
  follows?: string;
  isSmart?: boolean;
  smartGraphAttribute?: string;
  /** Its shard keys, where it has several shards. */
  spreadBy?: string[];
  /** The indexes that follow from its constraints, which `settings` leaves out. */
  constraintIndexes?: IndexModel[];
  /** A migration has turned its validation off for now. `settings` has the level to come back to. */
  paused?: true;
}

/** What the database holds now, as far as one model is concerned. */
export interface LiveState {
  capabilities: Capabilities;
  /** Null if the graph does not exist, or the model has none. */
  graph: NamedGraph | null;
  otherGraphs: NamedGraph[];
  /** The graph's collections and any others asked for, as far as they exist. */
  collections: LiveCollection[];
  /** All that the database has begun, oldest first. */
  migrations?: MigrationRecord[];
}

/** The collection in the database that stands for this one, under its old name until that is changed. */
export function storedAs(
  live: LiveState,
  { name, renamedFrom }: CollectionModel,
): LiveCollection | undefined {
  return findByName(live.collections, name) ?? findByName(live.collections, renamedFrom);
}

function graphTypeOf(graph: NamedGraph): GraphType {
  if (graph.isSmart) return graph.smartGraphAttribute ? "smart" : "enterprise";
  return graph.isSatellite || graph.replicationFactor === "satellite" ? "satellite" : "general";
}

export function graphSettingsOf(graph: NamedGraph, { cluster }: Capabilities): GraphSettings {
  const { name, smartGraphAttribute, isDisjoint, numberOfShards, replicationFactor, writeConcern } = graph;
  const type = graphTypeOf(graph);
  const sharded = type !== "satellite" && (cluster || type !== "general");
  return {
    name,
    type,
    ...(type === "smart" && { smartGraphAttribute }),
    ...(isDisjoint && { isDisjoint }),
    ...(sharded && { numberOfShards }),
    ...(sharded && typeof replicationFactor === "number" && { replicationFactor, writeConcern }),
  };
}

export function collectionsOf(graph: NamedGraph): string[] {
  return [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)];
}

export function otherGraphsUsing({ otherGraphs }: LiveState, collection: string): string[] {
  return otherGraphs.filter((graph) => collectionsOf(graph).includes(collection)).map(({ name }) => name);
}

/** The graph as a model or, where there is no graph, the collections that were read. */
export function liveModel({ graph, collections, capabilities }: LiveState): Model {
  if (!graph) return { graph: null, collections: collections.map(({ settings }) => settings), drop: [] };
  const settingsOf = (name: string, type: CollectionModel["type"]): CollectionModel => ({
    ...(findByName(collections, name)?.settings ?? blankCollection(name, type)),
    type,
  });
  const vertices = vertexCollectionsOf(graph).map((name) => settingsOf(name, "document"));
  const edges = graph.edgeDefinitions.map(({ collection, from, to }) => ({
    ...settingsOf(collection, "edge"),
    from: sortedSet(from),
    to: sortedSet(to),
  }));
  return {
    graph: graphSettingsOf(graph, capabilities),
    collections: [...vertices, ...edges].sort(byName),
    drop: [],
  };
}

/** Every collection that a model mentions, and whose state a plan therefore needs. */
export function namesIn({ collections, drop, migrations = [] }: Model): string[] {
  return sortedSet([
    ...collections.flatMap(({ name, renamedFrom }) => [name, renamedFrom ?? name]),
    ...drop,
    ...migrations.flatMap(namesInMigration),
  ]);
}

/** The graph's collections that belong to no other graph. */
export function exclusiveCollections(live: LiveState): LiveCollection[] {
  const own = live.graph ? collectionsOf(live.graph) : [];
  return live.collections.filter(
    ({ name }) => own.includes(name) && otherGraphsUsing(live, name).length === 0,
  );
}
