import type { Query } from "@/lib/domain/aql/aql";
import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import type { Cut, Finding, FoundPath, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { boundsFor, explainFailure, isOutOfTime } from "./run-bounded";

interface Bounds {
  vertices: number;
  paths: number;
  /** Small batches lose less when time runs out. */
  batchSize: number;
}

/** Reads paths until one would pass a bound, or time runs out, and draws those that it has by then. */
export async function gatherPaths(
  db: Connection,
  query: Query,
  bounds: Bounds,
  signal?: AbortSignal,
): Promise<Finding & { paths: FoundPath[] }> {
  const vertices = new Map<string, GraphRows["vertices"][number]>();
  const edges = new Map<string, GraphRows["edges"][number]>();
  const paths: FoundPath[] = [];

  function add(path: GraphRows & { weight?: number }): Cut | undefined {
    const ids = path.vertices.map(([id]) => id);
    if (paths.length === bounds.paths) return "paths";
    if (vertices.size + new Set(ids.filter((id) => !vertices.has(id))).size > bounds.vertices)
      return "vertices";
    if (edges.size + path.edges.length > MAX_EDGES) return "edges";
    for (const vertex of path.vertices) vertices.set(vertex[0], vertex);
    for (const edge of path.edges) edges.set(edge[0], edge);
    paths.push({ vertices: ids, edges: path.edges.map(([id]) => id), weight: path.weight });
    return undefined;
  }

  async function read(): Promise<Cut | undefined> {
    const options = { ...boundsFor(signal), stream: true, batchSize: bounds.batchSize };
    for await (const { result } of db.batches<GraphRows>(query, options)) {
      for (const path of result) {
        const cut = add(path);
        if (cut) return cut;
      }
    }
    return undefined;
  }

  const cut = await read().catch((error): Cut =>
    isOutOfTime(error) && paths.length > 0 ? "time" : explainFailure(error),
  );
  return { vertices: [...vertices.values()], edges: [...edges.values()], paths, cut };
}
