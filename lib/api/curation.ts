import { z } from "zod";
import { groupIdsSchema, likenessSearchSchema } from "@/lib/domain/curation/duplicates";
import type { ScanProgress } from "@/lib/domain/curation/health-report";
import { mergeSchema } from "@/lib/domain/curation/merge";
import { dataRepairSchema } from "@/lib/domain/curation/repair";
import { DOCUMENTS, RECORDED_WRITES } from "@/lib/domain/wire/topics";
import type { BatchProgress } from "@/lib/server/changes/apply-in-batches";
import { checkGraph } from "@/lib/server/curation/health/check-graph";
import { previewRepair, repairInBatches } from "@/lib/server/curation/health/repairs/run-repair";
import { duplicateSearchSchema, findDuplicates } from "@/lib/server/curation/merge/find-duplicates";
import { duplicatesJob } from "@/lib/server/curation/merge/list-duplicates";
import { planMergeOfGroups } from "@/lib/server/curation/merge/merge-groups";
import { compareVertices, mergeInBatches, planMerge } from "@/lib/server/curation/merge/merge-vertices";
import { runInWorker } from "@/lib/server/worker/run-in-worker";
import type { Task } from "./support/respond";
import { progressRoute, route } from "./support/route";

export type { RepairPreview } from "@/lib/server/curation/health/repairs/run-repair";
export type { Comparison } from "@/lib/server/curation/merge/merge-vertices";

const resumes = z.string().optional();

export const curationRoutes = {
  "health/check": progressRoute(z.object({ graph: z.string() }), (db, { graph }, task: Task<ScanProgress>) =>
    checkGraph(db, graph, task),
  ),
  "health/preview": progressRoute(dataRepairSchema, previewRepair),
  "health/repair": progressRoute(
    z.object({ repair: dataRepairSchema, resumes, seen: z.number().optional() }),
    (db, { repair, ...options }, task: Task<BatchProgress>) =>
      repairInBatches(db, repair, { ...task, ...options }),
    { touches: RECORDED_WRITES },
  ),
  "merge/duplicates": progressRoute(duplicateSearchSchema, findDuplicates),
  "merge/alike": progressRoute(likenessSearchSchema, (db, search, task: Task<ScanProgress>) =>
    runInWorker(duplicatesJob, db, search, task),
  ),
  "merge/plan-groups": progressRoute(
    z.object({ groups: z.array(groupIdsSchema).max(200) }),
    planMergeOfGroups,
  ),
  "merge/compare": route(mergeSchema.pick({ ids: true }), (db, { ids }) => compareVertices(db, ids), {
    reads: DOCUMENTS,
  }),
  "merge/plan": route(mergeSchema, planMerge),
  "merge/batches": progressRoute(
    mergeSchema.extend({ resumes }),
    (db, { resumes, ...merge }, task: Task<BatchProgress>) => mergeInBatches(db, merge, { ...task, resumes }),
    { touches: RECORDED_WRITES },
  ),
};
