import { route } from "@/app/_server/route";
import { consoleQuerySchema } from "@/lib/console/console-query";
import { queryGraph } from "@/lib/console/result-graph";

export const POST = route(consoleQuerySchema, queryGraph);
