import { route } from "@/lib/api/support/route";
import { idsSchema, readResultGraph } from "@/lib/server/console/result-graph";

export const POST = route(idsSchema, readResultGraph);
