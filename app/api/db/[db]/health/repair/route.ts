import { z } from "zod";
import { progressRoute } from "@/lib/api/support/route";
import { dataRepairSchema } from "@/lib/domain/curation/repair";
import { repairInBatches } from "@/lib/server/curation/health/repairs/run-repair";

export const POST = progressRoute(
  z.object({ repair: dataRepairSchema, resumes: z.string().optional() }),
  (db, { repair, resumes }, task) => repairInBatches(db, repair, { ...task, resumes }),
);
