import { route } from "@/app/_server/route";
import { idsSchema, readResultGraph } from "@/lib/console/result-graph";

export const POST = route(idsSchema, readResultGraph);
