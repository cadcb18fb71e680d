import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import type { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { reversed, sidesOf, type Side } from "@/lib/domain/explorer/sides";
import type { Condition } from "@/lib/domain/filter/condition";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import { readSides, type Search } from "./read-sides";

type EdgeRows = GraphRows["edges"];

/** How many edges are read of one side. */
export interface ReadLimits {
  /** Of all `count` vertices at once. Beyond it they are read one by one, which costs a cluster a round trip each. */
  together: (count: number) => number;
  /** Of each vertex, in the rounds that follow. Each round comes from the other end than the one before. */
  rounds: number[];
}

const USUAL: ReadLimits = {
  together: (count) => 10_000 + 200 * count,
  rounds: [2000, 2000, 50_000, 50_000],
};
/** It ends only when every edge has been found. */
export const EXHAUSTIVE: ReadLimits = { ...USUAL, rounds: [...USUAL.rounds, Number.MAX_SAFE_INTEGER] };

interface Wanted {
  sides?: Side[];
  filters?: Condition[];
  limits?: ReadLimits;
}

/**
 * The edges between one of `ids` and any of `ids` or `drawn`. A hub's are looked up from their other ends, so only
 * those from hub to hub can be missed. It reads no vertex, so an edge that leads out of the graph does no harm.
 */
export async function edgesBetween(
  search: Search,
  ids: string[],
  drawn: string[],
  { sides = sidesOf(search.scope, "any"), filters = [], limits = USUAL }: Wanted = {},
): Promise<Pick<Finding, "edges" | "hubs">> {
  if (ids.length === 0) return { edges: [] };
  const found = new Map<string, EdgeRows[number]>();
  const hubs = new Set<string>();

  /** Each row is how many edges were read, and those among them that end at one of `targets`. */
  async function read(
    from: Side[],
    targets: string[],
    loop: (writer: QueryWriter, rowOf: (nearIs: string, most: number) => string) => string,
  ): Promise<number[][]> {
    const lists = await readSides<[number, EdgeRows]>(
      search,
      from,
      (writer, { collection, near, far }) => {
        const isWanted = [`HAS(targets, e.${far})`, writer.all("e", filters)].filter(Boolean).join(" AND ");
        return loop(
          writer,
          (nearIs, most) => `
            LET read = (
              FOR e IN ${writer.bind("@edges", collection)} FILTER e.${near} ${nearIs} LIMIT ${most}
              RETURN ${isWanted} ? ${writer.edge("e")} : null)
            RETURN [LENGTH(read), read[* FILTER CURRENT != null LIMIT ${MAX_EDGES}]]`,
        );
      },
      (writer) => `LET targets = ZIP(${writer.bind("targets", targets)}, @targets)`,
    );
    for (const [, edges] of lists.flat()) for (const edge of edges) found.set(edge[0], edge);
    return lists.map((rows) => rows.map(([count]) => count));
  }

  async function readOneByOne(side: Side, sources: string[], targets: string[], round = 0): Promise<void> {
    const most = limits.rounds[round];
    if (most === undefined) return targets.forEach((id) => hubs.add(id));
    const [counts = []] = await read(
      [side],
      targets,
      (writer, rowOf) => `FOR id IN ${writer.bind("ids", sources)} ${rowOf("== id", most)}`,
    );
    const unfinished = sources.filter((_, index) => counts[index] === most);
    if (unfinished.length > 0 && found.size < MAX_EDGES)
      await readOneByOne(reversed(side), targets, unfinished, round + 1);
  }

  const all = [...new Set([...ids, ...drawn])];
  const most = limits.together(ids.length);
  const counts = await read(sides, all, (writer, rowOf) => rowOf(`IN ${writer.bind("ids", ids)}`, most));
  for (const [index, side] of sides.entries())
    if (counts[index]?.[0] === most && found.size < MAX_EDGES) await readOneByOne(side, ids, all);

  const places = new Map(all.map((id, index) => [id, index]));
  const placeOf = ([, from, to]: EdgeRows[number]): number => Math.min(places.get(from)!, places.get(to)!);
  const edges = [...found.values()].sort((a, b) => placeOf(a) - placeOf(b));
  return { edges, hubs: hubs.size > 0 ? [...hubs] : undefined };
}
