import { text } from "node:stream/consumers";
import { z } from "zod";
import { EXPORT_FORMATS, exportRequestSchema } from "@/lib/domain/transfer/export-request";
import { MAX_UPLOAD_BYTES } from "@/lib/domain/transfer/limits";
import { readOptionsSchema } from "@/lib/domain/transfer/mapping";
import { jobSchema, runIdSchema, type JobProgress } from "@/lib/domain/transfer/wizard/job";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { writeZippedDump } from "@/lib/server/transfer/dump/write-dump";
import { downloadResponse } from "@/lib/server/transfer/export/download-response";
import { exportData } from "@/lib/server/transfer/export/export-data";
import { spool } from "@/lib/server/transfer/import/read/source";
import { previewFile } from "@/lib/server/transfer/wizard/preview";
import { cancelJob, runJob } from "@/lib/server/transfer/wizard/run-job";
import { UploadReader } from "@/lib/server/transfer/wizard/upload-reader";
import { parseInput } from "./support/attempt";
import { progressResponse, valueResponse, type Task } from "./support/respond";
import { rawRoute, route } from "./support/route";

const exportSchema = z.object({
  wanted: z.discriminatedUnion("format", [exportRequestSchema, z.object({ format: z.literal("dump") })]),
});

const previewSchema = z.object({
  name: z.string(),
  size: z.int().min(0).max(MAX_UPLOAD_BYTES),
  partial: z.boolean(),
  read: readOptionsSchema,
});

const MAX_JOB_BYTES = 2 ** 24;

export const transferRoutes = {
  // Posted by a form, because only then does a browser stream the answer to disk.
  export: rawRoute(exportSchema, async (db, { wanted }, { signal }) => {
    if (wanted.format === "dump")
      return downloadResponse(`${db.database}-dump.zip`, "application/zip", (sink) =>
        writeZippedDump(db, sink, signal),
      );
    const { source, format } = wanted;
    return downloadResponse(`${source.name}.${format}`, EXPORT_FORMATS[format].mediaType, (sink) =>
      exportData(db, wanted, sink, signal),
    );
  }),
  "import/preview": rawRoute(previewSchema, (_db, { name, size, partial, read }, request) =>
    withTemporaryFolder(async (folder) => {
      const source = await spool(name, new UploadReader(request).take(size), folder);
      return valueResponse(await previewFile({ ...source, partial }, read, request.signal));
    }),
  ),
  "import/run": rawRoute(
    z.object({ jobSize: z.int().min(0).max(MAX_JOB_BYTES) }),
    async (db, { jobSize }, request) => {
      const upload = new UploadReader(request);
      const job = jobSchema.parse(parseInput(await text(upload.take(jobSize))));
      return progressResponse(request, (task: Task<JobProgress>) => runJob(db, job, upload, task));
    },
    { touches: ["structure", ...RECORDED_WRITES, "comments", "proposals", "saved-items"] },
  ),
  "import/cancel": route(z.object({ runId: runIdSchema }), async (db, { runId }) => cancelJob(db, runId)),
};
