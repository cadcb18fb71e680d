import { useShortcuts } from "@/components/ui";
import { nudgeSelection, redo, undo } from "./state/arrange";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { select } from "./state/select";
import { useSelectionActions } from "./use-selection-actions";

export function useCanvasShortcuts(): void {
  const explorer = useExplorer();
  const ofSelection = useSelectionActions().flatMap(({ shortcut, run, disabledReason }) =>
    shortcut && !disabledReason ? [[shortcut.toLowerCase(), run] as const] : [],
  );
  useShortcuts(
    {
      "mod+z": () => undo(explorer),
      "mod+shift+z": () => redo(explorer),
      "mod+y": () => redo(explorer),
      "mod+a": () => select(explorer, explorer.state.scene.graph.vertices.keys()),
      escape: () => select(explorer, []),
      ...Object.fromEntries(ofSelection),
    },
    // A stray letter in the inspector must not hide the document that is being edited.
    { except: "select, aside, nav" },
  );
  const hasSelection = useExplorerState(({ selection }) => selection.size > 0);
  const nudge = (across: number, down: number): (() => void) | false =>
    hasSelection && (() => nudgeSelection(explorer, across, down));
  useShortcuts(
    { arrowleft: nudge(-1, 0), arrowright: nudge(1, 0), arrowup: nudge(0, -1), arrowdown: nudge(0, 1) },
    { except: "select, aside, nav, [role=grid], [role=separator]" },
  );
}
