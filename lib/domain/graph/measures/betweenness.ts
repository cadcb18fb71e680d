import { seededRandom } from "@/lib/domain/collections/seeded-random";
import type { Network } from "../layout/network";
import { adjacencyOf, type Tick } from "./adjacency";

export interface Betweenness {
  values: Float64Array;
  /** How many vertices the paths were followed from, where that was not all of them. */
  sampled?: number;
}

/** A few seconds' work. */
const STEPS = 400_000_000;
const FEWEST_SOURCES = 100;

/** The first `count` after a shuffle that is the same every time. */
function sampleOf(vertices: Uint32Array, count: number): Uint32Array {
  const random = seededRandom();
  for (let at = 0; at < count; at++) {
    const other = at + Math.floor(random() * (vertices.length - at));
    [vertices[at], vertices[other]] = [vertices[other]!, vertices[at]!];
  }
  return vertices.subarray(0, count);
}

/**
 * The share of all shortest paths that lead through each vertex, by Brandes' method, whatever the edges' direction.
 * Beyond `steps` of work, it is estimated from the paths of a sample of vertices.
 */
export function betweennessOf(network: Network, tick?: Tick, steps = STEPS): Betweenness {
  const { size, starts, targets } = adjacencyOf(network);
  const linked = new Uint32Array(size)
    .map((_, vertex) => vertex)
    .filter((vertex) => starts[vertex + 1]! > starts[vertex]!);
  const affordable = Math.max(FEWEST_SOURCES, Math.floor(steps / (targets.length + linked.length)));
  const sources = affordable < linked.length ? sampleOf(linked, affordable) : linked;
  const values = new Float64Array(size);
  const hops = new Int32Array(size).fill(-1);
  const paths = new Float64Array(size);
  /** What a vertex hands back to each path that reaches it. */
  const credit = new Float64Array(size);
  const order = new Uint32Array(size);

  sources.forEach((source, done) => {
    tick?.(done / sources.length);
    let reached = 1;
    [order[0], hops[source], paths[source]] = [source, 0, 1];
    for (let head = 0; head < reached; head++) {
      const vertex = order[head]!;
      const onward = hops[vertex]! + 1;
      for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++) {
        const next = targets[at]!;
        if (hops[next] === -1) {
          hops[next] = onward;
          paths[next] = 0;
          order[reached++] = next;
        }
        if (hops[next] === onward) paths[next]! += paths[vertex]!;
      }
    }
    for (let head = reached - 1; head > 0; head--) {
      const vertex = order[head]!;
      const onward = hops[vertex]! + 1;
      let beyond = 0;
      for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++)
        if (hops[targets[at]!] === onward) beyond += credit[targets[at]!]!;
      // In a large grid the number of paths passes a double's range, and such a vertex is given none.
      const through = paths[vertex]! * beyond || 0;
      values[vertex]! += through;
      credit[vertex] = (1 + through) / paths[vertex]!;
    }
    for (let head = 0; head < reached; head++) hops[order[head]!] = -1;
  });

  const scale = size > 2 && sources.length > 0 ? linked.length / sources.length / (size - 1) / (size - 2) : 0;
  return {
    values: values.map((value) => value * scale),
    sampled: sources.length < linked.length ? sources.length : undefined,
  };
}
