import { useEffect, useEffectEvent } from "react";
import { redo, undo } from "./state/arrange";
import { useExplorer } from "./state/explorer-context";
import { select } from "./state/select";
import { useSelectionActions } from "./use-selection-actions";

const HAS_OWN_KEYS = "input, textarea, select, [contenteditable], [role=dialog], [role=menu], aside, nav";

export function useShortcuts(): void {
  const explorer = useExplorer();
  const actions = useSelectionActions();
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.altKey || (event.target as Element).closest?.(HAS_OWN_KEYS)) return;
    const key = event.key.toLowerCase();
    const commands: Record<string, (() => void) | undefined> =
      event.ctrlKey || event.metaKey
        ? {
            z: () => (event.shiftKey ? redo : undo)(explorer),
            y: () => redo(explorer),
            a: () => select(explorer, explorer.state.scene.graph.vertices.keys()),
          }
        : {
            escape: () => select(explorer, []),
            ...Object.fromEntries(
              actions.flatMap(({ shortcut, run, disabledReason }) =>
                shortcut && !disabledReason ? [[shortcut.toLowerCase(), run]] : [],
              ),
            ),
          };
    if (!commands[key]) return;
    event.preventDefault();
    commands[key]();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, []);
}
