import { aql, collectionRef, type Query } from "@/lib/domain/aql/aql";
import { edgeCollectionsOf, vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { refuse } from "@/lib/domain/failure/failure";
import type { Json } from "@/lib/domain/json/exact-json";
import { tableColumns } from "@/lib/domain/table/table-columns";
import type { ExportSource } from "@/lib/domain/transfer/export-request";
import type { Connection } from "@/lib/server/arango/connection";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import { explainQuery } from "@/lib/server/console/explain-query";
import { readCollectionShape } from "@/lib/server/editor/collection-shape";

/** The rows of one collection or query. */
export interface Part {
  name: string;
  batches: AsyncIterable<Json[]>;
  /** The columns that the dashboard's table shows for these rows, in its order. */
  readColumns?: () => Promise<string[]>;
}

const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 2 ** 22;
const SAMPLED_DOCUMENTS = 20;
/** A slow reader must not outlast the cursor. */
const CURSOR_SECONDS = 600;

async function* rowsOf(
  db: Connection,
  query: Query,
  signal: AbortSignal,
  batchSize = BATCH_ROWS,
): AsyncGenerator<Json[]> {
  const options = { stream: true, batchSize, fitBatches: true, ttl: CURSOR_SECONDS, signal };
  for await (const { result } of db.batches(query, options)) yield result;
}

/** The server counts a batch in rows, so large documents need smaller ones. */
async function* documentsOf(db: Connection, name: string, signal: AbortSignal): AsyncGenerator<Json[]> {
  const each = aql`FOR document IN ${collectionRef(name)}`;
  const lengths = await db.query<number>(
    aql`${each} LIMIT ${SAMPLED_DOCUMENTS} RETURN LENGTH(JSON_STRINGIFY(document))`,
  );
  const batchSize = Math.min(BATCH_ROWS, Math.ceil(BATCH_CHARACTERS / Math.max(1, ...lengths)));
  yield* rowsOf(db, aql`${each} RETURN document`, signal, batchSize);
}

async function columnsOf(db: Connection, collection: string | undefined): Promise<string[]> {
  return collection ? tableColumns(await readCollectionShape(db, collection)) : [];
}

export function collectionPart(db: Connection, name: string, signal: AbortSignal): Part {
  return { name, batches: documentsOf(db, name, signal), readColumns: () => columnsOf(db, name) };
}

/** Refuses whatever can be known to fail before the first row. A graph's vertices come before its edges. */
export async function exportParts(
  db: Connection,
  source: ExportSource,
  signal: AbortSignal,
): Promise<Part[]> {
  if (source.kind === "query") {
    if ((await explainQuery(db, source, signal)).plan.isModificationQuery) {
      refuse("invalid", "This query changes data, so it cannot be exported.", {
        advice: "Export one that only reads.",
      });
    }
    return [
      {
        name: source.name,
        batches: rowsOf(db, source, signal),
        readColumns: () => columnsOf(db, source.collection),
      },
    ];
  }
  const graph = source.kind === "graph" && (await readGraph(db, source.name));
  const names = graph ? [...vertexCollectionsOf(graph), ...edgeCollectionsOf(graph)] : [source.name];
  for (const name of names) await readCollectionRules(db, name);
  return [...new Set(names)].map((name) => collectionPart(db, name, signal));
}
