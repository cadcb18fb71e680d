import { z } from "zod";
import { RECORDED_WRITES } from "@/lib/domain/wire/topics";
import { activitySchema, listPeople, readActivity, readDifferences } from "@/lib/server/history/activity";
import { listComments } from "@/lib/server/history/comments";
import { countExpired, readRetention, retentionSchema } from "@/lib/server/history/retention";
import { planRevert, revertInBatches, revertTargetSchema } from "@/lib/server/history/revert";
import { readTimeline, timelineSchema } from "@/lib/server/history/timeline";
import { listUnfinished, listWork } from "@/lib/server/work/unfinished-work";
import { progressRoute, route } from "./support/route";

export type { Comment } from "@/lib/server/history/comments";
export type { Retention } from "@/lib/server/history/retention";
export type { RevertPlan, RevertTarget } from "@/lib/server/history/revert";
export type { TimelineItem } from "@/lib/server/history/timeline";

const OF_HISTORY = { reads: ["history" as const] };

export const historyRoutes = {
  "history/activity": route(activitySchema, readActivity, OF_HISTORY),
  "history/people": route(z.object({}), listPeople, { ...OF_HISTORY, slow: true }),
  "history/differences": route(
    z.object({ entry: z.string(), after: z.string().optional() }),
    readDifferences,
    OF_HISTORY,
  ),
  "history/timeline": route(timelineSchema, readTimeline, OF_HISTORY),
  "history/unfinished": route(z.object({}), listUnfinished, OF_HISTORY),
  "work/unfinished": route(z.object({}), listWork, { reads: ["history", "structure"] }),
  "history/retention": route(z.object({}), readRetention, OF_HISTORY),
  "history/expired": route(retentionSchema, countExpired, OF_HISTORY),
  "history/comments": route(
    z.object({ subject: z.string() }),
    (db, { subject }) => listComments(db, subject),
    { reads: ["comments"] },
  ),
  "history/revert-plan": route(revertTargetSchema, planRevert, { reads: RECORDED_WRITES }),
  "history/revert": progressRoute(revertTargetSchema, revertInBatches, { touches: RECORDED_WRITES }),
};
