import { progressRoute } from "@/lib/api/support/route";
import { revisionSchema } from "@/lib/domain/model/model-draft";
import { makePlan } from "@/lib/server/modeller/make-plan";

export const POST = progressRoute(
  revisionSchema,
  async (db, revision, task) => (await makePlan(db, revision, task)).plan,
);
