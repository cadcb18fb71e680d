import type { StoredAnalysisRequest } from "@/lib/domain/analysis/analysis";
import type { CompactGraph } from "@/lib/domain/analysis/compact-graph";
import type { Measurement } from "@/lib/domain/analysis/measure-graph";
import type { Change } from "@/lib/domain/changes/change";
import { refuse } from "@/lib/domain/failure/failure";
import { changeFor } from "@/lib/domain/table/bulk-operation";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import type { Connection } from "@/lib/server/arango/connection";
import { inFittingParts } from "@/lib/server/arango/reply-size";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { requireHistoryRight } from "@/lib/server/changes/record-history";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import type { MeasuredPart } from "./load-graph";

/** Refuses before the graph is read, which may take minutes. */
export async function checkStorable(
  db: Connection,
  { path, collection }: StoredAnalysisRequest,
  { vertexCollections }: MeasuredPart,
): Promise<void> {
  if (path.includes("")) refuse("invalid", "Name the attribute to store the values in.", { field: "path" });
  if (SYSTEM_ATTRIBUTES.includes(path[0]!))
    refuse("invalid", `${path[0]} belongs to the database. Choose another attribute.`, { field: "path" });
  await refuseMissingRight(db, collection === undefined ? vertexCollections : [collection]);
  await requireHistoryRight(db);
}

/** An edit for each vertex that still exists. They are read when their turn comes. */
export async function* changesStoring(
  db: Connection,
  graph: CompactGraph,
  { values }: Measurement,
  { path, collection: only }: StoredAnalysisRequest,
): AsyncGenerator<Change[]> {
  for (const { collection, first, keys } of graph.ranges) {
    if (only !== undefined && collection !== only) continue;
    for (let start = 0; start < keys.size; start += BATCH_SIZE) {
      const length = Math.min(BATCH_SIZE, keys.size - start);
      const ids = Array.from({ length }, (_, at) => graph.idOf(first + start + at));
      for await (const documents of inFittingParts(ids, length, (part, maxBytes) =>
        readDocuments(db, part, maxBytes),
      )) {
        yield [...documents].map(([id, document]) =>
          changeFor({ kind: "set", path, value: values[graph.numberOf(id)]! }, document),
        );
      }
    }
  }
}
