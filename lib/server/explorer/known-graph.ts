import TinyQueue from "tinyqueue";
import type { Link } from "./link-reader";
import { extended, rowsOf, trailAt, type Trail } from "./trail";

type Links = Map<string, Link[]>;

/** Dijkstra's method, or A* with an `estimate`: each vertex that can be reached, with its distance, nearest first. */
function* nearestFirst(
  links: Links,
  origin: string,
  estimate: (id: string) => number = () => 0,
): Generator<[string, number]> {
  const settled = new Set<string>();
  const queue = new TinyQueue(
    [{ id: origin, distance: 0, bound: 0 }],
    (a, b) => a.bound - b.bound || b.distance - a.distance,
  );
  for (let next = queue.pop(); next; next = queue.pop()) {
    if (settled.has(next.id)) continue;
    settled.add(next.id);
    yield [next.id, next.distance];
    for (const { vertex, weight } of links.get(next.id) ?? []) {
      const [id, distance] = [vertex[0], next.distance + weight];
      const bound = distance + estimate(id);
      if (bound < Infinity && !settled.has(id)) queue.push({ id, distance, bound });
    }
  }
}

/** The part of a graph that a search has read so far. */
export class KnownGraph {
  private readonly onward: Links = new Map();
  private readonly backward: Links = new Map();
  private readonly added = new Set<string>();

  /** `near` is the vertex that the link is followed from. A link that is parallel to a known one is left out. */
  add(near: Link["vertex"], link: Link): void {
    const key = `${near[0]} ${link.vertex[0]}`;
    if (this.added.has(key)) return;
    this.added.add(key);
    const back = { ...link, near: link.vertex[0], vertex: near };
    for (const [links, entry] of [
      [this.onward, link],
      [this.backward, back],
    ] as const) {
      if (!links.has(entry.near)) links.set(entry.near, []);
      links.get(entry.near)!.push(entry);
    }
  }

  /** Nearest first. */
  distances(origin: string, backwards: boolean): Map<string, number> {
    return new Map(nearestFirst(backwards ? this.backward : this.onward, origin));
  }

  /**
   * The paths that repeat no vertex and weigh at most `heaviest`, lightest first. A beginning is extended only once
   * it is known to lead to the target, so dead ends cost little.
   */
  async *paths(
    start: Link["vertex"],
    target: string,
    heaviest: number,
    pause: () => Promise<void>,
  ): AsyncGenerator<Trail> {
    const remaining = this.distances(target, true);
    const queue = new TinyQueue(
      [{ trail: trailAt(start), total: 0, isExact: false }],
      (a, b) => a.total - b.total || b.trail.length - a.trail.length || Number(b.isExact) - Number(a.isExact),
    );
    const offer = (trail: Trail, rest: number, isExact: boolean): void => {
      const total = trail.weight + rest;
      if (total < Infinity && total <= heaviest) queue.push({ trail, total, isExact });
    };
    for (let next = queue.pop(); next; next = queue.pop()) {
      await pause();
      const { trail, isExact } = next;
      const [end] = trail.vertex;
      const passed = new Set(rowsOf(trail).vertices.map(([id]) => id));
      const estimate = (id: string): number => (passed.has(id) ? Infinity : (remaining.get(id) ?? Infinity));
      if (end === target) yield trail;
      else if (!isExact) offer(trail, this.distance(end, target, estimate), true);
      else {
        for (const link of this.onward.get(end) ?? [])
          offer(extended(trail, link), estimate(link.vertex[0]), false);
      }
    }
  }

  private distance(origin: string, target: string, estimate: (id: string) => number): number {
    for (const [id, distance] of nearestFirst(this.onward, origin, estimate))
      if (id === target) return distance;
    return Infinity;
  }
}
