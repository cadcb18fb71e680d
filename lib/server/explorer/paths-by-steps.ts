import type { Traversal } from "@/lib/domain/explorer/traversal";
import type { PathRows } from "./gather-paths";
import { KnownGraph } from "./known-graph";
import type { Link, LinkReader } from "./link-reader";
import { pacer, rowsOf } from "./trail";

const VERTICES_PER_READ = 5000;

/**
 * As `pathsQuery`, but one path for each route, and only through what the filters allow. It reads outward from both
 * ends, and gives a path as soon as no unread edge could make a lighter one.
 */
export async function* pathsBySteps(
  reader: LinkReader,
  [start, target]: [Link["vertex"], Link["vertex"]],
  { mode, minDepth, depth }: Traversal,
): AsyncGenerator<PathRows> {
  const graph = new KnownGraph();
  const pause = pacer(reader.search.signal);
  const captions = new Map([start, target]);
  const ends = [start, target].map(([id], index) => ({
    id,
    backwards: index === 1,
    read: new Set<string>(),
  }));
  const given = new Set<string>();
  let heaviest = mode === "all-paths" ? depth : Infinity;
  for (;;) {
    const fronts = ends.map((end) => ({
      ...end,
      unread: [...graph.distances(end.id, end.backwards)].filter(([id]) => !end.read.has(id)),
    }));
    // A path with an unread edge has to get to both fronts, and across that edge.
    const certain = fronts.reduce(
      (sum, { unread }) => sum + (unread[0]?.[1] ?? Infinity),
      reader.isWeighted ? 0 : 1,
    );
    for await (const trail of graph.paths(start, target[0], Math.min(certain, heaviest), pause)) {
      if (trail.weight > heaviest) return;
      const path = rowsOf(trail);
      const key = path.edges.map(([id]) => id).join(" ");
      if (given.has(key) || (mode === "all-paths" && trail.length < minDepth)) continue;
      given.add(key);
      if (mode === "all-shortest") heaviest = trail.weight;
      yield { ...path, weight: reader.isWeighted ? trail.weight : undefined };
    }
    if (certain > heaviest || certain === Infinity || start[0] === target[0]) return;

    const { unread, read, backwards } = fronts.reduce((a, b) => (b.unread.length < a.unread.length ? b : a));
    const ids = unread.slice(0, VERTICES_PER_READ).map(([id]) => id);
    for (const [id, links] of await reader.readAll(ids, backwards)) {
      read.add(id);
      const vertex: Link["vertex"] = [id, captions.get(id) ?? null];
      // Of parallel edges the graph keeps the first.
      for (const link of links.filter(({ stops }) => !stops).sort((a, b) => a.weight - b.weight)) {
        captions.set(...link.vertex);
        if (backwards) graph.add(link.vertex, { ...link, near: link.vertex[0], vertex });
        else graph.add(vertex, link);
      }
    }
  }
}
