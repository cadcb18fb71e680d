import { z } from "zod";
import { rawRoute, readInput } from "@/app/_server/route";
import { writeZippedDump } from "@/lib/dump/write-dump";
import { downloadResponse } from "@/lib/export/download-response";
import { exportData } from "@/lib/export/export-data";
import { EXPORT_FORMATS, exportRequestSchema } from "@/lib/export/export-request";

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
