import { callRoute, useDatabase, useWork, type Task, type Work } from "@/components/ui/client";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { sumOf, type ImportProgress, type ImportReport, type Rejection } from "@/lib/domain/transfer/report";
import { jobSchema, type Job, type JobProgress } from "@/lib/domain/transfer/wizard/job";
import type { ImportNote } from "@/lib/domain/work/unfinished-work";

export interface JobOutcome extends ImportReport {
  rejections: Rejection[];
  /** The answer broke off, so the counts are only those last heard. */
  uncertain: boolean;
}

export interface Attempt {
  job: Job;
  files: File[];
}

export type JobRunner = Work<Attempt, JobOutcome, ImportProgress>;

/** The import is noted as unfinished before it starts, and the note is cleared only when its end has been heard. */
export function useJob(note: (note: ImportNote | null) => void): JobRunner {
  const { database } = useDatabase();

  async function run({ job, files }: Attempt, task: Task<ImportProgress>): Promise<JobOutcome> {
    const startedAt = new Date().toISOString();
    const rejections: Rejection[][] = [];
    let tallies: ImportProgress["tallies"] = [];
    let safetyCopies: ImportProgress["safetyCopies"];
    function noteProgress(): void {
      // The database itself keeps the record of a restore.
      if (job.kind === "files" && !job.dryRun && !job.finishing)
        note({ job, startedAt, rowsRead: sumOf(tallies, "read") });
    }
    function onProgress({ rejections: more, ...heard }: JobProgress): void {
      rejections.push(more);
      ({ tallies, safetyCopies } = heard);
      task.onProgress(heard);
      noteProgress();
    }
    async function send(): Promise<ImportReport> {
      const header = new Blob([JSON.stringify(jobSchema.parse(job))]);
      const options = { ...task, upload: new Blob([header, ...files]), onProgress, background: true };
      noteProgress();
      return callRoute(database, "import/run", { jobSize: header.size }, options);
    }
    let aborted = false;
    const report = await send().catch((error: unknown): ImportReport => {
      const failure = describeFailure(error);
      aborted = failure.kind === "cancelled";
      return { tallies, notes: [], safetyCopies, failure };
    });
    const uncertain = aborted || report.failure?.kind === "unavailable";
    const untouched = !uncertain && !job.finishing && sumOf(report.tallies, "read") === 0;
    const isNoted = job.kind === "files" || job.finishing;
    if (isNoted && !job.dryRun && (!report.failure || untouched)) note(null);
    return { ...report, uncertain, rejections: rejections.flat() };
  }

  return useWork(run, ({ job }) => callRoute(database, "import/cancel", { runId: job.runId }))();
}
