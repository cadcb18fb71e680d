import { groupBy } from "@/lib/domain/collections/group-by";
import { MAX_COUNTED_NEIGHBOURS } from "@/lib/domain/explorer/limits";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { EACH_VERTEX_ONCE } from "@/lib/domain/explorer/reach-query";
import { fromEach } from "@/lib/domain/explorer/sample-query";
import type { Scope } from "@/lib/domain/explorer/scope";
import { DEFAULT_TRAVERSAL } from "@/lib/domain/explorer/traversal";
import type { Connection } from "@/lib/server/arango/connection";
import { ifLeadsOutside, LinkReader } from "./link-reader";
import type { Search } from "./read-sides";
import { readBounded } from "./run-bounded";

const EDGES_PER_LIST = 5000;

export interface NeighbourCount {
  collection: string;
  direction: "outbound" | "inbound";
  edges: number;
}

/** A vertex's edges by collection and direction, counted on the edge index. */
export async function countEdges(
  db: Connection,
  scope: Scope,
  id: string,
  signal?: AbortSignal,
): Promise<NeighbourCount[]> {
  const writer = new QueryWriter(scope);
  const countsOf = (collection: string): string => {
    const count = (end: string): string =>
      `FIRST(FOR e IN ${writer.bind("@edges", collection)} FILTER e.${end} == ${writer.bind("id", id)} COLLECT WITH COUNT INTO found RETURN found)`;
    return `RETURN [${count("_from")}, ${count("_to")}]`;
  };
  const query = writer.finish(...fromEach("counts", scope.edgeCollections, countsOf), "RETURN counts");
  const counts = await readBounded<[number, number][]>(db, query, signal);
  return scope.edgeCollections
    .flatMap((collection, index): NeighbourCount[] => [
      { collection, direction: "outbound", edges: counts[index]?.[0] ?? 0 },
      { collection, direction: "inbound", edges: counts[index]?.[1] ?? 0 },
    ])
    .filter(({ edges }) => edges > 0);
}

/** A hub must not crowd out the others' edges, so a list that has too many is halved. */
async function listBySteps(search: Search, ids: string[]): Promise<string[][]> {
  const reader = new LinkReader(search, DEFAULT_TRAVERSAL);
  const links = groupBy(await reader.read(ids, { most: EDGES_PER_LIST }), ({ near }) => near);
  if (reader.isCut && ids.length > 1) {
    const half = ids.length >> 1;
    return [
      ...(await listBySteps(search, ids.slice(0, half))),
      ...(await listBySteps(search, ids.slice(half))),
    ];
  }
  return ids.map((id) => {
    const others = new Set(links.get(id)?.map(({ vertex }) => vertex[0]));
    others.delete(id);
    return [...others].slice(0, MAX_COUNTED_NEIGHBOURS + 1);
  });
}

/** For each of `ids`, its neighbours: all, or one more than are ever counted. */
export async function listNeighbours(
  db: Connection,
  scope: Scope,
  ids: string[],
  signal?: AbortSignal,
): Promise<string[][]> {
  if (scope.edgeCollections.length === 0) return ids.map(() => []);
  const writer = new QueryWriter(scope);
  const neighbours = `FOR v IN 1 ${writer.from("any", "id")} ${EACH_VERTEX_ONCE} FILTER v != null LIMIT ${MAX_COUNTED_NEIGHBOURS + 1} RETURN v._id`;
  const query = writer.finish(`RETURN (FOR id IN ${writer.bind("ids", ids)} RETURN (${neighbours}))`);
  return readBounded<string[][]>(db, query, signal).catch(
    ifLeadsOutside(() => listBySteps({ db, scope, signal }, ids)),
  );
}
