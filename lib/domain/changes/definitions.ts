import {
  edgeCollectionsOf,
  vertexCollectionsOf,
  type EdgeDefinition,
  type NamedGraph,
} from "@/lib/domain/catalogue/graphs";
import { splitId } from "./document";

/** Each edge collection's definition once: graphs that share a collection share its definition too. */
export function definitionsOf(graphs: NamedGraph[]): EdgeDefinition[] {
  const all = graphs.flatMap((graph) => graph.edgeDefinitions);
  return [...new Map(all.map((definition) => [definition.collection, definition])).values()];
}

export function definitionFor(graphs: NamedGraph[], collection: string): EdgeDefinition | undefined {
  return definitionsOf(graphs).find((definition) => definition.collection === collection);
}

/** The edge collections of every graph that has `collection` among its vertices. */
export function edgeCollectionsAround(graphs: NamedGraph[], collection: string): string[] {
  const using = graphs.filter((graph) => vertexCollectionsOf(graph).includes(collection));
  return [...new Set(using.flatMap(edgeCollectionsOf))];
}

export function allowedAt(definition: EdgeDefinition, end: "_from" | "_to"): string[] {
  return end === "_from" ? definition.from : definition.to;
}

/** Why the vertex `id` may not stand at this end of an edge, if it may not. */
export function endProblem(
  definition: EdgeDefinition | undefined,
  end: "_from" | "_to",
  id: unknown,
): string | undefined {
  const verb = end === "_from" ? "start" : "end";
  if (typeof id !== "string" || id === "") return `Choose the vertex at which this edge should ${verb}.`;
  const { collection, key } = splitId(id);
  if (!collection || !key) return `“${id}” is not a vertex id, which has the form collection/key.`;
  if (!definition || allowedAt(definition, end).includes(collection)) return undefined;
  return `An edge in ${definition.collection} must ${verb} in ${allowedAt(definition, end).join(" or ")}, not in ${collection}.`;
}
