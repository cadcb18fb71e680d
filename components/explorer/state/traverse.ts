import { confirmLeave } from "@/components/ui";
import { inSlices, pauseIfLarge } from "@/components/ui/canvas/in-slices";
import { leftOutNote } from "@/lib/domain/explorer/left-out";
import { hasPathFilters } from "@/lib/domain/explorer/path-queries";
import { findsPaths, traversalSchema, type Traversal } from "@/lib/domain/explorer/traversal";
import { searchOf, traversalIn } from "@/lib/domain/explorer/traversal-address";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { CameraView } from "@/lib/domain/graph/layout/geometry";
import { addingRows, EMPTY_GRAPH, type Finding } from "@/lib/domain/graph/scene/graph";
import { UNGROUPED } from "@/lib/domain/graph/scene/grouping";
import { withGraph, type Scene } from "@/lib/domain/graph/scene/scene";
import { composed } from "./compose";
import type { Explorer } from "./explorer";
import { select } from "./select";

/** Puts another scene in place of all that is drawn, seen from `view` or else whole. */
export function replaceScene(explorer: Explorer, scene: Scene, view?: CameraView): void {
  const fitKey = explorer.state.fitKey + 1;
  explorer.commit(scene, { fitKey, firstView: view && { fitKey, view }, chosenPath: undefined });
}

/** Lays out what was found, afresh apart from pinned vertices, and shows it. The grouping and the map carry over. */
export async function drawFinding(
  explorer: Explorer,
  { vertices, edges, ...found }: Finding & Scene["found"],
  starts: string[],
  signal: AbortSignal,
  view?: CameraView,
): Promise<void> {
  await pauseIfLarge(edges.length);
  const graph = await inSlices(addingRows(EMPTY_GRAPH, { vertices, edges }), signal);
  explorer.documents.invalidate();
  const before = explorer.state.scene;
  // Groups would hide the way that a path takes.
  const grouping = { by: found.paths ? UNGROUPED.by : before.grouping.by, groups: [] };
  const wanted = withGraph({ ...before, grouping, found: {}, filter: undefined }, graph);
  const scene = await composed(
    explorer,
    { ...wanted, found: { ...found, starts } },
    {
      ...(found.paths && { kind: "left-to-right", roots: starts.slice(0, 1) }),
      ...(before.map && { fixed: new Map() }),
    },
    signal,
  );
  explorer.forget([]);
  replaceScene(explorer, scene, view);
  explorer.set({ traversed: scene });
}

function nothingFound(traversal: Traversal, { vertices, paths, matches, cut }: Finding): string | undefined {
  const { mode, starts, target, direction, depth, minDepth } = traversal;
  const advice =
    (hasPathFilters(traversal) ? " The filters may rule it out." : "") +
    (direction === "any" ? "" : " Try any direction.");
  if (cut) return undefined;
  if (findsPaths(traversal) && paths?.length === 0) {
    const [from, to] = [starts[0], target].map((end) => vertices.find(([id]) => id === end)?.[1] ?? end);
    const bound = mode === "all-paths" ? ` with a length from ${minDepth} to ${depth}` : "";
    return `There is no ${direction === "any" ? "" : `${direction} `}path from ${from} to ${to}${bound}.${advice}`;
  }
  if (matches?.length !== 0) return undefined;
  return mode === "common"
    ? `These vertices have no neighbour in common.${advice}`
    : `Nothing lies at a depth of ${minDepth} or more.${advice}`;
}

async function drawTraversal(
  explorer: Explorer,
  draft: Traversal,
  signal: AbortSignal,
  view?: CameraView,
): Promise<void> {
  const traversal = traversalSchema.parse(draft);
  const finding = await explorer.call("explore/traverse", { traversal }, signal);
  const { mode, starts, target } = traversal;
  const hadMap = Boolean(explorer.state.scene.map);
  const search = searchOf(traversal).toString();
  await drawFinding(
    explorer,
    { ...finding, search },
    mode === "reach" ? starts : [...starts, target],
    signal,
    view,
  );
  const notes = [
    nothingFound(traversal, finding),
    leftOutNote(explorer.scope, finding),
    hadMap && !explorer.state.scene.map && "None of these vertices has coordinates, so there is no map.",
  ];
  explorer.set({
    notice: notes.filter(Boolean).join(" ") || undefined,
    chosenPath: finding.paths?.length === 1 ? 0 : undefined,
  });
  if (finding.matches) select(explorer, finding.matches, true);
}

/** Makes the address say `search`, without acting on it. */
export function setAddress(explorer: Explorer, search: string): void {
  if (explorer.takeAddress(search)) history.pushState(null, "", search ? `?${search}` : location.pathname);
}

export function drawAddress(
  explorer: Explorer,
  search: URLSearchParams,
  signal: AbortSignal,
  view?: CameraView,
): Promise<void> {
  explorer.set({ draft: traversalIn(search) });
  return drawTraversal(explorer, explorer.state.draft, signal, view);
}

export function editDraft(explorer: Explorer, changes: Partial<Traversal>): void {
  const { draft, failure } = explorer.state;
  explorer.set({ draft: { ...draft, ...changes }, failure: failure?.field ? undefined : failure });
}

/** Runs what the form holds, with these changes, and puts it in the address. */
export function traverse(explorer: Explorer, changes: Partial<Traversal> = {}): void {
  editDraft(explorer, changes);
  const { draft } = explorer.state;
  const { error } = traversalSchema.safeParse(draft);
  if (error) return explorer.set({ failure: describeFailure(error) });
  confirmLeave(() => {
    setAddress(explorer, searchOf(draft).toString());
    explorer.cancel();
    void explorer.work("Traversing…", (signal) => drawTraversal(explorer, draft, signal));
  });
}
