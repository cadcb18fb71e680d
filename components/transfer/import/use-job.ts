import { useMutation } from "@tanstack/react-query";
import { useEffect, useRef, useState } from "react";
import { z } from "zod";
import { callRoute } from "@/components/ui/client/call-route";
import { useDatabase } from "@/components/ui/client/database-context";
import { useStored } from "@/components/ui/client/use-stored";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { sumOf, type ImportProgress, type ImportReport, type Rejection } from "@/lib/domain/transfer/report";
import { jobSchema, type Job, type JobProgress } from "@/lib/domain/transfer/wizard/job";

const unfinishedSchema = z.object({ job: jobSchema, startedAt: z.string(), rowsRead: z.number() }).nullable();

/** Noted in the browser before an import starts, and forgotten only when its end has been heard. */
export type Unfinished = NonNullable<z.output<typeof unfinishedSchema>>;

export interface JobOutcome extends ImportReport {
  rejections: Rejection[];
  /** The answer broke off, so the counts are only those last heard. */
  uncertain: boolean;
}

export interface Attempt {
  job: Job;
  files: File[];
}

export interface JobRunner {
  attempt: Attempt | undefined;
  progress: ImportProgress | undefined;
  outcome: JobOutcome | undefined;
  unfinished: Unfinished | null;
  start: (attempt: Attempt) => void;
  cancel: () => void;
  /** Leaves the screen of the last job. */
  close: () => void;
  forgetUnfinished: () => void;
}

export function useJob(): JobRunner {
  const { database } = useDatabase();
  const [unfinished, setUnfinished] = useStored("unfinished import", 1, unfinishedSchema, null);
  const [progress, setProgress] = useState<ImportProgress>();
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);

  async function run({ job, files }: Attempt): Promise<JobOutcome> {
    const { signal } = (controller.current = new AbortController());
    const header = new Blob([JSON.stringify(jobSchema.parse(job))]);
    const startedAt = new Date().toISOString();
    const rejections: Rejection[][] = [];
    let last: ImportProgress | undefined;
    const onProgress = ({ rejections: more, ...heard }: JobProgress): void => {
      rejections.push(more);
      setProgress((last = heard));
      if (!job.dryRun && !job.finishing)
        setUnfinished({ job, startedAt, rowsRead: sumOf(heard.tallies, "read") });
    };
    if (!job.dryRun && !job.finishing) setUnfinished({ job, startedAt, rowsRead: 0 });
    const upload = new Blob([header, ...files]);
    const outcome = await callRoute(
      database,
      "import/run",
      { jobSize: header.size },
      { upload, signal, onProgress, background: true },
    ).then(
      (report) => ({ ...report, uncertain: false }),
      (error: unknown) => {
        const failure = describeFailure(error);
        return {
          tallies: last?.tallies ?? [],
          notes: [],
          failure,
          uncertain: /^(unavailable|cancelled)$/.test(failure.kind),
        };
      },
    );
    const uncertain = outcome.uncertain || outcome.failure?.kind === "unavailable";
    const untouched = !uncertain && !job.finishing && sumOf(outcome.tallies, "read") === 0;
    if (!job.dryRun && (!outcome.failure || untouched)) setUnfinished(null);
    return { ...outcome, uncertain, rejections: rejections.flat() };
  }

  const work = useMutation({
    mutationFn: (attempt: Attempt) =>
      run(attempt).catch((error: unknown) => ({
        tallies: [],
        notes: [],
        rejections: [],
        uncertain: false,
        failure: describeFailure(error),
      })),
  });

  async function cancel(): Promise<void> {
    const runId = work.variables?.job.runId;
    const heard =
      progress && runId && (await callRoute(database, "import/cancel", { runId }).catch(() => false));
    if (!heard) controller.current?.abort();
  }

  return {
    attempt: work.variables,
    progress,
    outcome: work.data,
    unfinished,
    start(attempt) {
      setProgress(undefined);
      work.mutate(attempt);
    },
    cancel: () => void cancel(),
    close: work.reset,
    forgetUnfinished: () => setUnfinished(null),
  };
}
