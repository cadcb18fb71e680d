import { captionOf, endsOf, splitId } from "@/lib/domain/changes/document";
import { finish, isPause, type Steps } from "@/lib/domain/collections/steps";
import type { JsonObject } from "@/lib/domain/json/exact-json";

interface Vertex {
  id: string;
  caption: string;
}

export interface Edge {
  id: string;
  from: string;
  to: string;
}

/** Documents as far as drawing needs them. Both ends of every edge are among the vertices. */
export interface Graph {
  vertices: ReadonlyMap<string, Vertex>;
  edges: ReadonlyMap<string, Edge>;
}

/** A graph as it travels. A vertex with no caption goes by its key. */
export interface GraphRows {
  vertices: [id: string, caption: string | null][];
  edges: [id: string, from: string, to: string][];
}

export const EMPTY_GRAPH: Graph = { vertices: new Map(), edges: new Map() };

/** Adds or replaces. An edge with an end that is in neither is left out. */
export function* addingRows(graph: Graph, rows: GraphRows): Steps<Graph> {
  const vertices = new Map(graph.vertices);
  for (const [id, caption] of rows.vertices) vertices.set(id, { id, caption: caption || splitId(id).key });
  const edges = new Map(graph.edges);
  for (let at = 0; at < rows.edges.length; at++) {
    if (isPause(at)) yield;
    const row = rows.edges[at]!;
    // With the vertex's own string, each later look-up compares addresses and not letters.
    const from = vertices.get(row[1])?.id;
    const to = vertices.get(row[2])?.id;
    if (from !== undefined && to !== undefined) edges.set(row[0], { id: row[0], from, to });
    else edges.delete(row[0]);
  }
  return { vertices, edges };
}

export function withRows(graph: Graph, rows: GraphRows): Graph {
  return finish(addingRows(graph, rows));
}

/** Leaves out these vertices, with their edges, and these edges. */
export function without(graph: Graph, ids: ReadonlySet<string>): Graph {
  return {
    vertices: new Map([...graph.vertices].filter(([id]) => !ids.has(id))),
    edges: new Map(
      [...graph.edges].filter(([id, { from, to }]) => !ids.has(id) && !ids.has(from) && !ids.has(to)),
    ),
  };
}

export function rowsOfDocuments(vertices: JsonObject[], edges: JsonObject[]): GraphRows {
  return {
    vertices: vertices.map((vertex) => [String(vertex._id), captionOf(vertex)]),
    edges: edges.flatMap((edge, index): GraphRows["edges"] => {
      const [from, to] = endsOf(edge);
      return from && to ? [[String(edge._id ?? `/${index}`), from, to]] : [];
    }),
  };
}

export function collectionOf(id: string): string {
  return splitId(id).collection;
}

export interface FoundPath {
  vertices: string[];
  /** One for each hop, the lightest where several are parallel. */
  edges: string[];
  weight?: number;
  /** For each hop, all the allowed edges that make it. */
  parallel?: string[][];
  /** How many paths take this route. */
  count?: number;
}

/** Which bound ended a search early. */
export type Cut = "vertices" | "edges" | "paths" | "time";

export interface Finding extends GraphRows {
  cut?: Cut;
  paths?: FoundPath[];
  /** The vertices that were looked for, where others are drawn only for leading to them. */
  matches?: string[];
  /** Of a graph that was too large to draw whole: how many vertices it has. */
  sampleOf?: number;
  /** The collections beyond the graph's that edges lead to, which were left out for that. */
  outside?: string[];
  /** The explorer walked the graph by itself, as its query gave no answer. */
  isWalked?: boolean;
  /** What a path search could not be told to heed, where that was the cause. */
  walkedFor?: "filters" | "parallel edges";
  /** The vertices with so many edges that those between them may be missing. */
  hubs?: string[];
}
