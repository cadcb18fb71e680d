import type { ExportRequest, Sink } from "@/lib/domain/transfer/export-request";
import type { Connection } from "@/lib/server/arango/connection";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { exportParts } from "./export-parts";
import { writeCsv } from "./write-csv";
import { writeGraphml } from "./write-graphml";
import { writeJsonArray, writeJsonLines } from "./write-json";
import { writeXlsx } from "./write-xlsx";

/** Streams a collection, graph or query result into `sink`. Its first chunk follows the database's first answer. */
export async function exportData(
  db: Connection,
  { source, format }: ExportRequest,
  sink: Sink,
  signal: AbortSignal,
): Promise<void> {
  const parts = await exportParts(db, source, signal);
  if (format === "jsonl") return sink(writeJsonLines(parts));
  if (format === "json") return sink(writeJsonArray(parts));
  return withTemporaryFolder((folder) => {
    if (format === "graphml") return sink(writeGraphml(parts, folder, source.kind === "query"));
    return sink(format === "csv" ? writeCsv(parts, folder) : writeXlsx(parts, folder));
  });
}
