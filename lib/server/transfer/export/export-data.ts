import { EXPORT_FORMATS, type ExportRequest, type Sink } from "@/lib/domain/transfer/export-request";
import type { Connection } from "@/lib/server/arango/connection";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { exportParts } from "./export-parts";
import { writeCsv } from "./write-csv";
import { writeCytoscape } from "./write-cytoscape";
import { writeGexf } from "./write-gexf";
import { writeGraphml } from "./write-graphml";
import { writeJsonArray, writeJsonLines } from "./write-json";
import { writeXlsx } from "./write-xlsx";

const GRAPH_WRITERS = { graphml: writeGraphml, gexf: writeGexf, cyjs: writeCytoscape };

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
    if (format === "csv") return sink(writeCsv(parts, folder));
    if (format === "xlsx") return sink(writeXlsx(parts, folder, source.kind === "graph"));
    const { label } = EXPORT_FORMATS[format];
    return sink(GRAPH_WRITERS[format]({ label, parts, folder, mayRepeat: source.kind === "query" }));
  });
}
