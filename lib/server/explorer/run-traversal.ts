import { MAX_WALKS, withinLimits } from "@/lib/domain/explorer/limits";
import type { Scope } from "@/lib/domain/explorer/scope";
import { findsPaths, type Traversal } from "@/lib/domain/explorer/traversal";
import { traversalQuery, walksPaths } from "@/lib/domain/explorer/traversal-query";
import { refuse } from "@/lib/domain/failure/failure";
import { collectionOf, rowsOfDocuments, type Finding, type GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { gatherPaths } from "./gather-paths";
import { overview } from "./overview";
import { readBounded } from "./run-bounded";

/** The starts and the target. AQL would answer for a missing one with no more than a warning. */
async function readEnds(
  db: Connection,
  scope: Scope,
  { mode, starts, target }: Traversal,
): Promise<GraphRows["vertices"]> {
  const ids = mode === "reach" ? starts : [...starts, target];
  const isInGraph = (id: string): boolean => scope.vertexCollections.includes(collectionOf(id));
  const found = await readDocuments(db, ids.filter(isInGraph));
  const missing = ids.find((id) => !found.has(id));
  if (missing === undefined) return rowsOfDocuments([...found.values()], []).vertices;
  const collection = collectionOf(missing);
  const reason = !collection
    ? "An id has the form collection/key. "
    : isInGraph(missing)
      ? ""
      : `${collection} is not one of its vertex collections${scope.whole ? "" : " that you may read"}. `;
  return refuse("not-found", `There is no vertex “${missing}” in ${scope.graph}.`, {
    advice: `${reason}Search for one by its name or key.`,
    field: starts.includes(missing) ? "starts" : "target",
  });
}

export async function runTraversal(
  db: Connection,
  scope: Scope,
  traversal: Traversal,
  signal?: AbortSignal,
): Promise<Finding> {
  const { mode, limit, minDepth } = traversal;
  if (traversal.starts.length === 0) return overview(db, scope, limit, signal);
  const ends = await readEnds(db, scope, traversal);
  const query = traversalQuery(scope, traversal, "rows");
  if (mode === "reach" && !walksPaths(traversal))
    return withinLimits(await readBounded(db, query, signal), limit);

  const listed = findsPaths(traversal);
  const bounds = listed ? { paths: traversal.paths, batchSize: 5 } : { paths: MAX_WALKS, batchSize: 1000 };
  const { paths, ...found } = await gatherPaths(db, query, { ...bounds, vertices: limit }, signal);
  const walked = paths.filter(({ vertices }) => vertices.length > 0);
  const vertices = [...new Map([...found.vertices, ...ends])].slice(
    0,
    Math.max(limit, found.vertices.length),
  );
  if (listed) return { ...found, vertices, paths: walked };
  const matches = [...new Set(walked.flatMap(({ vertices }) => vertices.slice(-1)))];
  return { ...found, vertices, matches: mode === "common" || minDepth > 1 ? matches : undefined };
}
