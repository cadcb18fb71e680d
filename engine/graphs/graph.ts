import { z } from "zod";
import { replicationFactorSchema } from "@/engine/catalogue/sharding";
import { isKey } from "@/engine/catalogue/names";
import { parseInput } from "@/engine/core/parse-input";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Value, ValueObject } from "@/engine/core/value";

const names = z.array(z.string()).transform((list) => [...new Set(list)].sort());
const edgeDefinitionSchema = z.object({ collection: z.string(), from: names, to: names });

/** A document of `_graphs`, which clients may also write to themselves, as a restore does. */
export const graphSchema = z.looseObject({
  _key: z.string(),
  edgeDefinitions: z.array(edgeDefinitionSchema).default([]),
  orphanCollections: names.default([]),
  isSmart: z.boolean().optional(),
  isDisjoint: z.boolean().optional(),
  smartGraphAttribute: z.string().optional(),
  numberOfShards: z.number().optional(),
  replicationFactor: replicationFactorSchema.optional(),
  writeConcern: z.number().optional(),
  /** The collection that the others are sharded like. */
  initial: z.string().optional(),
});

const optionsSchema = z.object({
  smartGraphAttribute: z.string().nullish(),
  isDisjoint: z.boolean().nullish(),
  numberOfShards: z.int().min(1).nullish(),
  replicationFactor: replicationFactorSchema.nullish(),
  writeConcern: z.int().min(0).nullish(),
  satellites: z.array(z.string()).nullish(),
});

export type Graph = z.output<typeof graphSchema>;
export type EdgeDefinition = z.output<typeof edgeDefinitionSchema>;

export function parseEdgeDefinition(input: Value): EdgeDefinition {
  const definition = parseInput(edgeDefinitionSchema, input, ERRORS.malformedEdgeDefinition);
  if (definition.from.length > 0 && definition.to.length > 0) return definition;
  throw new EngineError(
    ERRORS.malformedEdgeDefinition,
    "malformed edge definition: 'from' and 'to' must not be empty",
  );
}

export function parseSatellites({ options }: ValueObject): string[] {
  return parseInput(optionsSchema, options ?? {}).satellites ?? [];
}

export function parseNewGraph(input: ValueObject): Graph {
  const { name } = input;
  if (typeof name !== "string" || name === "") throw new EngineError(ERRORS.graphMissingName);
  if (!isKey(name))
    throw new EngineError(ERRORS.documentKeyBad, "illegal document key: a graph's name must be a valid key");
  const definitions = input.edgeDefinitions ?? [];
  if (!Array.isArray(definitions)) throw new EngineError(ERRORS.malformedEdgeDefinition);
  const graph = { _key: name, ...distribution(input), edgeDefinitions: [], orphanCollections: [] };
  const orphans = parseInput(names, input.orphanCollections ?? [], ERRORS.malformedOrphanList);
  return withDefinitions({ ...graph, orphanCollections: orphans }, definitions.map(parseEdgeDefinition));
}

/** Vertex collections that no definition uses any more stay in the graph, as orphans. */
export function withDefinitions(graph: Graph, definitions: EdgeDefinition[]): Graph {
  const edgeDefinitions = definitions.toSorted((a, b) => (a.collection < b.collection ? -1 : 1));
  const repeated = edgeDefinitions.find(
    ({ collection }, at) => collection === edgeDefinitions[at + 1]?.collection,
  );
  if (repeated) {
    throw new EngineError(
      ERRORS.edgeCollectionUsedTwice,
      `${repeated.collection} ${ERRORS.edgeCollectionUsedTwice.message}`,
    );
  }
  const used = new Set(edgeDefinitions.flatMap(endsOf));
  const orphanCollections = vertexCollections(graph).filter((name) => !used.has(name));
  return { ...graph, edgeDefinitions, orphanCollections: orphanCollections.sort() };
}

export function endsOf({ from, to }: EdgeDefinition): string[] {
  return [...from, ...to];
}

export function vertexCollections(graph: Graph): string[] {
  return [...new Set([...graph.edgeDefinitions.flatMap(endsOf), ...graph.orphanCollections])];
}

export function edgeCollections(graph: Graph): string[] {
  return graph.edgeDefinitions.map(({ collection }) => collection);
}

export function allCollections(graph: Graph): string[] {
  return [...vertexCollections(graph), ...edgeCollections(graph)];
}

/** A single server keeps these settings only for the graph types that depend on them. */
function distribution(input: ValueObject): Partial<Graph> {
  const options = parseInput(optionsSchema, input.options ?? {});
  const isSmart = input.isSmart === true;
  if (options.replicationFactor === "satellite" || options.replicationFactor === 0) {
    if (isSmart)
      throw new EngineError(ERRORS.badParameter, "a graph cannot be both smart and a SatelliteGraph");
    return { numberOfShards: 1, replicationFactor: "satellite", isSmart, isSatellite: true };
  }
  if (!isSmart) return {};
  const attribute = options.smartGraphAttribute;
  if (attribute && /^_(key|id|rev|from|to)$/.test(attribute))
    throw new EngineError(ERRORS.illegalSmartGraphAttribute);
  const writeConcern = options.writeConcern ?? 1;
  return {
    numberOfShards: options.numberOfShards ?? 1,
    replicationFactor: options.replicationFactor ?? 1,
    minReplicationFactor: writeConcern,
    writeConcern,
    isSmart,
    isSatellite: false,
    ...(attribute && { smartGraphAttribute: attribute }),
    isDisjoint: (options.isDisjoint ?? input.isDisjoint) === true,
  };
}
