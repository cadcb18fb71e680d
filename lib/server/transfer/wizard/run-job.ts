import { MAX_LISTED_REJECTIONS, MAX_LISTED_TEXT } from "@/lib/domain/transfer/limits";
import type { ImportReport, Rejection } from "@/lib/domain/transfer/report";
import type { Job, JobProgress } from "@/lib/domain/transfer/wizard/job";
import type { Connection } from "@/lib/server/arango/connection";
import { processWide } from "@/lib/server/process/process-wide";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { restoreDump } from "../dump/restore-dump";
import { importFiles, type ImportOptions } from "../import/import-files";
import { spool, type Source } from "../import/read/source";
import type { UploadReader } from "./upload-reader";

interface Task {
  signal: AbortSignal;
  report: (progress: JobProgress) => void;
}

const running = processWide("import-jobs", () => new Map<string, AbortController>());
const nameOf = (db: Connection, runId: string): string => JSON.stringify([db.user, db.database, runId]);

/**
 * Ends a job but not its answer, which can then give exact counts. False if it is not running in this process.
 */
export function cancelJob(db: Connection, runId: string): boolean {
  const job = running.get(nameOf(db, runId));
  job?.abort();
  return job !== undefined;
}

function reporting({ report }: Task): Pick<ImportOptions, "onRejected" | "onProgress"> {
  let rejections: Rejection[] = [];
  let [listed, length] = [0, 0];
  return {
    onRejected(more) {
      for (const rejection of more) {
        length += rejection.text.length;
        if (++listed <= MAX_LISTED_REJECTIONS && length <= MAX_LISTED_TEXT) rejections.push(rejection);
      }
    },
    onProgress(progress) {
      report({ ...progress, rejections });
      rejections = [];
    },
  };
}

/** Nothing is read, or written, until every file has arrived whole. */
export function runJob(
  db: Connection,
  job: Job,
  upload: UploadReader,
  task: Task,
  safetyFolder: string,
): Promise<ImportReport> {
  return withTemporaryFolder(async (folder) => {
    const sources: Source[] = [];
    for (const { name, size } of job.files) sources.push(await spool(name, upload.take(size), folder));
    const { runId, dryRun, finishing } = job;
    const cancelled = new AbortController();
    const options = { ...reporting(task), dryRun, signal: AbortSignal.any([task.signal, cancelled.signal]) };
    running.set(nameOf(db, runId), cancelled);
    try {
      if (job.kind === "dump")
        return await restoreDump(db, sources, {
          ...options,
          overwrite: job.overwrite,
          allDatabases: job.allDatabases,
          safetyFolder,
        });
      const files = job.files.map(({ mapping }, index) => ({ mapping, source: sources[index]! }));
      return await importFiles(db, files, { ...options, runId, finishing, graph: job.graph });
    } finally {
      running.delete(nameOf(db, runId));
    }
  });
}
