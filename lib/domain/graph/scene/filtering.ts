import { valueAt } from "@/lib/domain/changes/edits";
import { groupBy } from "@/lib/domain/collections/group-by";
import { countingFilter } from "@/lib/domain/facets/facet-filter";
import type { Condition } from "@/lib/domain/filter/condition";
import { meets } from "@/lib/domain/filter/meets";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import { collectionOf, without, type Graph } from "./graph";
import { keepingMembers } from "./grouping";
import { isDrawn, withGraph, type Scene } from "./scene";

type Documents = ReadonlyMap<string, JsonObject>;

/** The scene with what its filter hides put back. What was hidden by hand stays away. */
export function unfiltered({ filter, ...scene }: Scene): Scene {
  if (!filter) return scene;
  const { hidden, positions, pinned, paths } = filter;
  const vertices = new Map([...hidden.vertices, ...scene.graph.vertices]);
  const edges = [...hidden.edges, ...scene.graph.edges].filter(
    ([, { from, to }]) => vertices.has(from) && vertices.has(to),
  );
  // After another grouping, or on another map, what comes back has no place yet.
  const isAsBefore = filter.grouping.by === scene.grouping.by && filter.map === scene.map;
  const away = isAsBefore ? keepingMembers(filter.grouping.groups, (id) => !isDrawn(scene.graph, id)) : [];
  const groups = [...groupBy([...scene.grouping.groups, ...away], ({ id }) => id).values()].map((parts) => ({
    ...parts[0]!,
    members: parts.flatMap(({ members }) => members),
  }));
  const restored = {
    ...scene,
    grouping: { ...scene.grouping, groups },
    pinned: new Set([...scene.pinned, ...[...pinned].filter((id) => !isDrawn(scene.graph, id))]),
    found: { ...scene.found, paths },
  };
  return withGraph(restored, { vertices, edges: new Map(edges) }, isAsBefore ? positions : undefined);
}

function passes(id: string, conditions: Condition[], documents: Documents): boolean {
  return conditions.every(
    (condition) => condition.collection !== collectionOf(id) || meets(documents.get(id), condition),
  );
}

/** Hides what fails a condition on its collection, and the edges at hidden vertices, until the filter changes. */
export function filtered(whole: Scene, conditions: Condition[], documents: Documents): Scene {
  if (conditions.length === 0) return whole;
  const { vertices, edges } = whole.graph;
  const failing = [...vertices.keys(), ...edges.keys()].filter((id) => !passes(id, conditions, documents));
  const graph = without(whole.graph, new Set(failing));
  const hidden: Graph = {
    vertices: new Map([...vertices].filter(([id]) => !graph.vertices.has(id))),
    edges: new Map([...edges].filter(([id]) => !graph.edges.has(id))),
  };
  const { positions, pinned, grouping, map, found } = whole;
  return {
    ...withGraph(whole, graph),
    filter: { conditions, hidden, positions, pinned, grouping, map, paths: found.paths },
  };
}

/** The drawn documents of a collection, and those that only its own conditions hide. */
export function facetCandidates({ graph, filter }: Scene, collection: string): string[] {
  const hiddenEdges = [...(filter?.hidden.edges.values() ?? [])].filter(
    ({ from, to }) => graph.vertices.has(from) && graph.vertices.has(to),
  );
  const ids = new Set([
    ...graph.vertices.keys(),
    ...graph.edges.keys(),
    ...(filter?.hidden.vertices.keys() ?? []),
    ...hiddenEdges.map(({ id }) => id),
  ]);
  return [...ids].filter((id) => collectionOf(id) === collection);
}

/** What a facet counts: the attribute of what is drawn, and of what only the facet's own choice hides. */
export function facetValues(scene: Scene, path: string[], candidates: Documents): (Json | undefined)[] {
  const others = countingFilter(scene.filter?.conditions ?? [], path);
  return [...candidates]
    .filter(([id]) => isDrawn(scene.graph, id) || passes(id, others, candidates))
    .map(([, document]) => valueAt(document, path));
}
