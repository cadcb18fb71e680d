import { analysisSchema, storedAnalysisSchema, type AnalysisProgress } from "@/lib/domain/analysis/analysis";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { analyzeJob, storeAnalysisJob, type StoreProgress } from "@/lib/server/analysis/analyze";
import { runInWorker } from "@/lib/server/worker/run-in-worker";
import type { Task } from "./support/respond";
import { progressRoute } from "./support/route";

export const analysisRoutes = {
  "measures/compute": progressRoute(analysisSchema, (db, request, task: Task<AnalysisProgress>) =>
    runInWorker(analyzeJob, db, request, task),
  ),
  "measures/store": progressRoute(
    storedAnalysisSchema,
    (db, request, task: Task<StoreProgress>) => runInWorker(storeAnalysisJob, db, request, task),
    { touches: RECORDED_WRITES },
  ),
};
