import { confirmLeave } from "@/components/ui";
import type { Explorer, Panel } from "./explorer";

/** An inspector that opened at once could cover the vertex before a second click. */
const DOUBLE_CLICK_MS = 300;

/** Unless `quietly`, the inspector turns to what is selected. */
export function select(explorer: Explorer, ids: Iterable<string>, quietly = false): void {
  const selection = new Set(ids);
  const before = explorer.state.selection;
  const same = selection.size === before.size && [...selection].every((id) => before.has(id));
  const apply = (): void => {
    const { panel, lastTool, inspectorOpen } = explorer.state;
    const inspect = selection.size > 0 && !quietly;
    explorer.set({
      selection: same ? before : selection,
      panel: inspect ? "details" : selection.size === 0 && panel === "details" ? lastTool : panel,
    });
    if (inspect && !inspectorOpen) setTimeout(() => explorer.set({ inspectorOpen: true }), DOUBLE_CLICK_MS);
  };
  if (same) apply();
  else confirmLeave(apply);
}

/** Selects, and brings into view. */
export function goTo(explorer: Explorer, id: string, quietly = false): void {
  const { graph, positions } = explorer.state.scene;
  const edge = graph.edges.get(id);
  select(explorer, [id], quietly);
  explorer.canvas?.reveal((edge ? [edge.from, edge.to] : [id]).flatMap((end) => positions.get(end) ?? []));
}

export function openPanel(explorer: Explorer, panel: Panel): void {
  confirmLeave(() =>
    explorer.set({ panel, inspectorOpen: true, ...(panel !== "details" && { lastTool: panel }) }),
  );
}
