import { Maximize2, Minimize2 } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { closedOf } from "@/lib/domain/graph/scene/grouping";
import { useExplorer, useExplorerState } from "../state/explorer-context";
import { setGroupsOpen } from "../state/group";

interface GroupAction {
  group: "explore" | "view";
  label: string;
  icon: ReactNode;
  shortcut: string;
  run: () => void;
}

/** Opens the closed groups that hold a selected vertex, or else closes the open ones that do. */
export function useGroupAction(): GroupAction | undefined {
  const explorer = useExplorer();
  const selection = useExplorerState((state) => state.selection);
  const { groups } = useExplorerState(({ scene }) => scene.grouping);
  const touched = useMemo(
    () => groups.filter(({ members }) => members.some((id) => selection.has(id))),
    [groups, selection],
  );
  const opens = closedOf(touched).length > 0;
  const changed = opens ? closedOf(touched) : touched;
  if (changed.length === 0) return undefined;
  return {
    group: opens ? "explore" : "view",
    label: `${opens ? "Open" : "Close"} ${changed.length === 1 ? "group" : "groups"}`,
    icon: opens ? <Maximize2 /> : <Minimize2 />,
    shortcut: "G",
    run: () => setGroupsOpen(explorer, changed, opens),
  };
}
