import { z } from "zod";
import { rawRoute, readInput } from "@/lib/api/support/route";
import { EXPORT_FORMATS, exportRequestSchema } from "@/lib/domain/transfer/export-request";
import { writeZippedDump } from "@/lib/server/transfer/dump/write-dump";
import { downloadResponse } from "@/lib/server/transfer/export/download-response";
import { exportData } from "@/lib/server/transfer/export/export-data";

const schema = z.discriminatedUnion("format", [exportRequestSchema, z.object({ format: z.literal("dump") })]);

/** Posted by a form, because only then does a browser stream the answer to disk. */
export const POST = rawRoute(async (db, request) => {
  const { wanted: input } = await readInput(request, z.object({ wanted: schema }));
  const { signal } = request;
  if (input.format === "dump") {
    return downloadResponse(`${db.database}-dump.zip`, "application/zip", (sink) =>
      writeZippedDump(db, sink, signal),
    );
  }
  const { source, format } = input;
  return downloadResponse(`${source.name}.${format}`, EXPORT_FORMATS[format].mediaType, (sink) =>
    exportData(db, input, sink, signal),
  );
});
