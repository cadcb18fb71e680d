import { hasUnsavedChanges } from "@/components/ui";
import { callRoute } from "@/components/ui/client";
import { MAX_EDGES, MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { traversalIn } from "@/lib/domain/explorer/traversal-address";
import { collectionOf, withRows, type GraphRows } from "@/lib/domain/graph/scene/graph";
import { isDrawn, withGraph, type Scene } from "@/lib/domain/graph/scene/scene";
import { updatedGraph, updateFrom, type CanvasNews } from "@/lib/domain/live/canvas-news";
import { Pace } from "@/lib/domain/live/staleness";
import type { PendingChanges } from "@/lib/domain/proposals/pending";
import { recomposed } from "./compose";
import type { Explorer } from "./explorer";

/** A write may be noticed this long after it was made, and is still taken for new. */
const SLACK_MS = 60_000;
/** A traversal counts as at least this dear, so that a stream of new edges repeats it only now and then. */
const TRAVERSAL_COST_MS = 1400;
/** More new vertices at once would bury what the user is looking at. */
const MAX_ARRIVALS = 100;

/** Brings others' changes to the canvas. What is drawn stays where it is, and none of this is a step to undo. */
export class CanvasUpdater {
  private since = performance.now();
  private readonly traversals = new Pace();
  /** The recent edges of which it is known that the traversal does not follow them. */
  private passedOver = new Set<string>();

  constructor(private readonly explorer: Explorer) {}

  /** Resolves to false if some of it has to wait. */
  async follow(changed: string[], pending: PendingChanges): Promise<boolean> {
    const { explorer } = this;
    const { scene, working, dataVersion } = explorer.state;
    if (working || explorer.isAheadOfScene) return false;
    const start = performance.now();
    const news = await this.read(scene, changed, start - this.since);
    const update = updateFrom(scene.graph, news);
    const inUse = this.inUse();
    const gone = new Set(
      [...update.gone].filter((id) => pending.get(id)?.kind !== "added" && !inUse.includes(id)),
    );
    const updated = (other: Scene): Scene => {
      const graph = updatedGraph(other.graph, { ...update, gone });
      return graph === other.graph ? other : withGraph(other, graph);
    };
    const { rows, isComplete } = await this.additions(scene, news);
    const next = await this.withAdditions(updated(scene), rows);
    const { state } = explorer;
    // The user has done something meanwhile, which this would undo.
    if (state.scene !== scene || state.working || state.dataVersion !== dataVersion) return false;
    for (const [id, position] of scene.positions) if (gone.has(id)) explorer.vacated.set(id, position);
    if (next !== scene)
      explorer.show(next, { past: state.past.map(updated), future: state.future.map(updated) });
    explorer.forget([]);
    if (isComplete) this.since = Math.max(this.since, start - SLACK_MS);
    return isComplete && !inUse.some((id) => update.gone.has(id));
  }

  private async read({ graph, found }: Scene, changed: string[], ageMs: number): Promise<CanvasNews> {
    const { database, scope, documents } = this.explorer;
    const isChanged = (id: string): boolean => changed.includes(collectionOf(id));
    const [vertexIds, edgeIds] = [[...graph.vertices.keys()], [...graph.edges.keys()].filter(isChanged)];
    const whole = found.search !== undefined && found.starts?.length === 0 && !found.sampleOf && !found.cut;
    const input = { scope, changed, vertexIds, edgeIds, ageMs, whole };
    const news = await callRoute(database, "live/canvas", input, { unattended: true });
    documents.invalidate([...vertexIds.filter(isChanged), ...edgeIds]);
    return news;
  }

  /** A form with unsaved changes closes with its document, which therefore stays although it is deleted. */
  private inUse(): string[] {
    const { selection, scene } = this.explorer.state;
    if (selection.size !== 1 || !hasUnsavedChanges()) return [];
    const [id = ""] = selection;
    const edge = scene.graph.edges.get(id);
    return edge ? [id, edge.from, edge.to] : [id];
  }

  /** Recent edges between drawn vertices, and recent vertices that the picture's traversal now finds. */
  private async additions(scene: Scene, news: CanvasNews): Promise<{ rows: GraphRows; isComplete: boolean }> {
    const { past, future } = this.explorer.state;
    // What an earlier scene holds and this one does not, the user has hidden.
    const graphs = [scene, ...past, ...future].flatMap(({ graph, filter }) =>
      filter ? [graph, filter.hidden] : graph,
    );
    const isNew = (id: string): boolean => !graphs.some((graph) => isDrawn(graph, id));
    const edges = news.recentEdges.filter(([id]) => isNew(id));
    const outward = edges.filter(([id, from, to]) => !this.passedOver.has(id) && (isNew(from) || isNew(to)));
    const wanted = new Set([...news.recentVertices, ...outward.flatMap(([, ...ends]) => ends)].filter(isNew));
    const { search, paths, cut, sampleOf } = scene.found;
    if (wanted.size === 0 || search === undefined || paths || cut || sampleOf)
      return { rows: { vertices: [], edges }, isComplete: true };
    const start = performance.now();
    if (!this.traversals.allows(start)) return { rows: { vertices: [], edges }, isComplete: false };
    const finding = await this.explorer
      .call("explore/traverse", { traversal: traversalIn(new URLSearchParams(search)) })
      // Its start may have been deleted.
      .catch((): GraphRows => ({ vertices: [], edges: [] }));
    this.traversals.spend(start, Math.max(performance.now(), start + TRAVERSAL_COST_MS));
    const vertices = finding.vertices.filter(([id]) => wanted.has(id)).slice(0, MAX_ARRIVALS);
    const arriving = new Set(vertices.map(([id]) => id));
    for (const [id, from, to] of outward)
      if (!arriving.has(from) && !arriving.has(to)) this.passedOver.add(id);
    const theirs = finding.edges.filter(([, from, to]) => arriving.has(from) || arriving.has(to));
    return { rows: { vertices, edges: [...edges, ...theirs] }, isComplete: true };
  }

  private async withAdditions(scene: Scene, rows: GraphRows): Promise<Scene> {
    const { vertices, edges } = scene.graph;
    const grown = rows.vertices.length + rows.edges.length > 0 ? withRows(scene.graph, rows) : scene.graph;
    const fits = grown.vertices.size <= MAX_VERTICES && grown.edges.size <= MAX_EDGES;
    const graph =
      fits && grown.vertices.size + grown.edges.size > vertices.size + edges.size ? grown : scene.graph;
    // On a map, or grouped by an attribute, a changed value may put a vertex elsewhere.
    if (graph.vertices.size > vertices.size || scene.map || scene.grouping.by.kind === "attribute")
      return recomposed(this.explorer, scene, graph, new AbortController().signal);
    return graph === scene.graph ? scene : withGraph(scene, graph);
  }
}
