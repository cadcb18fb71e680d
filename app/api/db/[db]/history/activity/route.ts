import { route } from "@/lib/api/support/route";
import { activitySchema, readActivity } from "@/lib/server/history/activity";

export const POST = route(activitySchema, readActivity);
