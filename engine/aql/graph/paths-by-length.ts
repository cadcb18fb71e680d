import { PAUSE, type Work } from "../execute/run";
import type { Adjacency } from "./adjacency";
import { extend, hasVertex, type Link, type Path, pathAt } from "./path";
import type { Paths } from "./traverse";

/** How far vertices are from the target, known for those within a radius that grows on demand. */
class Surroundings {
  private readonly distances: Map<string, number>;
  private rim: string[];
  private radius = 0;

  constructor(
    private readonly adjacency: Adjacency,
    target: string,
  ) {
    this.distances = new Map([[target, 0]]);
    this.rim = [target];
  }

  *growTo(radius: number): Work<void> {
    for (; this.radius < radius && this.rim.length > 0; this.radius++) {
      const rim: string[] = [];
      for (const vertex of this.rim) {
        for (const { far } of yield* this.adjacency.links(vertex, true)) {
          if (this.distances.has(far)) continue;
          this.distances.set(far, this.radius + 1);
          rim.push(far);
        }
      }
      this.rim = rim;
    }
  }

  leastDistance(vertex: string): number {
    return this.distances.get(vertex) ?? (this.rim.length > 0 ? this.radius + 1 : Infinity);
  }
}

/** The paths that repeat no vertex and have from `least` to `most` edges, the shorter ones first. */
export function* pathsByLength(
  adjacency: Adjacency,
  origin: string,
  target: string,
  least: number,
  most: number,
): Paths {
  if (origin === target) {
    if (least === 0) yield pathAt(origin);
    return;
  }
  const surroundings = new Surroundings(adjacency, target);
  let mayBeLonger = true;
  for (let length = Math.max(least, 1); length <= most && mayBeLonger; length++) {
    yield* surroundings.growTo(Math.ceil(length / 2));
    mayBeLonger = false;
    const open: { path: Path; links: Link[]; at: number }[] = [
      { path: pathAt(origin), links: yield* adjacency.links(origin, false), at: 0 },
    ];
    for (let top = open.at(-1); top; top = open.at(-1)) {
      if (adjacency.graph.budget.isPauseDue()) yield PAUSE;
      const link = top.links[top.at++];
      if (!link) {
        open.pop();
        continue;
      }
      const shortest = top.path.length + 1 + surroundings.leastDistance(link.far);
      if (shortest === Infinity || (shortest > length && mayBeLonger) || hasVertex(top.path, link.far))
        continue;
      const path = extend(top.path, link);
      if (shortest > length) mayBeLonger = true;
      else if (link.far !== target)
        open.push({ path, links: yield* adjacency.links(link.far, false), at: 0 });
      else if (path.length === length) yield path;
    }
  }
}
