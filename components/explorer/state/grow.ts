import { toast } from "@/components/ui";
import type { Expansion } from "@/lib/api/explorer";
import { END_ATTRIBUTES, endsOf } from "@/lib/domain/changes/document";
import { leftOutNote } from "@/lib/domain/explorer/left-out";
import { HUB_EDGES, MAX_EDGES, MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { refuse } from "@/lib/domain/failure/failure";
import type { Condition } from "@/lib/domain/filter/condition";
import { rowsOfDocuments, withRows, type GraphRows } from "@/lib/domain/graph/scene/graph";
import { isDrawn } from "@/lib/domain/graph/scene/scene";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { fromLatest, recomposed } from "./compose";
import type { Explorer } from "./explorer";
import { goTo, select } from "./select";

const MAX_ADDED = 500;

function drawnIds(explorer: Explorer): string[] {
  return [...explorer.state.scene.graph.vertices.keys()];
}

function addNotice(explorer: Explorer, text: string | undefined): void {
  const { notice = "" } = explorer.state;
  if (text && !notice.includes(text)) explorer.set({ notice: `${notice} ${text}`.trim() });
}

/** Adds to what is drawn, which stays where it is. Resolves to whether anything was new. */
export async function addRows(explorer: Explorer, rows: GraphRows, signal: AbortSignal): Promise<boolean> {
  const scene = await fromLatest(explorer, async (before) => {
    const graph = withRows(before.graph, rows);
    const { vertices, edges } = graph;
    if (vertices.size === before.graph.vertices.size && edges.size === before.graph.edges.size) return before;
    if (vertices.size > MAX_VERTICES || edges.size > MAX_EDGES) {
      refuse(
        "limit",
        `The canvas holds at most ${formatNumber(MAX_VERTICES)} vertices and ${formatNumber(MAX_EDGES)} edges.`,
        { advice: "Hide some, then try again." },
      );
    }
    return recomposed(explorer, before, graph, signal);
  });
  const { scene: before } = explorer.state;
  if (scene === before) return false;
  explorer.commit(scene);
  explorer.canvas?.reveal(
    [...scene.positions].flatMap(([id, point]) => (before.positions.has(id) ? [] : point)),
  );
  return true;
}

type Part = Pick<Expansion, "ids" | "direction" | "collection" | "filters" | "limit">;

/** Resolves to how many vertices came, and whether there are more. */
export async function addNeighbours(
  explorer: Explorer,
  part: Part,
  signal: AbortSignal,
): Promise<{ added: number; more: boolean; changed: boolean }> {
  const ids = part.ids.filter(explorer.canExpand);
  const finding = await explorer.call("explore/expand", { ...part, ids, drawn: drawnIds(explorer) }, signal);
  addNotice(explorer, leftOutNote(explorer.scope, finding));
  if (finding.cut === "edges")
    addNotice(explorer, "There are too many edges to read, so some neighbours may be missing.");
  return {
    added: finding.vertices.length,
    more: finding.cut === "vertices",
    changed: await addRows(explorer, finding, signal),
  };
}

/** Brings in the neighbours of these vertices. For a single hub, or if `ask`, it shows their counts first. */
export function expand(explorer: Explorer, ids: string[], ask = false): void {
  void explorer.work("Expanding…", async (signal) => {
    const [id] = ids;
    if (id && ids.length === 1) {
      const counts = await explorer.call("explore/edge-counts", { id }, signal);
      if (ask || counts.reduce((sum, { edges }) => sum + edges, 0) > HUB_EDGES)
        return explorer.set({ dialog: { kind: "hub", id, counts } });
    }
    const { changed, more } = await addNeighbours(
      explorer,
      { ids, direction: "any", limit: MAX_ADDED },
      signal,
    );
    if (more) addNotice(explorer, `Only ${MAX_ADDED} neighbours were added. Expand again for the next ones.`);
    if (!changed) toast.info("There is nothing more to draw here.");
  });
}

/** Adds vertices and edges, with every edge that joins the new vertices to what is drawn. */
async function addWithEdges(explorer: Explorer, rows: GraphRows, signal: AbortSignal): Promise<void> {
  const ids = rows.vertices.map(([id]) => id).filter((id) => !explorer.state.scene.graph.vertices.has(id));
  const edges = await explorer.call("explore/connect", { ids, drawn: drawnIds(explorer) }, signal);
  await addRows(explorer, { ...rows, edges: [...rows.edges, ...edges] }, signal);
}

export function addDocuments(explorer: Explorer, vertices: JsonObject[], edges: JsonObject[]): void {
  void explorer.work("Adding…", (signal) => addWithEdges(explorer, rowsOfDocuments(vertices, edges), signal));
}

export function addMatching(explorer: Explorer, conditions: Condition[], isolated: boolean): void {
  void explorer.work("Searching…", async (signal) => {
    const found = await explorer.call(
      "explore/find",
      { conditions, isolated, drawn: drawnIds(explorer), limit: MAX_ADDED },
      signal,
    );
    await addRows(explorer, found, signal);
    select(
      explorer,
      found.vertices.map(([id]) => id),
    );
    if (found.vertices.length === 0)
      explorer.set({ notice: isolated ? "There is no such vertex without edges." : "No vertex matches." });
    if (found.cut)
      explorer.set({ notice: `More vertices match than the first ${MAX_ADDED}, which are shown.` });
    addNotice(explorer, leftOutNote(explorer.scope, found));
  });
}

/** Draws the edges among the drawn vertices that no traversal has followed. */
export function addMissingEdges(explorer: Explorer): void {
  void explorer.work("Looking for edges…", async (signal) => {
    const edges = await explorer.call(
      "explore/connect",
      { ids: drawnIds(explorer).filter(explorer.canExpand), drawn: [] },
      signal,
    );
    if (!(await addRows(explorer, { vertices: [], edges }, signal)))
      toast.info("Every edge between these vertices is drawn.");
  });
}

/** Adds vertices and edges that are known only by their ids. */
export function addByIds(explorer: Explorer, vertexIds: string[], edgeIds: string[]): void {
  void explorer.work("Adding…", async (signal) => {
    const rows = await explorer.call("explore/rows", { vertexIds, edgeIds }, signal);
    await addWithEdges(explorer, rows, signal);
  });
}

/** Selects a document, drawing it first if need be. */
export function openDocument(explorer: Explorer, id: string): void {
  if (isDrawn(explorer.state.scene.graph, id)) return goTo(explorer, id);
  void explorer.work("Adding…", async (signal) => {
    const ends = endsOf((await explorer.documents.read([id], [...END_ATTRIBUTES], signal)).get(id) ?? null);
    const wanted = ends.length === 2 ? { vertexIds: ends, edgeIds: [id] } : { vertexIds: [id], edgeIds: [] };
    await addWithEdges(explorer, await explorer.call("explore/rows", wanted, signal), signal);
    if (isDrawn(explorer.state.scene.graph, id)) return select(explorer, [id]);
    refuse(
      "not-found",
      ends.length === 2
        ? `${id} cannot be drawn, as one of its ends is missing.`
        : `There is no document ${id}.`,
    );
  });
}
