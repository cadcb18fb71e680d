import { outsideOf } from "@/lib/domain/explorer/left-out";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { fromEach } from "@/lib/domain/explorer/sample-query";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import { edgesBetween, type ReadLimits } from "./edges-between";
import { readRows } from "./look-up";
import { listNeighbours } from "./neighbours";
import type { Search } from "./read-sides";
import { readBounded } from "./run-bounded";

/** Of all edge collections together, so the cost does not grow with the graph. */
const COUNTED_EDGES = 100_000;
const MIN_COUNTED_EDGES = 1000;
const HUBS = 30;
/** Hubs make a picture by themselves if there are this many joined pairs for each. */
const CORE_DENSITY = 1.5;
const SEEDS = 6;
const MAX_ROUNDS = 6;
/** A hub of a million edges is not read to its end. */
const FEW_READS: ReadLimits = { together: () => 30_000, rounds: [1000, 1000] };

/** The vertices with the most edges among those counted, most first. Strays lie outside the scope. */
function findHubs(
  { db, scope, signal }: Search,
  sizes: number[],
): Promise<{ hubs: string[]; strays: string[] }> {
  const writer = new QueryWriter(scope);
  const total = sizes.reduce((sum, size) => sum + size, 0) || 1;
  const ends = scope.edgeCollections.flatMap((collection, index) => {
    const most = Math.max(MIN_COUNTED_EDGES, Math.ceil((COUNTED_EDGES * sizes[index]!) / total));
    return ["_from", "_to"].map((end) => ({ collection, end, most }));
  });
  const count = ({ collection, end, most }: (typeof ends)[number]): string =>
    `FOR e IN ${writer.bind("@edges", collection)} LIMIT ${most} COLLECT id = e.${end} WITH COUNT INTO edges ` +
    `SORT edges DESC, id LIMIT ${10 * HUBS} RETURN { id, edges, home: SPLIT(id, "/")[0] }`;
  const homes = writer.bind("homes", scope.vertexCollections);
  const query = writer.finish(
    ...fromEach("ends", ends, count),
    `LET hubs = (FOR end IN ends FILTER end.home IN ${homes} COLLECT id = end.id AGGREGATE edges = SUM(end.edges) SORT edges DESC, id LIMIT ${2 * HUBS} RETURN id)`,
    `LET strays = (FOR end IN ends FILTER end.home NOT IN ${homes} COLLECT home = end.home AGGREGATE id = MIN(end.id) RETURN id)`,
    "RETURN { hubs, strays }",
  );
  return readBounded(db, query, signal);
}

/** Grows from `seeds` in rounds. Neighbours that several share come first, then each vertex's in turn. */
async function growFrom({ db, scope, signal }: Search, seeds: string[], size: number): Promise<string[]> {
  const chosen = new Set(seeds);
  let latest = seeds;
  for (let round = 0; round < MAX_ROUNDS && latest.length > 0 && chosen.size < size; round++) {
    const candidates = new Map<string, { shared: number; turn: number }>();
    for (const list of await listNeighbours(db, scope, latest, signal)) {
      for (const [turn, id] of list.filter((other) => !chosen.has(other)).entries())
        candidates.set(id, { shared: (candidates.get(id)?.shared ?? 0) + 1, turn });
    }
    latest = [...candidates]
      .sort(([, a], [, b]) => b.shared - a.shared || a.turn - b.turn)
      .slice(0, size - chosen.size)
      .map(([id]) => id);
    for (const id of latest) chosen.add(id);
  }
  return [...chosen];
}

/** The vertices with the edges among them, leaving out those that have none. */
async function joined(search: Search, vertices: GraphRows["vertices"]): Promise<GraphRows> {
  const { edges } = await edgesBetween(
    search,
    vertices.map(([id]) => id),
    [],
    { limits: FEW_READS },
  );
  const ends = new Set(edges.flatMap(([, from, to]) => [from, to]));
  return { vertices: vertices.filter(([id]) => ends.has(id)), edges };
}

/**
 * Up to `size` vertices: the hubs if they are well joined to one another, and else the greatest few with their
 * neighbours. `sizes` has the number of documents of each edge collection.
 */
export async function bestConnectedPart(search: Search, sizes: number[], size: number): Promise<Finding> {
  const { db, scope, signal } = search;
  const read = async (vertexIds: string[]): Promise<GraphRows["vertices"]> =>
    (await readRows(db, scope, { vertexIds, edgeIds: [] }, scope.vertexCollections, signal)).vertices;
  const found = await findHubs(search, sizes);
  const outside = outsideOf(scope, found.strays);
  // Some may be missing, and known only from their edges.
  const hubs = (await read(found.hubs)).slice(0, Math.min(size, HUBS));
  if (hubs.length === 0) return { vertices: [], edges: [], outside };
  const core = await joined(search, hubs);
  const pairs = new Set(
    core.edges.flatMap(([, from, to]) => (from === to ? [] : [from, to].sort().join("\n"))),
  );
  if (pairs.size >= CORE_DENSITY * hubs.length) return { ...core, outside };
  const seeds = hubs.slice(0, Math.min(SEEDS, Math.ceil(size / 10))).map(([id]) => id);
  return { ...(await joined(search, await read(await growFrom(search, seeds, size)))), outside };
}
