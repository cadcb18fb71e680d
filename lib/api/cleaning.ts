import { cleaningRequestSchema, type CleaningRequest } from "@/lib/domain/cleaning/cleaning";
import { documentsIn } from "@/lib/domain/wire/topics";
import type { Connection } from "@/lib/server/arango/connection";
import { cleaningJob, previewCleaningJob } from "@/lib/server/cleaning/clean-matching";
import { clusterSearchSchema, clustersJob, type ClusterProgress } from "@/lib/server/cleaning/find-clusters";
import type { Job } from "@/lib/server/worker/job";
import { runInWorker } from "@/lib/server/worker/run-in-worker";
import type { Task } from "./support/respond";
import { progressRoute } from "./support/route";

/** Only a user's regular expression can keep a thread busy, so nothing else waits for a worker. */
function cleaningWork<Output, Progress>(
  job: Job<CleaningRequest, Output, Progress>,
): (db: Connection, request: CleaningRequest, task: Task<Progress>) => Promise<Output> {
  return (db, request, task) =>
    request.cleaning.kind === "replace" && request.cleaning.regex
      ? runInWorker(job, db, request, task)
      : job.work(db, request, task);
}

export const cleaningRoutes = {
  "cleaning/clusters": progressRoute(clusterSearchSchema, (db, search, task: Task<ClusterProgress>) =>
    runInWorker(clustersJob, db, search, task),
  ),
  "cleaning/preview": progressRoute(cleaningRequestSchema, cleaningWork(previewCleaningJob)),
  "cleaning/batches": progressRoute(cleaningRequestSchema, cleaningWork(cleaningJob), {
    touches: ({ collection }) => ["history", ...documentsIn(collection)],
  }),
};
