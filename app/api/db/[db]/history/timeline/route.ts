import { route } from "@/app/_server/route";
import { readTimeline, timelineSchema } from "@/lib/history/timeline";

export const POST = route(timelineSchema, readTimeline);
