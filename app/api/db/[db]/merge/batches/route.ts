import { z } from "zod";
import { progressRoute } from "@/app/_server/route";
import { mergeSchema } from "@/lib/merge/merge";
import { mergeInBatches } from "@/lib/merge/merge-vertices";

export const POST = progressRoute(
  mergeSchema.extend({ resumes: z.string().optional() }),
  (db, { resumes, ...merge }, task) => mergeInBatches(db, merge, { ...task, resumes }),
);
