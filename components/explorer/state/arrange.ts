import { confirmLeave } from "@/components/ui";
import { refuse } from "@/lib/domain/failure/failure";
import { numberOf, rootsOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import { foldedPositions, unfoldedPositions } from "@/lib/domain/graph/groups/group-positions";
import { attributeLayout } from "@/lib/domain/graph/layout/attribute-layout";
import type { LayoutKind } from "@/lib/domain/graph/layout/compute-layout";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import { closedOf, groupsByMember } from "@/lib/domain/graph/scene/grouping";
import type { Scene } from "@/lib/domain/graph/scene/scene";
import { countOf } from "@/lib/domain/text/format";
import { arranged, composed, fromLatest, pinnedPositions, type Arrangement } from "./compose";
import type { Explorer } from "./explorer";

/** Moves vertices and closed groups. On the map they go back to their places. */
export function moveVertices(explorer: Explorer, moved: Positions): void {
  const { scene } = explorer.state;
  if (scene.map) return explorer.show({ ...scene, positions: new Map(scene.positions) });
  const unfolded = unfoldedPositions(moved, scene.grouping.groups);
  const positions = new Map([...scene.positions].map(([id, position]) => [id, unfolded.get(id) ?? position]));
  explorer.commit({ ...scene, positions });
}

const NUDGE_PIXELS = 20;

/** Moves the selected vertices by a step on the screen, each with its closed group. */
export function nudgeSelection(explorer: Explorer, across: number, down: number): void {
  const { scene, selection } = explorer.state;
  const groupOf = groupsByMember(closedOf(scene.grouping.groups));
  const ids = new Set([...selection].map((id) => groupOf.get(id)?.id ?? id));
  const step = NUDGE_PIXELS / (explorer.canvas?.view().zoom ?? 1);
  const moved = [...foldedPositions(scene.positions, scene.grouping.groups)]
    .filter(([id]) => ids.has(id))
    .map(([id, { x, y }]): [string, Point] => [id, { x: x + across * step, y: y + down * step }]);
  if (moved.length > 0) moveVertices(explorer, new Map(moved));
}

/** Leaves the map, if there is one. */
async function rearrange(
  explorer: Explorer,
  how: (scene: Scene) => Arrangement,
  signal: AbortSignal,
): Promise<void> {
  const scene = await fromLatest(explorer, (before) =>
    before.map
      ? composed(explorer, { ...before, map: undefined }, how({ ...before, pinned: new Set() }), signal)
      : arranged(before, how(before), signal),
  );
  explorer.commit(scene, { fitKey: explorer.state.fitKey + 1 });
}

/** Lays out all but the pinned vertices, around the selected ones or else the starts. */
export function layOut(explorer: Explorer, kind: LayoutKind): void {
  void explorer.work("Laying out…", (signal) => {
    const { scene, selection } = explorer.state;
    const selected = [...selection].filter((id) => scene.graph.vertices.has(id));
    const roots = selected.length > 0 ? selected : scene.found.starts;
    return rearrange(explorer, (latest) => ({ kind, roots, fixed: pinnedPositions(latest) }), signal);
  });
}

export async function layOutByAttributes(
  explorer: Explorer,
  across: string,
  up: string,
  signal: AbortSignal,
): Promise<void> {
  const { scene } = explorer.state;
  const documents = await explorer.documents.read(
    scene.graph.vertices.keys(),
    [across, up].flatMap(rootsOf),
    signal,
  );
  const values = new Map<string, Point>();
  for (const [id, document] of documents) {
    const [x, y] = [numberOf(valueAt(document, across)), numberOf(valueAt(document, up))];
    if (x !== undefined && y !== undefined) values.set(id, { x, y });
  }
  if (values.size === 0) refuse("invalid", `No drawn vertex has a number in both ${across} and ${up}.`);
  await rearrange(
    explorer,
    (latest) => ({ fixed: new Map([...attributeLayout(values), ...pinnedPositions(latest)]) }),
    signal,
  );
  const lacking = scene.graph.vertices.size - values.size;
  if (lacking > 0)
    explorer.set({
      notice: `Placed by their neighbours, for lack of these numbers: ${countOf(lacking, "vertex", "vertices")}.`,
    });
}

/** A change that may take the open document off the canvas. */
export function changeScene(explorer: Explorer, change: (scene: Scene) => Scene): void {
  confirmLeave(() => explorer.commit(change(explorer.state.scene)));
}

function travel(explorer: Explorer, from: "past" | "future", to: "past" | "future"): void {
  const { state } = explorer;
  const scene = state[from].at(-1);
  if (!scene) return;
  confirmLeave(() => {
    explorer.show(scene, {
      [from]: state[from].slice(0, -1),
      [to]: [...state[to], state.scene],
      notice: undefined,
    });
    // After another traversal or layout, the old view may show nothing of this scene.
    const isMoved = ([id, point]: [string, Point]): boolean => state.scene.positions.get(id) !== point;
    if ([...scene.positions].filter(isMoved).length > Math.max(1, scene.positions.size * 0.9))
      explorer.set({ fitKey: state.fitKey + 1 });
  });
}

export function undo(explorer: Explorer): void {
  travel(explorer, "past", "future");
}

export function redo(explorer: Explorer): void {
  travel(explorer, "future", "past");
}
