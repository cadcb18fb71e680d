import { setImmediate as nextTurn } from "node:timers/promises";
import type { GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Link } from "./link-reader";

/** A path, which shares its beginning with others. */
export interface Trail {
  vertex: Link["vertex"];
  length: number;
  weight: number;
  /** The last step. The start has none. */
  step?: { from: Trail; link: Link };
}

export function trailAt(vertex: Link["vertex"]): Trail {
  return { vertex, length: 0, weight: 0 };
}

export function extended(from: Trail, link: Link): Trail {
  const { vertex, weight } = link;
  return { vertex, length: from.length + 1, weight: from.weight + weight, step: { from, link } };
}

export function rowsOf(trail: Trail): GraphRows {
  const rows: GraphRows = { vertices: [], edges: [] };
  for (let at: Trail | undefined = trail; at; at = at.step?.from) {
    rows.vertices.push(at.vertex);
    if (at.step) rows.edges.push(at.step.link.edge);
  }
  return { vertices: rows.vertices.reverse(), edges: rows.edges.reverse() };
}

const SLICE_MS = 20;

/** A function for a long loop to await, so that other requests are served and an abort is heeded. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let due = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() < due) return;
    await nextTurn();
    signal?.throwIfAborted();
    due = performance.now() + SLICE_MS;
  };
}
