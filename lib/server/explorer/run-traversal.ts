import { MAX_WALKS, withinLimits } from "@/lib/domain/explorer/limits";
import type { Scope } from "@/lib/domain/explorer/scope";
import { findsPaths, type Traversal } from "@/lib/domain/explorer/traversal";
import { traversalQuery, walksPaths } from "@/lib/domain/explorer/traversal-query";
import { refuse } from "@/lib/domain/failure/failure";
import { collectionOf, rowsOfDocuments, type Finding, type GraphRows } from "@/lib/domain/graph/scene/graph";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { findRoutes } from "./find-routes";
import { gatherPaths, readPaths, type Gathered } from "./gather-paths";
import { ifLeadsOutside, LinkReader } from "./link-reader";
import { overview } from "./overview";
import type { Search } from "./read-sides";
import { readBounded, withinDeadline } from "./run-bounded";
import { unlessPilingUp } from "./runaway-searches";
import { commonBySteps, reachBySteps, walkBySteps } from "./walk-by-steps";

const WALKS_PER_BATCH = 1000;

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

/** Draws the ends too, although no path was found. */
function withEnds({ paths, ...found }: Gathered, ends: GraphRows["vertices"], traversal: Traversal): Finding {
  const { mode, limit, minDepth } = traversal;
  const walked = paths.filter(({ vertices }) => vertices.length > 0);
  const vertices = [...new Map([...found.vertices, ...ends])].slice(
    0,
    Math.max(limit, found.vertices.length),
  );
  if (findsPaths(traversal)) return { ...found, vertices, paths: walked };
  const matches = [...new Set(walked.flatMap(({ vertices }) => vertices.slice(-1)))];
  return { ...found, vertices, matches: mode === "common" || minDepth > 1 ? matches : undefined };
}

async function traverse(search: Search, traversal: Traversal): Promise<Finding> {
  const { db, scope, signal } = search;
  const { mode, starts, target, limit } = traversal;
  const ends = await readEnds(db, scope, traversal);
  if (findsPaths(traversal)) {
    const endAt = (id?: string): (typeof ends)[number] => ends.find(([end]) => end === id)!;
    return withEnds(await findRoutes(search, traversal, [endAt(starts[0]), endAt(target)]), ends, traversal);
  }
  const visitsVertices = mode === "reach" && !walksPaths(traversal);
  const bounds = { paths: MAX_WALKS, vertices: limit };

  async function byQuery(): Promise<Finding> {
    const query = traversalQuery(scope, traversal, "rows");
    if (visitsVertices) return withinLimits(await readBounded(db, query, signal), limit);
    return withEnds(
      await gatherPaths(readPaths(db, query, WALKS_PER_BATCH, signal), bounds),
      ends,
      traversal,
    );
  }

  async function bySteps(reader: LinkReader): Promise<Finding> {
    if (visitsVertices) return reachBySteps(reader, ends, traversal);
    const paths = mode === "common" ? commonBySteps(reader, ends) : walkBySteps(reader, ends, traversal);
    return withEnds(await gatherPaths(paths, bounds), ends, traversal);
  }

  async function walk(): Promise<Finding> {
    const reader = new LinkReader(search, traversal);
    return { ...(await bySteps(reader)), outside: reader.outside, isWalked: true };
  }

  return byQuery().catch(ifLeadsOutside(walk));
}

export function runTraversal(
  db: Connection,
  scope: Scope,
  traversal: Traversal,
  abort?: AbortSignal,
): Promise<Finding> {
  return withinDeadline(abort, (signal) =>
    traversal.starts.length === 0
      ? overview(db, scope, traversal.limit, signal)
      : unlessPilingUp(db, stringifyJson([scope.graph, traversal]), signal, () =>
          traverse({ db, scope, signal }, traversal),
        ),
  );
}
