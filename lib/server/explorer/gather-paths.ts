import type { Query } from "@/lib/domain/aql/aql";
import { MAX_EDGES, MAX_SECONDS } from "@/lib/domain/explorer/limits";
import type { Cut, Finding, FoundPath, GraphRows } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { TooFarError } from "./link-reader";
import { boundsFor, isOutOfTime } from "./run-bounded";

export type PathRows = GraphRows & { weight?: number };
export type Gathered = Finding & { paths: FoundPath[] };

export async function* readPaths(
  db: Connection,
  query: Query,
  batchSize: number,
  signal?: AbortSignal,
): AsyncGenerator<PathRows> {
  for await (const { result } of db.batches<PathRows>(query, {
    ...boundsFor(signal),
    stream: true,
    batchSize,
    ttl: MAX_SECONDS,
  }))
    yield* result;
}

/** Takes paths until one would pass a bound, or time runs out, and draws those that it has by then. */
export async function gatherPaths(
  source: AsyncIterable<PathRows>,
  bounds: { vertices: number; paths: number },
): Promise<Gathered> {
  const vertices = new Map<string, GraphRows["vertices"][number]>();
  const edges = new Map<string, GraphRows["edges"][number]>();
  const paths: FoundPath[] = [];

  function add(path: PathRows): Cut | undefined {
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
    for await (const path of source) {
      const cut = add(path);
      if (cut) return cut;
    }
    return undefined;
  }

  const cut = await read().catch((error: unknown): Cut => {
    if (paths.length > 0 && isOutOfTime(error)) return "time";
    if (paths.length > 0 && error instanceof TooFarError) return "edges";
    throw error;
  });
  return { vertices: [...vertices.values()], edges: [...edges.values()], paths, cut };
}
