import { route } from "@/app/_server/route";
import { countExpired, retentionSchema } from "@/lib/history/retention";

export const POST = route(retentionSchema, countExpired);
