import { route } from "@/lib/api/support/route";
import { consoleQuerySchema } from "@/lib/domain/console/console-query";
import { explainQuery } from "@/lib/server/console/explain-query";

export const POST = route(consoleQuerySchema, explainQuery);
