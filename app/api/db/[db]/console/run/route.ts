import { route } from "@/app/_server/route";
import { runSchema, runQuery } from "@/lib/console/run-query";

export const POST = route(runSchema, runQuery);
