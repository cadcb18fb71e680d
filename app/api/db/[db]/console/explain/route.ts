import { route } from "@/app/_server/route";
import { consoleQuerySchema } from "@/lib/console/console-query";
import { explainQuery } from "@/lib/console/explain-query";

export const POST = route(consoleQuerySchema, explainQuery);
