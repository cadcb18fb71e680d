import type { GraphRows } from "@/lib/scene/graph";
import { MAX_EDGES } from "./limits";

export interface FoundPath {
  vertices: string[];
  edges: string[];
  weight?: number;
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
}

/** Keeps the first `limit` vertices, and as many of the edges between them as may be drawn. */
export function withinLimits(rows: GraphRows, limit: number): Finding {
  if (rows.vertices.length <= limit && rows.edges.length <= MAX_EDGES) return rows;
  const vertices = rows.vertices.slice(0, limit);
  const kept = new Set(vertices.map(([id]) => id));
  const edges = rows.edges.filter(([, from, to]) => kept.has(from) && kept.has(to));
  const cut = rows.vertices.length > limit ? "vertices" : "edges";
  return { vertices, edges: edges.slice(0, MAX_EDGES), cut };
}
