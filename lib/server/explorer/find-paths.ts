import { pathsWanted } from "@/lib/domain/explorer/path-queries";
import type { Traversal } from "@/lib/domain/explorer/traversal";
import { traversalQuery } from "@/lib/domain/explorer/traversal-query";
import { gatherPaths, readPaths, type Gathered, type PathRows } from "./gather-paths";
import type { Search } from "./read-sides";

/** The server finds all that a query asks for before it answers, so more are asked for only when they are needed. */
const SPARE_PATHS = [0, 100];
/** Small batches lose less when time runs out. */
const BATCH_SIZE = 5;

/** Gathers as many of `paths` as the traversal lists, passing over those through a missing vertex. */
export async function listPaths(
  paths: AsyncIterable<PathRows>,
  traversal: Traversal,
): Promise<{ found: Gathered; broken: number }> {
  let broken = 0;
  async function* whole(): AsyncGenerator<PathRows> {
    let left = pathsWanted(traversal);
    for await (const path of paths) {
      if (path.vertices.some(([id]) => !id)) broken++;
      else {
        yield path;
        if (--left === 0) return;
      }
    }
  }
  const found = await gatherPaths(whole(), { paths: traversal.paths, vertices: traversal.limit });
  return { found, broken };
}

/** Undefined where paths through missing vertices hide those that are wanted. */
export async function findPaths(
  { db, scope, signal }: Search,
  traversal: Traversal,
): Promise<Gathered | undefined> {
  const wanted = pathsWanted(traversal);
  for (const spare of SPARE_PATHS) {
    const query = traversalQuery(scope, traversal, "rows", spare);
    const { found, broken } = await listPaths(readPaths(db, query, BATCH_SIZE, signal), traversal);
    const { length } = found.paths;
    if (found.cut || length === wanted) return found;
    if (length + broken === wanted + spare) continue;
    // The server offers no longer paths in place of shortest ones that are all broken.
    return traversal.mode === "all-shortest" && length === 0 && broken > 0 ? undefined : found;
  }
  return undefined;
}
