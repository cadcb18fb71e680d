import { route } from "@/lib/api/support/route";
import { countExpired, retentionSchema } from "@/lib/server/history/retention";

export const POST = route(retentionSchema, countExpired);
