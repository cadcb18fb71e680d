import type { Network } from "../layout/network";

export type Direction = "outbound" | "inbound" | "any";

/** Called now and then with how far the work is, from 0 to 1. Throwing from it ends the work. */
export type Tick = (fraction: number) => void;

/** The neighbours of vertex `v` are `targets[starts[v]]` up to `targets[starts[v + 1]]`. */
export interface Adjacency {
  size: number;
  starts: Uint32Array;
  targets: Uint32Array;
}

/** How many edges each vertex has in that direction. A loop counts at both of its ends. */
export function degreesOf({ size, links }: Network, direction: Direction = "any"): Uint32Array {
  const degrees = new Uint32Array(size);
  const step = direction === "any" ? 1 : 2;
  for (let at = direction === "inbound" ? 1 : 0; at < links.length; at += step) degrees[links[at]!]!++;
  return degrees;
}

/** Each vertex's distinct neighbours other than itself. */
export function adjacencyOf(network: Network, direction: Direction = "any"): Adjacency {
  const { size, links } = network;
  const ends = degreesOf(network, direction);
  const starts = new Uint32Array(size + 1);
  for (let vertex = 0; vertex < size; vertex++) {
    starts[vertex + 1] = starts[vertex]! + ends[vertex]!;
    ends[vertex] = starts[vertex]!;
  }
  const targets = new Uint32Array(starts[size]!);
  for (let at = 0; at < links.length; at += 2) {
    if (direction !== "inbound") targets[ends[links[at]!]!++] = links[at + 1]!;
    if (direction !== "outbound") targets[ends[links[at + 1]!]!++] = links[at]!;
  }

  const listedBy = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let vertex = 0; vertex < size; vertex++) {
    const start = starts[vertex]!;
    starts[vertex] = kept;
    listedBy[vertex] = vertex;
    for (let at = start; at < ends[vertex]!; at++) {
      const target = targets[at]!;
      if (listedBy[target] !== vertex) targets[kept++] = target;
      listedBy[target] = vertex;
    }
  }
  starts[size] = kept;
  return { size, starts, targets: targets.subarray(0, kept) };
}
