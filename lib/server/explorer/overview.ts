import { outsideOf } from "@/lib/domain/explorer/left-out";
import { withinLimits } from "@/lib/domain/explorer/limits";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { fromEach, wholeGraphQuery } from "@/lib/domain/explorer/sample-query";
import type { Scope } from "@/lib/domain/explorer/scope";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { expand } from "./expand";
import { readBounded } from "./run-bounded";

const SAMPLE_VERTICES = 60;
const SAMPLED_EDGES = 3000;
const SEEDS = 3;

/** Seeds have a fair number of edges: enough to make a picture, and too few to make a tangle. Strays lie outside the scope. */
function findSeeds(
  db: Connection,
  scope: Scope,
  signal?: AbortSignal,
): Promise<{ seeds: string[]; strays: string[] }> {
  const writer = new QueryWriter(scope);
  const sample = (collection: string): string =>
    `FOR e IN ${writer.bind("@edges", collection)} LIMIT ${SAMPLED_EDGES} RETURN [e._from, e._to]`;
  const homes = writer.bind("homes", scope.vertexCollections);
  const query = writer.finish(
    ...fromEach("pairs", scope.edgeCollections, sample),
    `LET ends = (FOR id IN FLATTEN(pairs) COLLECT seed = id WITH COUNT INTO edges RETURN { seed, edges, home: SPLIT(seed, "/")[0] })`,
    `LET seeds = (FOR end IN ends FILTER end.home IN ${homes} SORT ABS(end.edges - 20), end.seed LIMIT ${SEEDS} RETURN end.seed)`,
    `LET strays = (FOR end IN ends FILTER end.home NOT IN ${homes} COLLECT home = end.home AGGREGATE id = MIN(end.seed) RETURN id)`,
    "RETURN { seeds, strays }",
  );
  return readBounded(db, query, signal);
}

/** What to show when no start is chosen: the whole graph if it is within the limit, or else a connected piece. */
export async function overview(
  db: Connection,
  scope: Scope,
  limit: number,
  signal?: AbortSignal,
): Promise<Finding> {
  const counts = await Promise.all(scope.vertexCollections.map((name) => countDocuments(db, name)));
  const total = counts.reduce((sum, count) => sum + count, 0);
  const stored = (part: Scope, most: number): Promise<GraphRows> =>
    readBounded(db, wholeGraphQuery(new QueryWriter(part), part, most), signal);
  if (total <= limit) {
    const all = await stored(scope, limit);
    const ends = all.edges.flatMap(([, from, to]) => [from, to]);
    return { ...withinLimits(all, limit), outside: outsideOf(scope, ends) };
  }

  const size = Math.min(limit, SAMPLE_VERTICES);
  const { seeds: ids, strays } = await findSeeds(db, scope, signal);
  const piece = await expand(db, { scope, ids, drawn: [], direction: "any", limit: size }, signal);
  const rows = piece.vertices.length > 0 ? piece : await stored({ ...scope, edgeCollections: [] }, size);
  return {
    ...withinLimits(rows, size),
    cut: "vertices",
    sampleOf: total,
    outside: piece.outside ?? outsideOf(scope, strays),
  };
}
