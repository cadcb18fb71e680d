import type { Network } from "../layout/network";
import { adjacencyOf, type Adjacency, type Tick } from "./adjacency";
import { partitionOf, type Partition } from "./partition";

/** A graph whose vertices are the communities of the level below. */
interface Level extends Adjacency {
  /** Beside `targets`. Left out, each is 1. */
  weights?: Uint32Array;
  /** The edge ends in each vertex, with those of the edges inside it. */
  volumes: Float64Array;
}

/** On a graph without structure, vertices would go on moving for next to no gain. */
const MAX_VISITS_PER_VERTEX = 30;
const TICK_EVERY = 50_000;

/** Adds up the weights from some vertices to each community. */
class Tally {
  readonly sums: Float64Array;
  readonly met: Uint32Array;
  count = 0;

  constructor(
    private readonly level: Level,
    private readonly communities: Uint32Array,
  ) {
    this.sums = new Float64Array(level.size);
    this.met = new Uint32Array(level.size);
  }

  add(vertex: number): void {
    const { starts, targets, weights } = this.level;
    for (let at = starts[vertex]!; at < starts[vertex + 1]!; at++) {
      const community = this.communities[targets[at]!]!;
      if (this.sums[community] === 0) this.met[this.count++] = community;
      this.sums[community]! += weights ? weights[at]! : 1;
    }
  }

  clear(): void {
    while (this.count > 0) this.sums[this.met[--this.count]!] = 0;
  }
}

/** Moves each vertex to the community where it adds most to the modularity, and then looks at its neighbours again. */
function moveVertices(level: Level, volume: number, tick: Tick): Uint32Array {
  const { size, starts, targets, volumes } = level;
  const communities = new Uint32Array(size).map((_, vertex) => vertex);
  const totals = volumes.slice();
  const tally = new Tally(level, communities);
  const queue = communities.slice();
  const isQueued = new Uint8Array(size).fill(1);
  for (let head = 0, tail = size; head < tail && head < MAX_VISITS_PER_VERTEX * size; head++) {
    if (head % TICK_EVERY === 0) tick(head / (tail + size));
    const vertex = queue[head % size]!;
    const own = communities[vertex]!;
    isQueued[vertex] = 0;
    tally.add(vertex);
    totals[own]! -= volumes[vertex]!;
    const share = volumes[vertex]! / volume;
    let best = own;
    let bestGain = tally.sums[own]! - totals[own]! * share;
    for (let at = 0; at < tally.count; at++) {
      const community = tally.met[at]!;
      const gain = tally.sums[community]! - totals[community]! * share;
      if (gain <= bestGain + 1e-9) continue;
      best = community;
      bestGain = gain;
    }
    tally.clear();
    totals[best]! += volumes[vertex]!;
    communities[vertex] = best;
    for (let at = starts[vertex]!; best !== own && at < starts[vertex + 1]!; at++) {
      const neighbour = targets[at]!;
      if (isQueued[neighbour] || communities[neighbour] === best) continue;
      isQueued[neighbour] = 1;
      queue[tail++ % size] = neighbour;
    }
  }
  return communities;
}

/** `communities` are numbered from 0, and `sizes` counts their members. */
function contract(level: Level, communities: Uint32Array, sizes: Uint32Array): Level {
  const size = sizes.length;
  const ends = new Uint32Array(size);
  for (let community = 1; community < size; community++)
    ends[community] = ends[community - 1]! + sizes[community - 1]!;
  const members = new Uint32Array(level.size);
  const volumes = new Float64Array(size);
  let crossing = 0;
  communities.forEach((community, vertex) => {
    members[ends[community]!++] = vertex;
    volumes[community]! += level.volumes[vertex]!;
    for (let at = level.starts[vertex]!; at < level.starts[vertex + 1]!; at++)
      if (communities[level.targets[at]!] !== community) crossing++;
  });

  const room = Math.min(crossing, size * size);
  const [starts, targets, weights] = [
    new Uint32Array(size + 1),
    new Uint32Array(room),
    new Uint32Array(room),
  ];
  const tally = new Tally(level, communities);
  for (let community = 0, member = 0, length = 0; community < size; community++) {
    while (member < ends[community]!) tally.add(members[member++]!);
    for (let at = 0; at < tally.count; at++) {
      const other = tally.met[at]!;
      if (other === community) continue;
      targets[length] = other;
      weights[length++] = tally.sums[other]!;
    }
    tally.clear();
    starts[community + 1] = length;
  }
  return { size, starts, targets, weights, volumes };
}

/** At the top level, all that is not on an edge between two vertices lies inside a community. */
function modularityOf({ size, starts, weights, volumes }: Level, volume: number): number {
  if (volume === 0) return 0;
  const crossing = weights?.subarray(0, starts[size]).reduce((sum, weight) => sum + weight, 0) ?? volume;
  return volumes.reduce((rest, own) => rest - (own / volume) ** 2, 1 - crossing / volume);
}

/**
 * The Louvain method, with no chance in it, so that one graph always gives the same communities. Direction, loops
 * and parallel edges are ignored.
 */
export function communitiesOf(network: Network, tick?: Tick): Partition & { modularity: number } {
  const adjacency = adjacencyOf(network);
  const { size, starts, targets } = adjacency;
  const volumes = new Float64Array(size).map((_, vertex) => starts[vertex + 1]! - starts[vertex]!);
  let level: Level = { ...adjacency, volumes };
  let labels = new Uint32Array(size).map((_, vertex) => vertex);
  for (let left = 1; targets.length > 0; left /= 4) {
    const moved = moveVertices(level, targets.length, (part) => tick?.(1 - left + 0.75 * left * part));
    const { groups, sizes } = partitionOf(moved);
    if (sizes.length === level.size) break;
    const communities = groups.map((group) => group - 1);
    labels = labels.map((label) => communities[label]!);
    level = contract(level, communities, sizes);
  }
  return { ...partitionOf(labels), modularity: modularityOf(level, targets.length) };
}
