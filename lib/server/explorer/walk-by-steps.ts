import TinyQueue from "tinyqueue";
import { groupBy } from "@/lib/domain/collections/group-by";
import { withinLimits } from "@/lib/domain/explorer/limits";
import { uniquenessOf } from "@/lib/domain/explorer/path-queries";
import type { Traversal } from "@/lib/domain/explorer/traversal";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import { edgesBetween } from "./edges-between";
import { TooFarError, type Link, type LinkReader } from "./link-reader";
import { extended, pacer, rowsOf, trailAt, type Trail } from "./trail";

// What the explorer's traversal queries find, for a graph on which they fail. `link-reader.ts` says when.

type Vertices = GraphRows["vertices"];
type Waiting = Trail & { turn: number };

const MAX_WAITING_PATHS = 1_000_000;
const VERTICES_PER_READ = 500;

const ORDERS: Record<Traversal["order"], (a: Waiting, b: Waiting) => number> = {
  bfs: (a, b) => a.turn - b.turn,
  dfs: (a, b) => b.length - a.length || a.turn - b.turn,
  weighted: (a, b) => a.weight - b.weight || a.turn - b.turn,
};

/** As `reachQuery`. */
export async function reachBySteps(
  reader: LinkReader,
  starts: Vertices,
  traversal: Traversal,
): Promise<Finding> {
  const { depth, limit, edgeFilters } = traversal;
  const reached = new Map(starts);
  let opened: string[] = [];
  let level = [...reached.keys()];
  for (let hops = 0; hops < depth && level.length > 0; hops++) {
    opened = opened.concat(level);
    const links = reached.size > limit || reader.isCut ? [] : await reader.read(level);
    level = [];
    for (const { vertex, stops } of links) {
      if (reached.has(vertex[0]) || reached.size > limit) continue;
      reached.set(...vertex);
      if (!stops) level.push(vertex[0]);
    }
  }
  const wanted = { sides: reader.sides, filters: edgeFilters };
  const { edges, hubs } = await edgesBetween(reader.search, opened, [...reached.keys()], wanted);
  const found = withinLimits({ vertices: [...reached], edges }, limit);
  return { ...found, hubs, cut: found.cut ?? (reader.isCut ? "edges" : undefined) };
}

/** As `walkQuery`. */
export async function* walkBySteps(
  reader: LinkReader,
  starts: Vertices,
  traversal: Traversal,
): AsyncGenerator<GraphRows> {
  const unique = uniquenessOf(traversal);
  const pause = pacer(reader.search.signal);
  const links = new Map<string, Link[]>();
  const unread = new Set<string>();
  const goesOn = ({ length, step }: Trail): boolean => length < traversal.depth && !step?.link.stops;

  async function linksOf(id: string): Promise<Link[]> {
    if (!links.has(id)) {
      const ids = [...new Set([id, ...unread])].slice(0, VERTICES_PER_READ);
      for (const [read, found] of await reader.readAll(ids)) {
        links.set(read, found);
        unread.delete(read);
      }
    }
    return links.get(id)!;
  }

  for (const start of starts) {
    const visited = new Set<string>();
    let turn = 0;
    const queue = new TinyQueue<Waiting>([{ ...trailAt(start), turn }], ORDERS[traversal.order]);
    for (let trail = queue.pop(); trail; trail = queue.pop()) {
      await pause();
      const [id] = trail.vertex;
      if (visited.has(id)) continue;
      if (unique === "global") visited.add(id);
      const path = rowsOf(trail);
      if (trail.length >= traversal.minDepth) yield path;
      for (const link of goesOn(trail) ? await linksOf(id) : []) {
        const [far] = link.vertex;
        const repeats =
          unique === "none"
            ? path.edges.some(([edge]) => edge === link.edge[0])
            : visited.has(far) || path.vertices.some(([vertex]) => vertex === far);
        if (repeats) continue;
        const longer = { ...extended(trail, link), turn: ++turn };
        queue.push(longer);
        if (goesOn(longer) && !links.has(far)) unread.add(far);
      }
      if (queue.length > MAX_WAITING_PATHS) throw new TooFarError();
    }
  }
}

/** As `commonQuery`. */
export async function* commonBySteps(reader: LinkReader, ends: Vertices): AsyncGenerator<GraphRows> {
  const captions = new Map(ends);
  const links = [...(await reader.readAll([...captions.keys()])).values()].flat();
  for (const [id, meeting] of groupBy(links, ({ vertex }) => vertex[0])) {
    if (captions.has(id) || new Set(meeting.map(({ near }) => near)).size < captions.size) continue;
    for (const { near, vertex, edge } of meeting)
      yield { vertices: [[near, captions.get(near) ?? null], vertex], edges: [edge] };
  }
}
