import { z } from "zod";
import { consoleQuerySchema } from "@/lib/domain/console/console-query";

export const EXPORT_FORMATS = {
  jsonl: { label: "JSON Lines", mediaType: "application/x-ndjson" },
  json: { label: "JSON", mediaType: "application/json" },
  csv: { label: "CSV", mediaType: "text/csv; charset=utf-8" },
  xlsx: {
    label: "Excel workbook",
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
  graphml: { label: "GraphML", mediaType: "application/graphml+xml" },
  gexf: { label: "GEXF (Gephi)", mediaType: "application/gexf+xml" },
  cyjs: { label: "Cytoscape JSON", mediaType: "application/json" },
};

export type ExportFormat = keyof typeof EXPORT_FORMATS;
export const EXPORT_FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

const name = z.string().min(1, "A name is needed.");

const exportSourceSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("collection"), name }),
  z.object({ kind: z.literal("graph"), name }),
  /** Its name is only the file's. `collection` says that its rows are that one's, whose order of columns they take. */
  consoleQuerySchema.extend({ kind: z.literal("query"), name, collection: name.optional() }),
]);

export const exportRequestSchema = z.object({
  source: exportSourceSchema,
  format: z.enum(EXPORT_FORMAT_NAMES),
});

export type ExportSource = z.output<typeof exportSourceSchema>;
export type ExportRequest = z.output<typeof exportRequestSchema>;

/** Takes a file's content as it is made. */
export type Sink = (chunks: AsyncIterable<string | Buffer>) => Promise<void>;
