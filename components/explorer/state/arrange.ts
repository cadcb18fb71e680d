import { confirmLeave } from "@/components/ui";
import { runLayout } from "@/components/ui/canvas/run-layout";
import { refuse } from "@/lib/domain/failure/failure";
import { numberOf, rootOf, valueAt } from "@/lib/domain/filter/dotted-attribute";
import { attributeLayout } from "@/lib/domain/graph/layout/attribute-layout";
import type { LayoutKind } from "@/lib/domain/graph/layout/compute-layout";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import type { Scene } from "@/lib/domain/graph/scene/scene";
import { countOf } from "@/lib/domain/text/format";
import type { Explorer } from "./explorer";

export function moveVertices(explorer: Explorer, moved: Positions, refit = false): void {
  const { scene, fitKey } = explorer.state;
  const positions = new Map([...scene.positions].map(([id, position]) => [id, moved.get(id) ?? position]));
  explorer.commit({ ...scene, positions }, { fitKey: fitKey + Number(refit) });
}

function pinnedPositions({ positions, pinned }: Scene): Positions {
  return new Map([...positions].filter(([id]) => pinned.has(id)));
}

/** Lays out all but the pinned vertices, around the selected ones or else the starts. */
export function layOut(explorer: Explorer, kind: LayoutKind): void {
  void explorer.work("Laying out…", async (signal) => {
    const { scene, selection } = explorer.state;
    const selected = [...selection].filter((id) => scene.graph.vertices.has(id));
    const roots = selected.length > 0 ? selected : scene.found.starts;
    moveVertices(
      explorer,
      await runLayout(scene.graph, { kind, roots, fixed: pinnedPositions(scene) }, signal),
      true,
    );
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
    [across, up].map(rootOf),
    signal,
  );
  const values = new Map<string, Point>();
  for (const [id, document] of documents) {
    const [x, y] = [numberOf(valueAt(document, across)), numberOf(valueAt(document, up))];
    if (x !== undefined && y !== undefined) values.set(id, { x, y });
  }
  if (values.size === 0) refuse("invalid", `No drawn vertex has a number in both ${across} and ${up}.`);
  const fixed = new Map([...attributeLayout(values), ...pinnedPositions(scene)]);
  moveVertices(explorer, await runLayout(scene.graph, { fixed }, signal), true);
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
