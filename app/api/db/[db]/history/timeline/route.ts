import { route } from "@/lib/api/support/route";
import { readTimeline, timelineSchema } from "@/lib/server/history/timeline";

export const POST = route(timelineSchema, readTimeline);
