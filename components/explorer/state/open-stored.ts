import type { Handover } from "@/lib/domain/console/handover";
import { describeGone } from "@/lib/domain/explorer/describe-gone";
import { MAX_EDGES } from "@/lib/domain/explorer/limits";
import type { SavedView } from "@/lib/domain/explorer/saved-view";
import { traversalIn } from "@/lib/domain/explorer/traversal-address";
import { refuse } from "@/lib/domain/failure/failure";
import { EMPTY_GRAPH, withRows, type Graph } from "@/lib/domain/graph/scene/graph";
import { groupId, UNGROUPED } from "@/lib/domain/graph/scene/grouping";
import { withGraph, type Scene } from "@/lib/domain/graph/scene/scene";
import { recomposed } from "./compose";
import type { Explorer, ExplorerState } from "./explorer";
import { drawFinding, replaceScene } from "./traverse";
import { loadWorld } from "./world/load-world";

async function readGraph(explorer: Explorer, view: SavedView, signal: AbortSignal): Promise<Graph> {
  const vertexIds = view.vertices.map(([id]) => id);
  const edgeIds = view.allEdges ? (view.found?.paths?.flatMap(({ edges }) => edges) ?? []) : view.edges;
  const rows = await explorer.call("explore/rows", { vertexIds, edgeIds }, signal);
  const graph = withRows(EMPTY_GRAPH, rows);
  if (!view.allEdges) return graph;
  const edges = await explorer.call(
    "explore/connect",
    { ids: [...graph.vertices.keys()], drawn: [] },
    signal,
  );
  return withRows(graph, { vertices: [], edges: edges.slice(0, MAX_EDGES - graph.edges.size) });
}

interface Opening {
  /** Since when something may have gone, such as "this view was saved". */
  since: string;
  /** The names of the collections that the user may read. */
  readable: string[];
  /** What to set with it. By default the view's style stands in for the user's. */
  more?: Partial<ExplorerState>;
}

/** Draws a view's documents as they are today and as this user may read them, and says which are left out. */
export async function drawView(
  explorer: Explorer,
  view: SavedView,
  { since, readable, more }: Opening,
  signal: AbortSignal,
): Promise<void> {
  explorer.forget();
  const [graph, map] = await Promise.all([
    readGraph(explorer, view, signal),
    view.map && loadWorld(view.map.meridian, signal).then((backdrop) => ({ ...view.map!, backdrop })),
  ]);
  const draft = traversalIn(new URLSearchParams(view.search));
  const groups = view.groups?.map((group, index) => ({ ...group, id: groupId(`${index}`), label: "" }));
  const stored: Scene = {
    graph,
    positions: new Map(view.vertices.map(([id, , x, y]) => [id, { x, y }])),
    pinned: new Set(view.pinned),
    grouping: { by: view.groupBy ?? UNGROUPED.by, groups: groups ?? [] },
    map,
    found: { ...view.found, starts: view.found?.starts ?? draft.starts, search: view.search },
  };
  const scene = await recomposed(explorer, withGraph(stored, graph), graph, signal);
  const notes = [
    describeGone(view, graph, { since, readable }),
    view.allEdges && "Its edges were too many to list, so all edges between its vertices are drawn.",
  ];
  replaceScene(explorer, scene, Boolean(scene.map) === Boolean(map) ? view.camera : undefined);
  explorer.set({
    draft,
    viewStyle: view.style,
    scales: view.style.scales ?? [],
    chosenPath: scene.found.paths?.length === view.found?.paths?.length ? view.chosenPath : undefined,
    notice: notes.filter(Boolean).join(" ") || undefined,
    ...more,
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
