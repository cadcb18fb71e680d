import { pathsWanted } from "@/lib/domain/explorer/path-queries";
import type { Traversal } from "@/lib/domain/explorer/traversal";
import { traversalQuery } from "@/lib/domain/explorer/traversal-query";
import { gatherPaths, readPaths, type Gathered, type PathRows } from "./gather-paths";
import type { Search } from "./read-sides";

/** The server finds all that a query asks for before it answers, so more are asked for only when they are needed. */
const SPARE_PATHS = [0, 100];
/** Small batches lose less when time runs out. */
const BATCH_SIZE = 5;

/** Gathers as many routes as the traversal lists, passing over paths through a missing vertex. */
export async function listPaths(
  paths: AsyncIterable<PathRows>,
  traversal: Traversal,
): Promise<{ found: Gathered; broken: number; repeated: number }> {
  let [broken, repeated] = [0, 0];
  async function* routes(): AsyncGenerator<PathRows> {
    const given = new Set<string>();
    for await (const path of paths) {
      const ids = path.vertices.map(([id]) => id);
      if (ids.some((id) => !id)) broken++;
      else if (given.has(ids.join(" "))) repeated++;
      else {
        yield path;
        if (given.add(ids.join(" ")).size === pathsWanted(traversal)) return;
      }
    }
  }
  const found = await gatherPaths(routes(), { paths: traversal.paths, vertices: traversal.limit });
  return { found, broken, repeated };
}

/**
 * Asks the server. Undefined where paths through missing vertices hide those that are wanted, and not complete
 * where parallel edges do.
 */
export async function findPaths(
  { db, scope, signal }: Search,
  traversal: Traversal,
): Promise<{ found: Gathered; isComplete: boolean } | undefined> {
  const wanted = pathsWanted(traversal);
  for (const spare of SPARE_PATHS) {
    const query = traversalQuery(scope, traversal, "rows", spare);
    const { found, broken, repeated } = await listPaths(readPaths(db, query, BATCH_SIZE, signal), traversal);
    const { length } = found.paths;
    if (found.cut || length === wanted) return { found, isComplete: true };
    if (length + broken + repeated === wanted + spare) {
      // Parallel edges multiply with each hop, so no number of spare paths would be enough.
      if (repeated > 0) return { found, isComplete: false };
      continue;
    }
    // The server offers no longer paths in place of shortest ones that are all broken.
    return traversal.mode === "all-shortest" && length === 0 && broken > 0
      ? undefined
      : { found, isComplete: true };
  }
  return undefined;
}
