import type { Handover } from "@/lib/domain/console/handover";
import type { SavedView } from "@/lib/domain/explorer/saved-view";
import { searchOf, traversalIn } from "@/lib/domain/explorer/traversal-address";
import { refuse } from "@/lib/domain/failure/failure";
import { EMPTY_GRAPH, withRows } from "@/lib/domain/graph/scene/graph";
import { EMPTY_SCENE, withGraph } from "@/lib/domain/graph/scene/scene";
import { countOf } from "@/lib/domain/text/format";
import type { Explorer } from "./explorer";
import { drawFinding, replaceScene, setAddress } from "./traverse";

const NAMED = 8;

/** A view that was chosen on another graph's page, by its graph, until that graph's page has opened. */
export const pendingViews = new Map<string, SavedView>();

function listOf(names: string[]): string {
  return names.slice(0, NAMED).join(", ") + (names.length > NAMED ? ` and ${names.length - NAMED} more` : "");
}

function describeGone(vertices: string[], edges: string[]): string | undefined {
  const parts = [
    vertices.length > 0 && `${countOf(vertices.length, "vertex", "vertices")} (${listOf(vertices)})`,
    edges.length > 0 && `${countOf(edges.length, "edge")}${vertices.length > 0 ? "" : ` (${listOf(edges)})`}`,
  ].filter(Boolean);
  return parts.length > 0
    ? `Gone since this view was saved, or closed to you: ${parts.join(" and ")}.`
    : undefined;
}

/** Draws a saved view's documents as they are today, and says which are no more. */
export function openView(explorer: Explorer, view: SavedView): void {
  explorer.cancel();
  void explorer.work("Opening…", async (signal) => {
    const rows = await explorer.call(
      "explore/rows",
      { vertexIds: view.vertices.map(([id]) => id), edgeIds: view.edges },
      signal,
    );
    const graph = withRows(EMPTY_GRAPH, rows);
    const draft = traversalIn(new URLSearchParams(view.search));
    const positions = new Map(view.vertices.map(([id, , x, y]) => [id, { x, y }]));
    replaceScene(
      explorer,
      withGraph(
        { ...EMPTY_SCENE, positions, pinned: new Set(view.pinned), found: { starts: draft.starts } },
        graph,
      ),
    );
    setAddress(explorer, searchOf(draft).toString());
    const gone = view.vertices.filter(([id]) => !graph.vertices.has(id)).map(([, caption]) => caption);
    explorer.set({
      draft,
      viewStyle: view.style,
      notice: describeGone(
        gone,
        view.edges.filter((id) => !graph.edges.has(id)),
      ),
    });
  });
}

export function openHandover(explorer: Explorer, handover: Handover): void {
  explorer.cancel();
  void explorer.work("Opening…", async (signal) => {
    if (!handover)
      refuse("not-found", "This browser holds no result from the query console.", {
        advice: "Run the query there, and send its result here.",
      });
    await drawFinding(explorer, await explorer.call("explore/rows", handover, signal), [], signal);
  });
}
