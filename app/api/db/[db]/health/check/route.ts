import { z } from "zod";
import { progressRoute } from "@/app/_server/route";
import { checkGraph } from "@/lib/health/check-graph";

export const POST = progressRoute(z.object({ graph: z.string() }), (db, { graph }, task) =>
  checkGraph(db, graph, task),
);
