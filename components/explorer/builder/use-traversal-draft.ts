import type { Traversal } from "@/lib/domain/explorer/traversal";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { editDraft } from "../state/traverse";

interface TraversalDraft {
  draft: Traversal;
  edit: (changes: Partial<Traversal>) => void;
  /** Marks the control whose value the message over the canvas is about. */
  invalid: (field: keyof Traversal) => { "aria-invalid"?: true };
}

export function useTraversalDraft(): TraversalDraft {
  const explorer = useExplorer();
  const wrong = useExplorerState(({ failure }) => failure?.field);
  return {
    draft: useExplorerState((state) => state.draft),
    edit: (changes) => editDraft(explorer, changes),
    invalid: (field) => (wrong === field ? { "aria-invalid": true } : {}),
  };
}
