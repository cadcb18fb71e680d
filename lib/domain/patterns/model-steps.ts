import { vertexCollectionsOf, type EdgeDefinition, type NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { Pair } from "@/lib/domain/constraints/constraints";
import { DIRECTIONS, type Direction } from "@/lib/domain/explorer/traversal";
import type { Failure } from "@/lib/domain/failure/failure";
import type { Pattern, Step } from "./pattern";

/** A graph's model, and which collections the user may read. */
export interface GraphAccess {
  graph: NamedGraph;
  readable: string[];
}

/** A step that the model allows. */
export interface Way {
  edges: string;
  direction: Direction;
  collections: string[];
}

function definitionOf({ graph }: GraphAccess, edges: string): EdgeDefinition | undefined {
  return graph.edgeDefinitions.find(({ collection }) => collection === edges);
}

function endsOf({ from, to }: EdgeDefinition, direction: Direction): [near: string[], far: string[]] {
  const both = [...new Set([...from, ...to])];
  return direction === "any" ? [both, both] : direction === "outbound" ? [from, to] : [to, from];
}

export function firstCollections({ graph, readable }: GraphAccess): string[] {
  return vertexCollectionsOf(graph).filter((name) => readable.includes(name));
}

/** The steps from a vertex of these collections: to each collection at the other end, and to any of them. */
export function waysFrom(
  { graph, readable }: GraphAccess,
  collections: string[],
  excludedPairs?: Map<string, Pair[]>,
): Way[] {
  const ways = graph.edgeDefinitions.flatMap((definition) =>
    DIRECTIONS.flatMap((direction) => {
      const [near, far] = endsOf(definition, direction);
      const sides = direction === "any" ? [definition.from, definition.to] : [near];
      if (!sides.every((side) => collections.some((name) => side.includes(name)))) return [];
      const allows = (from: string, to: string): boolean =>
        definition.from.includes(from) &&
        definition.to.includes(to) &&
        !excludedPairs?.get(definition.collection)?.some((pair) => pair.from === from && pair.to === to);
      const isJoined = (end: string): boolean =>
        collections.some(
          (start) =>
            (direction !== "inbound" && allows(start, end)) ||
            (direction !== "outbound" && allows(end, start)),
        );
      const open = far.filter((name) => readable.includes(name) && isJoined(name)).sort();
      const choices = [...open.map((name) => [name]), ...(open.length > 1 ? [open] : [])];
      return choices.map((to): Way => ({ edges: definition.collection, direction, collections: to }));
    }),
  );
  return ways.filter(({ edges }) => readable.includes(edges));
}

/** Whether one edge of this collection can follow another, so that a range of hops makes sense. */
export function canChain(access: GraphAccess, edges: string): boolean {
  const definition = definitionOf(access, edges);
  return definition?.from.some((name) => definition.to.includes(name)) ?? false;
}

/** The collections that a range of hops along these edges may pass through, and those that are closed to the user. */
export function stopsAlong(
  access: GraphAccess,
  { nodes }: Pattern,
  step: Step,
): { open: string[]; closed: string[] } {
  const { from = [], to = [] } = definitionOf(access, step.edges) ?? {};
  const all = [...new Set([...from, ...to, ...nodes[step.from]!.collections])];
  const open = all.filter((name) => access.readable.includes(name));
  return { open, closed: all.filter((name) => !open.includes(name)) };
}

/** Why the pattern cannot be looked for in this graph by this user, if so. */
export function misfitOf(access: GraphAccess, { nodes }: Pattern): Failure | undefined {
  const { graph, readable } = access;
  const invalid = (message: string): Failure => ({
    kind: "invalid",
    message,
    advice: "The model may have changed. Build that part of the pattern again.",
  });
  for (const { collections, step } of nodes) {
    const foreign = collections.find((name) => !vertexCollectionsOf(graph).includes(name));
    if (foreign !== undefined) return invalid(`The graph ${graph.name} has no vertex collection ${foreign}.`);
    const definition = step && definitionOf(access, step.edges);
    if (step && !definition) return invalid(`The graph ${graph.name} has no edge collection ${step.edges}.`);
    const closed = [...collections, ...(step ? [step.edges] : [])].find((name) => !readable.includes(name));
    if (closed !== undefined) {
      const advice = "Ask an administrator for that right.";
      return { kind: "forbidden", message: `This pattern needs ${closed}, which you may not read.`, advice };
    }
    if (!definition) continue;
    const [near, far] = endsOf(definition, step.direction);
    const before = nodes[step.from]!.collections;
    if (!before.some((name) => near.includes(name)) || !collections.every((name) => far.includes(name)))
      return invalid(
        `In the model, ${step.edges} does not join ${before.join(" or ")} to ${collections.join(" or ")} in that direction.`,
      );
  }
}
