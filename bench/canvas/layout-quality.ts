import type { Coordinates } from "@/lib/domain/graph/layout/network";

interface Quality {
  /** The mean length of an edge over the mean distance between two vertices. */
  edgeLength: number;
  /** Of a vertex's k neighbours, the share that are not among the k vertices nearest to it. */
  strayNeighbours: number;
}

/** Lower is better in both, and neither depends on the scale. */
export function layoutQuality({ x, y }: Coordinates, neighbours: number[][]): Quality {
  let [lengths, links, strays, distances] = [0, 0, 0, 0];
  neighbours.forEach((list, vertex) => {
    const apart = x.map((left, other) => Math.hypot(left - x[vertex]!, y[other]! - y[vertex]!));
    const reach = apart.toSorted()[list.length]!;
    distances += apart.reduce((sum, distance) => sum + distance);
    for (const other of list) {
      lengths += apart[other]!;
      links++;
      if (apart[other]! > reach) strays++;
    }
  });
  return {
    edgeLength: lengths / links / (distances / (x.length * (x.length - 1))),
    strayNeighbours: strays / links,
  };
}
