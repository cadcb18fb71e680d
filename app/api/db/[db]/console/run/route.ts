import { route } from "@/lib/api/support/route";
import { runQuery, runSchema } from "@/lib/server/console/run-query";

export const POST = route(runSchema, runQuery);
