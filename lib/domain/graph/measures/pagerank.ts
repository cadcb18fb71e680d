import type { Network } from "../layout/network";
import { degreesOf, type Tick } from "./adjacency";

const DAMPING = 0.85;
/** Of all the ranks' changes in one round, added up. Each round shrinks it by at least the damping. */
const TOLERANCE = 1e-9;

/** Ranks that add up to 1. Parallel edges each count, and a vertex with no way on shares its rank among all. */
export function pagerankOf(network: Network, tick?: Tick): Float64Array {
  const { size, links } = network;
  const degrees = degreesOf(network, "outbound");
  const ranks = new Float64Array(size).fill(1 / size);
  const shares = new Float64Array(size);
  const received = new Float64Array(size);
  for (let change = 1; change > TOLERANCE;) {
    tick?.(Math.max(0, Math.log(change) / Math.log(TOLERANCE)));
    let stranded = 0;
    for (let vertex = 0; vertex < size; vertex++) {
      if (degrees[vertex] === 0) stranded += ranks[vertex]!;
      else shares[vertex] = ranks[vertex]! / degrees[vertex]!;
    }
    received.fill(stranded / size);
    for (let at = 0; at < links.length; at += 2) received[links[at + 1]!]! += shares[links[at]!]!;
    change = 0;
    for (let vertex = 0; vertex < size; vertex++) {
      const rank = (1 - DAMPING) / size + DAMPING * received[vertex]!;
      change += Math.abs(rank - ranks[vertex]!);
      ranks[vertex] = rank;
    }
  }
  return ranks;
}
