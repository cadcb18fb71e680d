import {
  WHOLE_MEASURES,
  type Analysis,
  type AnalysisProgress,
  type AnalysisRequest,
  type Named,
  type StoredAnalysisRequest,
} from "@/lib/domain/analysis/analysis";
import type { CompactGraph } from "@/lib/domain/analysis/compact-graph";
import { measureGraph, type Measurement } from "@/lib/domain/analysis/measure-graph";
import { rank } from "@/lib/domain/analysis/rank";
import { captionOf } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { refuse } from "@/lib/domain/failure/failure";
import { formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { applyInBatches, type BatchProgress, type BatchResult } from "@/lib/server/changes/apply-in-batches";
import { readIdentities } from "@/lib/server/changes/read-documents";
import type { Job, JobTask } from "@/lib/server/worker/job";
import { loadGraph, readMeasuredPart, type MeasuredPart } from "./load-graph";
import { changesStoring, checkStorable } from "./store-values";

/** While values are written, it says how far that has got. */
export type StoreProgress = AnalysisProgress & Partial<BatchProgress>;

export type StoredAnalysis = BatchResult & { analysis: Analysis };

const REPORT_EVERY_MS = 100;

async function measure(
  db: Connection,
  request: AnalysisRequest,
  part: MeasuredPart,
  task: JobTask<AnalysisProgress>,
): Promise<[CompactGraph, Measurement]> {
  if (request.measure === "similarity") {
    if (!request.like) refuse("invalid", "Name the vertex to compare with.", { field: "like" });
    if ((await readIdentities(db, [request.like])).size === 0)
      refuse("not-found", `There is no vertex ${request.like}.`, { field: "like" });
  }
  const graph = await loadGraph(db, part, task);
  let reportedAt = 0;
  const measurement = measureGraph(graph, request, (done) => {
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    task.report?.({ done, total: 1, text: "Measuring…" });
    task.signal?.throwIfAborted();
  });
  return [graph, measurement];
}

async function describe(
  db: Connection,
  request: AnalysisRequest,
  { closed, vertexCollections }: MeasuredPart,
  [graph, measurement]: [CompactGraph, Measurement],
): Promise<Analysis> {
  const ranking = rank(graph, measurement, request);
  const { modularity, sampled, neighbours } = measurement;
  const like =
    neighbours === undefined ? undefined : { id: request.like!, caption: request.like!, neighbours };
  const members = ranking.groups?.flatMap((group) => group.members) ?? [];
  const listed: Named[] = [...ranking.top, ...members, ...(like ? [like] : [])];
  const documents = await readIdentities(
    db,
    listed.map(({ id }) => id),
  );
  for (const vertex of listed)
    if (documents.has(vertex.id)) vertex.caption = captionOf(documents.get(vertex.id)!);
  const { size: vertices, edgeCount: edges, dangling } = graph;
  const collections = request.collection === undefined ? vertexCollections : [request.collection];
  return { ...ranking, collections, vertices, edges, dangling, closed, modularity, sampled, like };
}

export const analyzeJob: Job<AnalysisRequest, Analysis, AnalysisProgress> = {
  name: "analyze",
  async work(db, request, task) {
    const part = await readMeasuredPart(db, request);
    return describe(db, request, part, await measure(db, request, part, task));
  },
};

/** Measures anew, as no dashboard keeps a result, and writes each vertex's value under one history entry. */
export const storeAnalysisJob: Job<StoredAnalysisRequest, StoredAnalysis, StoreProgress> = {
  name: "store analysis",
  async work(db, request, { signal, report }) {
    const part = await readMeasuredPart(db, request);
    await checkStorable(db, request, part);
    const measured = await measure(db, request, part, { signal, report });
    const analysis = await describe(db, request, part, measured);
    const [graph, measurement] = measured;
    const total =
      graph.ranges.find((each) => each.collection === request.collection)?.keys.size ?? graph.size;
    const written = await applyInBatches(db, changesStoring(db, graph, measurement, request), {
      label: `Stored ${WHOLE_MEASURES[request.measure].label} of ${request.graph} in ${pathLabel(request.path)}`,
      signal,
      report: (progress) =>
        report?.({
          ...progress,
          total,
          text: `Storing ${formatNumber(progress.done)} of ${formatNumber(total)}…`,
        }),
    });
    return { ...written, analysis };
  },
};
