import { z } from "zod";
import { progressRoute } from "@/lib/api/support/route";
import { mergeSchema } from "@/lib/domain/curation/merge";
import { mergeInBatches } from "@/lib/server/curation/merge/merge-vertices";

export const POST = progressRoute(
  mergeSchema.extend({ resumes: z.string().optional() }),
  (db, { resumes, ...merge }, task) => mergeInBatches(db, merge, { ...task, resumes }),
);
