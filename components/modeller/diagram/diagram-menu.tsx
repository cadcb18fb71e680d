import { Focus, FolderOpen, Plus, Spline, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { MenuAt, MenuItem } from "@/components/ui";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import { findByName } from "@/lib/domain/model/model";
import type { Task } from "../dialogs/task-dialog";
import { useDraft } from "../draft/draft-context";

export interface MenuTarget {
  id: string | undefined;
  /** In the window. */
  point: Point;
  /** In the diagram; absent where places on the canvas are not the diagram's own. */
  position: Point | undefined;
}

interface DiagramMenuProps {
  target: MenuTarget;
  onTask: (task: Task) => void;
  onShowAlone: (id: string) => void;
  onUnfold: (id: string) => void;
  onClose: () => void;
}

export function DiagramMenu({
  target: { id, point, position },
  onTask,
  onShowAlone,
  onUnfold,
  onClose,
}: DiagramMenuProps): ReactNode {
  const { model, editDisabledReason } = useDraft();
  const pointed = findByName(model.collections, id);
  return (
    <MenuAt label="Diagram" point={point} onClose={onClose}>
      {id === undefined ? (
        <MenuItem
          icon={<Plus />}
          disabledReason={editDisabledReason}
          onSelect={() => onTask({ kind: "add", at: position })}
        >
          Add a vertex collection here…
        </MenuItem>
      ) : (
        <MenuItem icon={<Focus />} onSelect={() => onShowAlone(id)}>
          {pointed ? "Show alone with its neighbours" : "Show this area alone"}
        </MenuItem>
      )}
      {id !== undefined && !pointed && (
        <MenuItem icon={<FolderOpen />} onSelect={() => onUnfold(id)}>
          Unfold
        </MenuItem>
      )}
      {pointed?.type === "document" && (
        <MenuItem
          icon={<Spline />}
          disabledReason={editDisabledReason}
          onSelect={() => onTask({ kind: "define", from: [pointed.name], to: [] })}
        >
          Connect {pointed.name} to…
        </MenuItem>
      )}
      {pointed && (
        <MenuItem
          icon={<Trash2 />}
          destructive
          shortcut="Del"
          disabledReason={editDisabledReason}
          onSelect={() => onTask({ kind: "remove", collection: pointed })}
        >
          Remove {pointed.name}…
        </MenuItem>
      )}
    </MenuAt>
  );
}
