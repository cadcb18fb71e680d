import type { Collection } from "@/engine/catalogue/collection";
import { parseCollectionSettings } from "@/engine/catalogue/collection-settings";
import { SATELLITE, type Sharding } from "@/engine/catalogue/sharding";
import { createCollection } from "@/engine/catalogue/manage-collections";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { endsOf, type Graph, vertexCollections } from "./graph";

/** Creates the graph's missing collections and checks the others. Returns the graph with its prototype named. */
export function ensureCollections(session: Session, graph: Graph, satellites: string[]): Graph {
  const { collections } = session.database;
  const isSatellite = (name: string): boolean =>
    graph.replicationFactor === "satellite" ||
    (collections.has(name)
      ? collections.get(name)!.record.sharding?.replicationFactor === "satellite"
      : satellites.includes(name));
  const vertices = vertexCollections(graph);
  const isDistributed = graph.isSmart || graph.replicationFactor === "satellite";
  const candidates = isDistributed ? vertices.filter((name) => !graph.isSmart || !isSatellite(name)) : [];
  const existing = candidates.map((name) => collections.get(name)).find(Boolean);
  const initial =
    graph.initial && collections.has(graph.initial)
      ? graph.initial
      : (existing?.record.sharding?.distributeShardsLike ?? existing?.name ?? candidates[0]);

  const ensure = (name: string, type: "document" | "edge", satellite: boolean): void => {
    const sharding = isDistributed
      ? shardingOf(graph, type, satellite, name === initial ? undefined : initial)
      : undefined;
    if (collections.has(name)) checkFit(session.collection(name, "read"), type, sharding);
    else createCollection(session, { ...parseCollectionSettings({ name }), type, sharding });
  };
  if (initial) ensure(initial, "document", isSatellite(initial));
  for (const name of vertices) ensure(name, "document", isSatellite(name));
  for (const definition of graph.edgeDefinitions)
    ensure(definition.collection, "edge", endsOf(definition).every(isSatellite));
  return { ...graph, initial };
}

function shardingOf(graph: Graph, type: string, satellite: boolean, prototype: string | undefined): Sharding {
  if (satellite) return { ...SATELLITE, distributeShardsLike: graph.isSmart ? undefined : prototype };
  const { numberOfShards, replicationFactor, writeConcern, isDisjoint, smartGraphAttribute } = graph;
  const placement = { shardKeys: [type === "edge" ? "_key" : "_key:"], distributeShardsLike: prototype };
  return {
    numberOfShards,
    replicationFactor,
    writeConcern,
    isSmart: true,
    isDisjoint,
    smartGraphAttribute,
    ...placement,
  };
}

function checkFit({ name, record }: Collection, type: string, wanted: Sharding | undefined): void {
  if (type === "edge" && record.type !== "edge") {
    throw new EngineError(
      ERRORS.edgeDefinitionIsDocumentCollection,
      `Collection '${name}' is not an edge collection`,
    );
  }
  if (!wanted) return;
  const actual = record.sharding ?? {};
  const fits = wanted.isSmart
    ? actual.isSmart &&
      actual.smartGraphAttribute === wanted.smartGraphAttribute &&
      actual.distributeShardsLike === wanted.distributeShardsLike
    : actual.replicationFactor === "satellite";
  if (!fits)
    throw new EngineError(
      ERRORS.badParameter,
      `collection '${name}' exists and is not sharded as this graph requires`,
    );
}
