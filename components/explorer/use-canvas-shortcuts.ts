import { useShortcuts } from "@/components/ui";
import { redo, undo } from "./state/arrange";
import { useExplorer } from "./state/explorer-context";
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
}
