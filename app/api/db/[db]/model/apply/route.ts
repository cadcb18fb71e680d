import { z } from "zod";
import { progressRoute } from "@/app/_server/route";
import { revisionSchema } from "@/lib/model/draft";
import { applyModel } from "@/lib/model/plan/apply-model";

export const POST = progressRoute(
  revisionSchema.extend({ fingerprint: z.string(), mayDestroy: z.array(z.string()) }),
  applyModel,
);
