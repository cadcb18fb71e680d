import { z } from "zod";
import { progressRoute } from "@/app/_server/route";
import { dataRepairSchema } from "@/lib/health/repairs/repair";
import { repairInBatches } from "@/lib/health/repairs/run-repair";

export const POST = progressRoute(
  z.object({ repair: dataRepairSchema, resumes: z.string().optional() }),
  (db, { repair, resumes }, task) => repairInBatches(db, repair, { ...task, resumes }),
);
