import { z } from "zod";
import { progressRoute } from "@/lib/api/support/route";
import { checkGraph } from "@/lib/server/curation/health/check-graph";

export const POST = progressRoute(z.object({ graph: z.string() }), (db, { graph }, task) =>
  checkGraph(db, graph, task),
);
