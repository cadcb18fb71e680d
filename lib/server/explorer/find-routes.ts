import { hasPathFilters } from "@/lib/domain/explorer/path-queries";
import type { Traversal } from "@/lib/domain/explorer/traversal";
import type { GraphRows } from "@/lib/domain/graph/scene/graph";
import { deadEndsNear } from "./dead-ends";
import { findPaths, listPaths } from "./find-paths";
import type { Gathered } from "./gather-paths";
import { ifLeadsOutside, LinkReader, TooFarError } from "./link-reader";
import { withParallelEdges } from "./parallel-edges";
import { pathsBySteps } from "./paths-by-steps";
import type { Search } from "./read-sides";
import { isOutOfTime } from "./run-bounded";

type Vertex = GraphRows["vertices"][number];

/** AQL's path searches take no filter, and count each parallel edge as another path. Then the explorer walks. */
async function search(within: Search, traversal: Traversal, ends: [Vertex, Vertex]): Promise<Gathered> {
  const isFiltered = hasPathFilters(traversal);
  const asked = isFiltered
    ? undefined
    : await findPaths(within, traversal).catch(ifLeadsOutside(async () => undefined));
  if (asked?.isComplete) return asked.found;

  const walkedFor = isFiltered ? "filters" : asked && "parallel edges";
  const reader = new LinkReader(within, traversal, ends, walkedFor);
  try {
    const { found } = await listPaths(pathsBySteps(reader, ends, traversal), traversal);
    if (asked && found.paths.length < asked.found.paths.length) return { ...asked.found, cut: found.cut };
    return { ...found, outside: reader.outside, isWalked: true, walkedFor };
  } catch (error) {
    if (!asked || !(error instanceof TooFarError || isOutOfTime(error))) throw error;
    return { ...asked.found, cut: isOutOfTime(error) ? "time" : "edges" };
  }
}

/** With no time left, the routes matter more than what is added to them. */
function unlessOutOfTime(error: unknown): undefined {
  if (!isOutOfTime(error)) throw error;
  return undefined;
}

/** The shortest of the allowed routes. A route is a sequence of vertices, whichever parallel edges join them. */
export async function findRoutes(
  within: Search,
  traversal: Traversal,
  ends: [start: Vertex, target: Vertex],
): Promise<Gathered> {
  const found = await search(within, traversal, ends);
  const counted =
    traversal.mode === "shortest"
      ? found
      : await withParallelEdges(within, traversal, found).catch(unlessOutOfTime);
  return {
    ...(counted ?? { ...found, cut: "time" }),
    outside: found.outside ?? (await deadEndsNear(within, traversal, found.paths).catch(unlessOutOfTime)),
  };
}
