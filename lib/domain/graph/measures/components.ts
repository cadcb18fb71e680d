import type { Network } from "../layout/network";
import { partitionOf, type Partition } from "./partition";

/** The parts that no edge joins, whatever its direction, by union-find. */
export function connectedComponentsOf({ size, links }: Network): Partition {
  const parents = new Uint32Array(size).map((_, vertex) => vertex);

  function rootOf(vertex: number): number {
    let at = vertex;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]!]!;
      at = parents[at]!;
    }
    return at;
  }

  for (let at = 0; at < links.length; at += 2) {
    const a = rootOf(links[at]!);
    const b = rootOf(links[at + 1]!);
    parents[Math.max(a, b)] = Math.min(a, b);
  }
  return partitionOf(parents.map((_, vertex) => rootOf(vertex)));
}
