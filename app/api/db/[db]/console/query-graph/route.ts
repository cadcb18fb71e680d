import { route } from "@/lib/api/support/route";
import { consoleQuerySchema } from "@/lib/domain/console/console-query";
import { queryGraph } from "@/lib/server/console/result-graph";

export const POST = route(consoleQuerySchema, queryGraph);
