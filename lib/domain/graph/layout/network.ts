/** A graph as numbers, which is quick to send to a worker and to walk. Vertices are 0 to `size` - 1. */
export interface Network {
  size: number;
  /** Source, target, source, target, … */
  links: Uint32Array;
}

export interface Coordinates {
  x: Float64Array;
  y: Float64Array;
}

export function coordinatesFor(size: number): Coordinates {
  return { x: new Float64Array(size), y: new Float64Array(size) };
}

export function networkOf(ids: readonly string[], edges: Iterable<{ from: string; to: string }>): Network {
  const indexOf = new Map(ids.map((id, index) => [id, index]));
  const links: number[] = [];
  for (const { from, to } of edges) {
    const source = indexOf.get(from);
    const target = indexOf.get(to);
    if (source !== undefined && target !== undefined) links.push(source, target);
  }
  return { size: ids.length, links: new Uint32Array(links) };
}

/** Each vertex's distinct neighbours other than itself: in both directions, unless `directed`. */
export function neighboursOf({ size, links }: Network, directed = false): number[][] {
  const sets = Array.from({ length: size }, () => new Set<number>());
  for (let at = 0; at < links.length; at += 2) {
    const [source, target] = [links[at]!, links[at + 1]!];
    if (source === target) continue;
    sets[source]!.add(target);
    if (!directed) sets[target]!.add(source);
  }
  return sets.map((set) => [...set]);
}

/** How many edges end at each vertex, parallel ones too. */
export function edgeCountsOf({ size, links }: Network): Uint32Array {
  const counts = new Uint32Array(size);
  for (const vertex of links) counts[vertex]!++;
  return counts;
}

export interface Walk {
  /** The vertices reached, nearest first. */
  order: number[];
  /** Hops from the nearest start, or -1. */
  hops: Int32Array;
}

export function breadthFirst(
  neighbours: number[][],
  starts: number[],
  hops: Int32Array = new Int32Array(neighbours.length).fill(-1),
): Walk {
  const order = [...starts];
  for (const start of starts) hops[start] = 0;
  for (const vertex of order) {
    for (const next of neighbours[vertex]!) {
      if (hops[next] !== -1) continue;
      hops[next] = hops[vertex]! + 1;
      order.push(next);
    }
  }
  return { order, hops };
}

/** The connected parts, largest first. */
export function componentsOf(neighbours: number[][]): number[][] {
  const hops = new Int32Array(neighbours.length).fill(-1);
  const components: number[][] = [];
  for (let vertex = 0; vertex < neighbours.length; vertex++) {
    if (hops[vertex] === -1) components.push(breadthFirst(neighbours, [vertex], hops).order);
  }
  return components.sort((a, b) => b.length - a.length);
}

export function busiest(neighbours: number[][]): number {
  return neighbours.reduce(
    (best, list, vertex) => (list.length > neighbours[best]!.length ? vertex : best),
    0,
  );
}

/** Turning by this angle again and again spreads points evenly, with no need for chance. */
export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
