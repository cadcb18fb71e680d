import type { Condition } from "@/lib/domain/filter/condition";
import { filtered, unfiltered } from "@/lib/domain/graph/scene/filtering";
import { collectionOf, withRows } from "@/lib/domain/graph/scene/graph";
import { hiding, isDrawn, withGraph } from "@/lib/domain/graph/scene/scene";
import { fromLatest, recomposed } from "./compose";
import type { Explorer } from "./explorer";

/** Shows only what meets the conditions, each of which names its collection. It is a step that can be undone. */
export function filterPicture(explorer: Explorer, conditions: Condition[]): void {
  void explorer.work("Filtering…", async (signal) => {
    const before = explorer.state.scene;
    const whole = unfiltered(before);
    const tested = new Set(conditions.map(({ collection }) => collection));
    const documents = await explorer.documents.read(
      [...whole.graph.vertices.keys(), ...whole.graph.edges.keys()].filter((id) =>
        tested.has(collectionOf(id)),
      ),
      [...new Set(conditions.flatMap(({ path }) => path.slice(0, 1)))],
      signal,
    );
    // What comes back may have been changed or deleted while it was hidden.
    const { vertices, edges } = filtered(whole, conditions, documents).graph;
    const [vertexIds = [], edgeIds = []] = [vertices, edges].map((drawn) =>
      [...drawn.keys()].filter((id) => !isDrawn(before.graph, id)),
    );
    const rows =
      vertexIds.length + edgeIds.length > 0
        ? await explorer.call("explore/rows", { vertexIds, edgeIds }, signal)
        : { vertices: [], edges: [] };
    const deleted = new Set([...vertexIds, ...edgeIds]);
    for (const [id] of [...rows.vertices, ...rows.edges]) deleted.delete(id);
    const scene = await fromLatest(explorer, (latest) => {
      const current = hiding(unfiltered(latest), deleted);
      const shown = filtered(withGraph(current, withRows(current.graph, rows)), conditions, documents);
      return recomposed(explorer, shown, shown.graph, signal);
    });
    explorer.commit(scene);
  });
}
