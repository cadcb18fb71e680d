import {
  MAX_EDGES,
  MAX_VERTICES,
  type AnalysisProgress,
  type AnalysisRequest,
} from "@/lib/domain/analysis/analysis";
import { CompactGraph } from "@/lib/domain/analysis/compact-graph";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { scopeOf, type Scope } from "@/lib/domain/explorer/scope";
import { refuse } from "@/lib/domain/failure/failure";
import { formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import type { JobTask } from "@/lib/server/worker/job";

export const EDGE_BATCH = 10_000;

export interface MeasuredPart extends Pick<Scope, "vertexCollections" | "edgeCollections"> {
  closed: string[];
}

/** The collections to measure: those asked for, as far as the user may read them. */
export async function readMeasuredPart(db: Connection, request: AnalysisRequest): Promise<MeasuredPart> {
  const [whole, readable] = await Promise.all([readGraph(db, request.graph), listCollections(db)]);
  const { along, collection } = request;
  const edgeDefinitions = whole.edgeDefinitions.filter((each) => along?.includes(each.collection) ?? true);
  const defined = edgeDefinitions.map((each) => each.collection);
  const unknown = along?.find((name) => !defined.includes(name));
  if (unknown !== undefined) refuse("invalid", `${unknown} is not an edge collection of ${request.graph}.`);
  const graph = along ? { ...whole, edgeDefinitions, orphanCollections: [] } : whole;
  const { vertexCollections, edgeCollections } = scopeOf(graph, readable);
  const open = [...vertexCollections, ...edgeCollections];
  const closed = [...vertexCollectionsOf(graph), ...defined].filter((name) => !open.includes(name));
  if (open.length === 0 && closed.length > 0)
    refuse("forbidden", `You may read none of these collections: ${closed.join(", ")}.`);
  if (collection !== undefined && !vertexCollections.includes(collection))
    refuse("invalid", `${collection} is not among the vertex collections that are measured.`);
  return { vertexCollections, edgeCollections, closed };
}

function checkSize(vertices: number, edges: number, limits: [vertices: number, edges: number]): void {
  for (const [what, count, limit] of [
    ["vertices", vertices, limits[0]],
    ["edges", edges, limits[1]],
  ] as const) {
    if (count > limit)
      refuse(
        "limit",
        `At most ${formatNumber(limit)} ${what} are measured, and this has ${formatNumber(count)}.`,
        {
          advice: "Choose fewer edge collections.",
        },
      );
  }
}

/** Streams the keys and the edges' ends, and holds no document. */
export async function loadGraph(
  db: Connection,
  { vertexCollections, edgeCollections }: MeasuredPart,
  { signal, report }: JobTask<AnalysisProgress>,
  limits: [vertices: number, edges: number] = [MAX_VERTICES, MAX_EDGES],
): Promise<CompactGraph> {
  const countsOf = (names: string[]): Promise<number[]> =>
    Promise.all(names.map((name) => countDocuments(db, name)));
  const [vertexCounts, edgeCounts] = await Promise.all([
    countsOf(vertexCollections),
    countsOf(edgeCollections),
  ]);
  const [vertices = 0, edges = 0] = [vertexCounts, edgeCounts].map((counts) =>
    counts.reduce((a, b) => a + b, 0),
  );
  checkSize(vertices, edges, limits);
  const graph = new CompactGraph(edges);

  function advance(collection: string): void {
    // The collections may have grown since they were counted.
    checkSize(graph.size, graph.edgeCount, limits);
    const done = graph.size + graph.edgeCount + graph.dangling;
    report?.({ done, total: vertices + edges, text: `Reading ${collection}…` });
  }

  for (const [at, name] of vertexCollections.entries()) {
    const keys = graph.beginCollection(name, vertexCounts[at]);
    const query = aql`FOR vertex IN ${collectionRef(name)} RETURN vertex._key`;
    for await (const batch of streamRows<string>(db, query, 2 * EDGE_BATCH, signal)) {
      for (const key of batch) keys.add(key);
      advance(name);
    }
  }
  for (const name of edgeCollections) {
    const query = aql`FOR edge IN ${collectionRef(name)} RETURN [edge._from, edge._to]`;
    for await (const batch of streamRows<[string, string]>(db, query, EDGE_BATCH, signal)) {
      graph.addEdges(batch);
      advance(name);
    }
  }
  return graph;
}
