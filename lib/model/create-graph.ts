import type { Connection } from "@/lib/arango/connection";
import { findGraph } from "@/lib/catalogue/graphs";
import { refuse } from "@/lib/failure/failure";
import { checkGraphSettings } from "./check-graph-settings";
import type { GraphSettings } from "./model";
import { applyOrThrow } from "./plan/apply-model";

export async function createGraph(db: Connection, graph: GraphSettings): Promise<void> {
  const [fault] = checkGraphSettings(graph);
  if (fault) refuse("invalid", fault.message, { field: fault.path.join(".") });
  if (await findGraph(db, graph.name))
    refuse("conflict", "A graph with that name exists already.", { field: "name" });
  await applyOrThrow(db, { model: { graph, collections: [], drop: [] } });
}
