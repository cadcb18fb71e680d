import { progressRoute } from "@/app/_server/route";
import { revisionSchema } from "@/lib/model/draft";
import { makePlan } from "@/lib/model/plan/make-plan";

export const POST = progressRoute(
  revisionSchema,
  async (db, revision, task) => (await makePlan(db, revision, task)).plan,
);
