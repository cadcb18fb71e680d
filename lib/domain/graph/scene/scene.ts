import type { Written } from "@/lib/domain/changes/change";
import { endsOf } from "@/lib/domain/changes/document";
import type { Condition } from "@/lib/domain/filter/condition";
import type { Point, Positions } from "../layout/geometry";
import { EMPTY_GRAPH, rowsOfDocuments, without, withRows, type Finding, type Graph } from "./graph";
import { keepingMembers, UNGROUPED, type Grouping } from "./grouping";
import type { SceneMap } from "./scene-map";

/** What is on the canvas. It is never changed, only replaced, so undoing is going back to an earlier one. */
export interface Scene {
  graph: Graph;
  positions: Positions;
  pinned: ReadonlySet<string>;
  grouping: Grouping;
  /** With a map, positions follow from the documents' coordinates. */
  map?: SceneMap;
  /** What the traversal that began this scene had to say. `search` is that traversal, as in an address. */
  found: Omit<Finding, "vertices" | "edges"> & { starts?: string[]; search?: string };
  filter?: SceneFilter;
}

/** The conditions that facets have set, and all that is needed to bring back what they hide. */
interface SceneFilter
  extends Pick<Scene, "positions" | "pinned" | "grouping" | "map">, Pick<Finding, "paths"> {
  conditions: Condition[];
  /** Its edges may end at vertices that are drawn. */
  hidden: Graph;
}

export const EMPTY_SCENE: Scene = {
  graph: EMPTY_GRAPH,
  positions: new Map(),
  pinned: new Set(),
  grouping: UNGROUPED,
  found: {},
};

export function isDrawn({ vertices, edges }: Graph, id: string): boolean {
  return vertices.has(id) || edges.has(id);
}

/** The scene with another graph. Vertices keep their places; new ones take theirs from `placed`. */
export function withGraph(scene: Scene, graph: Graph, placed?: Positions): Scene {
  const positions = new Map<string, Point>();
  for (const id of graph.vertices.keys()) {
    const position = scene.positions.get(id) ?? placed?.get(id);
    if (position) positions.set(id, position);
  }
  const paths = scene.found.paths?.filter(({ edges }) => edges.every((id) => graph.edges.has(id)));
  const pinned = new Set([...scene.pinned].filter((id) => graph.vertices.has(id)));
  const groups = keepingMembers(scene.grouping.groups, (id) => graph.vertices.has(id));
  return {
    ...scene,
    graph,
    positions,
    pinned,
    grouping: { ...scene.grouping, groups },
    found: { ...scene.found, paths },
  };
}

export function hiding(scene: Scene, ids: ReadonlySet<string>): Scene {
  return withGraph(scene, without(scene.graph, ids));
}

/** Keeps these vertices, the ends of these edges, and the edges among them all. */
export function keepingOnly(scene: Scene, ids: ReadonlySet<string>): Scene {
  const kept = new Set(ids);
  for (const { id, from, to } of scene.graph.edges.values()) if (ids.has(id)) kept.add(from).add(to);
  return hiding(scene, new Set([...scene.graph.vertices.keys()].filter((id) => !kept.has(id))));
}

export function pinning(scene: Scene, ids: string[], pin: boolean): Scene {
  const others = [...scene.pinned].filter((id) => !ids.includes(id));
  return { ...scene, pinned: new Set(pin ? [...others, ...ids] : others) };
}

/** Follows what was written. Edges are drawn where both ends are; vertices that have a place in `placed` are added. */
export function afterWrites(scene: Scene, written: Written[], placed?: Positions): Scene {
  const deleted = new Set(written.filter(({ after }) => !after).map(({ id }) => id));
  const documents = written.flatMap(({ after }) => after ?? []);
  const edges = documents.filter((document) => endsOf(document).length === 2);
  const vertices = documents.filter(({ _id }) => scene.graph.vertices.has(_id) || placed?.has(_id));
  return withGraph(scene, withRows(without(scene.graph, deleted), rowsOfDocuments(vertices, edges)), placed);
}
