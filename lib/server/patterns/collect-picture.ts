import { matchedNodes, type Pattern } from "@/lib/domain/patterns/pattern";
import type { Collector } from "./collectors";
import type { Hit, Reach } from "./matcher";

const EDGES_PER_VERTEX = 10;

/** The vertices and edges of the first matches, with one shortest way for each range, and what counted steps found. */
export function collectPicture(pattern: Pattern, limit: number): Collector {
  const nodes = matchedNodes(pattern);
  const [vertices, edges] = [new Set<string>(), new Set<string>()];
  const explained = new WeakSet<Hit>();
  const drawn = new WeakMap<Reach, Set<number>>();
  let hasMore = false;

  function draw(ids: Set<string>, id: string): void {
    hasMore ||= !ids.has(id) && ids.size >= (ids === vertices ? limit : limit * EDGES_PER_VERTEX);
    if (!hasMore) ids.add(id);
  }

  function drawLink(from: Hit, reach: Reach, at: number): void {
    const done = drawn.get(reach) ?? drawn.set(reach, new Set()).get(reach)!;
    if (done.size === done.add(at).size) return;
    const { id } = reach.ends[at]!;
    draw(vertices, from.id);
    for (const stop of reach.edges
      ? [{ id, edges: reach.edges[at]! }]
      : reach.network.wayBetween(from.id, id)) {
      draw(vertices, stop.id);
      for (const edge of stop.edges) draw(edges, edge.id);
    }
  }

  function drawCounted(hit: Hit): void {
    if (explained.has(hit)) return;
    explained.add(hit);
    draw(vertices, hit.id);
    hit.reaches.forEach((reach, far) => {
      if (nodes.includes(far)) return;
      for (let at = 0; at < reach.ends.length && !hasMore; at++) drawLink(hit, reach, at);
      if (!hasMore) reach.ends.forEach(drawCounted);
    });
  }

  return {
    add({ hits, links }) {
      if (hasMore) return;
      links.forEach(({ reach, at }) => drawLink(hits[reach.network.leg.near]!, reach, at));
      for (const node of nodes) drawCounted(hits[node]!);
    },
    finish: async (read) => ({ kind: "picture", hasMore, ...(await read([...vertices], [...edges])) }),
  };
}
