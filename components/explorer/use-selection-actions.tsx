import {
  Crosshair,
  EyeOff,
  Focus,
  ListFilter,
  Pin,
  PinOff,
  Route,
  Spline,
  Trash2,
  Workflow,
} from "lucide-react";
import type { ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { hiding, keepingOnly, pinning } from "@/lib/domain/graph/scene/scene";
import { useGroupAction } from "./groups/use-group-action";
import { usePatternAction } from "./patterns/use-pattern-action";
import { changeScene } from "./state/arrange";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { expand } from "./state/grow";
import { openPanel } from "./state/select";
import { traverse } from "./state/traverse";

interface SelectionAction {
  label: string;
  icon: ReactNode;
  run: () => void;
  /** `view` changes only the picture, `data` changes the database. */
  group: "explore" | "view" | "data";
  shortcut?: string;
  destructive?: boolean;
  disabledReason?: string | false;
}

/** What can be done with the selection, for the context menu, the inspector and the keyboard alike. */
export function useSelectionActions(): SelectionAction[] {
  const explorer = useExplorer();
  const editDisabledReason = useEditDisabledReason();
  const selection = useExplorerState((state) => state.selection);
  const { graph, pinned } = useExplorerState((state) => state.scene);
  const groupAction = useGroupAction();
  const patternAction = usePatternAction();
  if (selection.size === 0) return [];

  const ids = [...selection];
  const vertices = ids.filter((id) => graph.vertices.has(id));
  const [first = "", second] = vertices;
  const allPinned = vertices.every((id) => pinned.has(id));
  const edgeDisabledReasons = explorer.scope.edgeCollections.map(editDisabledReason);
  const actions: (SelectionAction | false)[] = [
    groupAction?.group === "explore" && groupAction,
    vertices.length > 0 && {
      group: "explore",
      label: "Expand",
      icon: <Workflow />,
      shortcut: "E",
      run: () => expand(explorer, vertices),
    },
    vertices.length === 1 && {
      group: "explore",
      label: "Expand some…",
      icon: <ListFilter />,
      run: () => expand(explorer, vertices, true),
    },
    vertices.length > 0 && {
      group: "explore",
      label: "Start here",
      icon: <Crosshair />,
      run: () => traverse(explorer, { mode: "reach", starts: vertices }),
    },
    vertices.length === 2 && {
      group: "explore",
      label: "Shortest path",
      icon: <Route />,
      run() {
        traverse(explorer, { mode: "shortest", starts: [first], target: second });
        openPanel(explorer, "traverse");
      },
    },
    patternAction,
    groupAction?.group === "view" && groupAction,
    vertices.length > 0 && {
      group: "view",
      label: allPinned ? "Unpin" : "Pin",
      icon: allPinned ? <PinOff /> : <Pin />,
      shortcut: "P",
      run: () => explorer.commit(pinning(explorer.state.scene, vertices, !allPinned)),
    },
    {
      group: "view",
      label: "Hide",
      icon: <EyeOff />,
      shortcut: "H",
      run: () => changeScene(explorer, (scene) => hiding(scene, selection)),
    },
    {
      group: "view",
      label: "Keep only",
      icon: <Focus />,
      shortcut: "K",
      run: () => changeScene(explorer, (scene) => keepingOnly(scene, selection)),
    },
    (vertices.length === 1 || vertices.length === 2) && {
      group: "data",
      label: "Connect…",
      icon: <Spline />,
      disabledReason: edgeDisabledReasons.every(Boolean) && edgeDisabledReasons[0],
      run: () => explorer.set({ dialog: { kind: "edge", from: first, to: second } }),
    },
    {
      group: "data",
      label: "Delete…",
      icon: <Trash2 />,
      destructive: true,
      shortcut: "Delete",
      disabledReason: [...new Set(ids.map(collectionOf))].map(editDisabledReason).find(Boolean),
      run: () => explorer.set({ dialog: { kind: "delete", ids } }),
    },
  ];
  return actions.filter((action) => action !== false);
}
