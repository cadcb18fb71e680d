import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";

export const MAX_DEPTH = 20;
export const MAX_STARTS = 100;
/** On the canvas, and so in any one traversal. */
export const MAX_VERTICES = 10_000;
export const MAX_EDGES = 100_000;
/** Listed by a search for paths. */
export const MAX_PATHS = 1000;
/** Followed by a traversal that walks path by path. */
export const MAX_WALKS = 100_000;
export const MAX_SECONDS = 30;
/** A vertex with more edges than this shows their counts before it is expanded. */
export const HUB_EDGES = 200;
/** How many neighbours are read to say how many are not drawn. */
export const MAX_COUNTED_NEIGHBOURS = 300;

/** Keeps the first `limit` vertices, and as many of the edges between them as may be drawn. */
export function withinLimits(rows: GraphRows, limit: number): Finding {
  if (rows.vertices.length <= limit && rows.edges.length <= MAX_EDGES) return rows;
  const vertices = rows.vertices.slice(0, limit);
  const kept = new Set(vertices.map(([id]) => id));
  const edges = rows.edges.filter(([, from, to]) => kept.has(from) && kept.has(to));
  const cut = rows.vertices.length > limit ? "vertices" : "edges";
  return { vertices, edges: edges.slice(0, MAX_EDGES), cut };
}
