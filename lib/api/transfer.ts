import { text } from "node:stream/consumers";
import { z } from "zod";
import { EXPORT_FORMATS, exportRequestSchema } from "@/lib/domain/transfer/export-request";
import { MAX_UPLOAD_BYTES } from "@/lib/domain/transfer/limits";
import { readOptionsSchema } from "@/lib/domain/transfer/mapping";
import type { ImportProgress } from "@/lib/domain/transfer/report";
import { databaseCopySchema } from "@/lib/domain/transfer/restore-input";
import { jobSchema, runIdSchema, type JobProgress } from "@/lib/domain/transfer/wizard/job";
import { RECORDED_WRITES, type Topic } from "@/lib/domain/wire/topics";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { copyDatabase } from "@/lib/server/transfer/dump/copy-database";
import { folderSources } from "@/lib/server/transfer/dump/dump-files";
import { restoreDump } from "@/lib/server/transfer/dump/restore-dump";
import { findSafetyCopy, listSafetyCopies } from "@/lib/server/transfer/dump/safety-copies";
import { writeServerBackup } from "@/lib/server/transfer/dump/server-backup";
import { writeDump, writeZipped, zipDump } from "@/lib/server/transfer/dump/write-dump";
import { downloadResponse } from "@/lib/server/transfer/export/download-response";
import { exportData } from "@/lib/server/transfer/export/export-data";
import { spool } from "@/lib/server/transfer/import/read/source";
import { previewFile } from "@/lib/server/transfer/wizard/preview";
import { cancelJob, runJob } from "@/lib/server/transfer/wizard/run-job";
import { withStoredEnds } from "@/lib/server/transfer/wizard/stored-ends";
import { UploadReader } from "@/lib/server/transfer/wizard/upload-reader";
import { parseInput } from "./support/attempt";
import { progressResponse, valueResponse, type Task } from "./support/respond";
import { progressRoute, rawRoute, route } from "./support/route";
import { safetyFolder } from "./support/settings";

export type { SafetyCopy } from "@/lib/server/transfer/dump/safety-copies";

const exportSchema = z.object({
  wanted: z.discriminatedUnion("format", [
    exportRequestSchema,
    z.object({ format: z.literal("dump") }),
    z.object({ format: z.literal("all-databases"), includeUsers: z.boolean() }),
    z.object({ format: z.literal("safety-copy"), id: z.string() }),
  ]),
});

const previewSchema = z.object({
  name: z.string(),
  size: z.int().min(0).max(MAX_UPLOAD_BYTES),
  partial: z.boolean(),
  read: readOptionsSchema,
});

const MAX_JOB_BYTES = 2 ** 24;

const IMPORTED: Topic[] = ["structure", ...RECORDED_WRITES, "comments", "proposals", "saved-items"];

export const transferRoutes = {
  // Posted by a form, because only then does a browser stream the answer to disk.
  export: rawRoute(exportSchema, async (db, { wanted }, { signal }) => {
    if (wanted.format === "dump")
      return downloadResponse(`${db.database}-dump.zip`, "application/zip", (sink) =>
        writeZipped(sink, (folder) => writeDump(db, folder, signal)),
      );
    if (wanted.format === "all-databases")
      return downloadResponse("all-databases-dump.zip", "application/zip", (sink) =>
        writeZipped(sink, (folder) => writeServerBackup(db, folder, wanted.includeUsers, signal)),
      );
    if (wanted.format === "safety-copy") {
      const { id, folder } = await findSafetyCopy(db, safetyFolder(), wanted.id);
      return downloadResponse(`${id}.zip`, "application/zip", (sink) => zipDump(folder, sink));
    }
    const { source, format } = wanted;
    return downloadResponse(`${source.name}.${format}`, EXPORT_FORMATS[format].mediaType, (sink) =>
      exportData(db, wanted, sink, signal),
    );
  }),
  "import/preview": rawRoute(previewSchema, (db, { name, size, partial, read }, request) =>
    withTemporaryFolder(async (folder) => {
      const source = await spool(name, new UploadReader(request).take(size), folder);
      const preview = await previewFile({ ...source, partial }, read, request.signal);
      return valueResponse(await withStoredEnds(db, preview));
    }),
  ),
  "import/run": rawRoute(
    z.object({ jobSize: z.int().min(0).max(MAX_JOB_BYTES) }),
    async (db, { jobSize }, request) => {
      const upload = new UploadReader(request);
      const job = jobSchema.parse(parseInput(await text(upload.take(jobSize))));
      return progressResponse(request, (task: Task<JobProgress>) =>
        runJob(db, job, upload, task, safetyFolder()),
      );
    },
    { touches: IMPORTED },
  ),
  "import/cancel": route(z.object({ runId: runIdSchema }), async (db, { runId }) => cancelJob(db, runId)),
  "safety-copies": route(z.object({}), (db) => listSafetyCopies(db, safetyFolder()), {
    reads: ["structure"],
  }),
  "safety-copies/restore": progressRoute(
    z.object({ id: z.string() }),
    async (db, { id }, { signal, report }: Task<ImportProgress>) => {
      const files = await folderSources((await findSafetyCopy(db, safetyFolder(), id)).folder);
      // A safety copy of users has the form of a backup of all databases.
      const options = { overwrite: true, allDatabases: true, safetyFolder: safetyFolder() };
      return restoreDump(db, files, { ...options, signal, onProgress: report });
    },
    { touches: [...IMPORTED, "users"] },
  ),
  "databases/copy": progressRoute(
    databaseCopySchema,
    (db, copy, { signal, report }: Task<ImportProgress>) =>
      copyDatabase(db, copy, { safetyFolder: safetyFolder(), signal, onProgress: report }),
    { touches: ["structure", "users"] },
  ),
};
