import { z } from "zod";
import { progressRoute } from "@/lib/api/support/route";
import { revisionSchema } from "@/lib/domain/model/model-draft";
import { applyModel } from "@/lib/server/modeller/apply-model";

export const POST = progressRoute(
  revisionSchema.extend({ fingerprint: z.string(), mayDestroy: z.array(z.string()) }),
  applyModel,
);
