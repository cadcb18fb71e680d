import { refuse } from "@/lib/domain/failure/failure";
import { checkGraphSettings } from "@/lib/domain/model/check-graph-settings";
import type { GraphSettings } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { findGraph } from "@/lib/server/catalogue/graphs";
import { applyOrThrow } from "./apply-model";
import { recordModelChange } from "./record-model-change";

export async function createGraph(db: Connection, graph: GraphSettings): Promise<void> {
  const [fault] = checkGraphSettings(graph);
  if (fault) refuse("invalid", fault.message, { field: fault.path.join(".") });
  if (await findGraph(db, graph.name))
    refuse("conflict", "A graph with that name exists already.", { field: "name" });
  await recordModelChange(
    db,
    { label: `Created the graph ${graph.name}`, graphs: [graph.name], collections: [] },
    () => applyOrThrow(db, { model: { graph, collections: [], drop: [] } }),
  );
}
