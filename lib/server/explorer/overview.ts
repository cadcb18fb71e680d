import { outsideOf } from "@/lib/domain/explorer/left-out";
import { withinLimits } from "@/lib/domain/explorer/limits";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { wholeGraphQuery } from "@/lib/domain/explorer/sample-query";
import type { Scope } from "@/lib/domain/explorer/scope";
import type { Finding, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { bestConnectedPart } from "./best-connected-part";
import { readBounded } from "./run-bounded";

const PART_VERTICES = 80;

/** What to show when no start is chosen: the whole graph if it is within the limit, or else its best connected part. */
export async function overview(
  db: Connection,
  scope: Scope,
  limit: number,
  signal?: AbortSignal,
): Promise<Finding> {
  const countAll = (names: string[]): Promise<number[]> =>
    Promise.all(names.map((name) => countDocuments(db, name)));
  const total = (await countAll(scope.vertexCollections)).reduce((sum, count) => sum + count, 0);
  const stored = (part: Scope, most: number): Promise<GraphRows> =>
    readBounded(db, wholeGraphQuery(new QueryWriter(part), part, most), signal);
  if (total <= limit) {
    const all = await stored(scope, limit);
    const ends = all.edges.flatMap(([, from, to]) => [from, to]);
    return { ...withinLimits(all, limit), outside: outsideOf(scope, ends) };
  }

  const size = Math.min(limit, PART_VERTICES);
  const { outside, ...part } = await bestConnectedPart(
    { db, scope, signal },
    await countAll(scope.edgeCollections),
    size,
  );
  const rows = part.vertices.length > 0 ? part : await stored({ ...scope, edgeCollections: [] }, size);
  return { ...withinLimits(rows, size), cut: "vertices", sampleOf: total, outside };
}
