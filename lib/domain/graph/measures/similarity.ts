import type { Network } from "../layout/network";
import { adjacencyOf, type Direction } from "./adjacency";

export interface Similarity {
  /** How many neighbours each vertex has in common with the given one, which itself gets 0. */
  shared: Uint32Array;
  /** How many different neighbours a vertex has. */
  neighbourCount: (vertex: number) => number;
}

export function similarityTo(network: Network, given: number, direction: Direction): Similarity {
  const { size, starts, targets } = adjacencyOf(network, direction);
  const isNeighbour = new Uint8Array(size);
  for (const neighbour of targets.subarray(starts[given], starts[given + 1])) isNeighbour[neighbour] = 1;
  const shared = new Uint32Array(size);
  for (let vertex = 0; vertex < size; vertex++)
    for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++)
      shared[vertex]! += isNeighbour[targets[at]!]!;
  shared[given] = 0;
  return { shared, neighbourCount: (vertex) => starts[vertex + 1]! - starts[vertex]! };
}
