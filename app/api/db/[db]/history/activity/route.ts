import { route } from "@/app/_server/route";
import { activitySchema, readActivity } from "@/lib/history/activity";

export const POST = route(activitySchema, readActivity);
