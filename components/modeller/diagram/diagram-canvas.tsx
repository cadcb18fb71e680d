import { Plus, Spline, Trash2 } from "lucide-react";
import { useMemo, useState, type ReactNode, type Ref } from "react";
import { MenuAt, MenuItem } from "@/components/ui";
import { Canvas, type CanvasHandle } from "@/components/ui/canvas/canvas";
import type { CanvasTarget } from "@/components/ui/canvas/use-gestures";
import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import type { Diagram } from "@/lib/domain/model/diagram/diagram";
import { connect } from "@/lib/domain/model/edits";
import { findByName } from "@/lib/domain/model/model";
import type { Task } from "../dialogs/task-dialog";
import { useDraft } from "../draft/draft-context";
import { DIAGRAM_RULES, usePicture } from "./use-picture";

interface DiagramCanvasProps {
  ref: Ref<CanvasHandle | undefined>;
  diagram: Diagram;
  positions: Positions;
  /** A collection's name. */
  selected: string | undefined;
  onSelect: (name: string | undefined) => void;
  onMove: (moved: Map<string, Point>) => void;
  onTask: (task: Task) => void;
  children: ReactNode;
}

export function DiagramCanvas({
  diagram,
  selected,
  onSelect,
  onTask,
  ...canvas
}: DiagramCanvasProps): ReactNode {
  const { model, edit, editDisabledReason } = useDraft();
  const picture = usePicture(diagram, selected);
  const [menu, setMenu] = useState<CanvasTarget>();
  const selection = useMemo(() => {
    const arrows = diagram.arrows.filter(({ collection }) => collection === selected);
    return new Set(selected === undefined || arrows.length > 0 ? arrows.map(({ id }) => id) : [selected]);
  }, [diagram, selected]);
  const collectionAt = (id: string | undefined): string | undefined =>
    diagram.arrows.find((arrow) => arrow.id === id)?.collection ?? id;
  const isJunction = (id: string): boolean => findByName(model.collections, id)?.type === "edge";
  const canConnect = (source: string, target: string): boolean => !(isJunction(source) && isJunction(target));

  function onConnect(source: string, target: string): void {
    if (!canConnect(source, target)) return;
    if (isJunction(source)) edit((current) => connect(current, source, [], [target]));
    else if (isJunction(target)) edit((current) => connect(current, target, [source], []));
    else onTask({ kind: "define", from: [source], to: [target] });
  }
  const pointed = findByName(model.collections, collectionAt(menu?.id));
  return (
    <>
      <Canvas
        {...canvas}
        label="Diagram of the model. The inspector lists the same collections and definitions."
        picture={picture}
        selection={selection}
        rules={DIAGRAM_RULES}
        connect={editDisabledReason ? undefined : { canConnect, onConnect }}
        onSelect={(ids) => onSelect(collectionAt(ids.at(-1)))}
        onDoubleClick={({ id, position }) =>
          !id && !editDisabledReason && onTask({ kind: "add", at: position })
        }
        onContextMenu={setMenu}
      />
      {menu && (
        <MenuAt label="Diagram" point={menu.point} onClose={() => setMenu(undefined)}>
          {!pointed && (
            <MenuItem
              icon={<Plus />}
              disabledReason={editDisabledReason}
              onSelect={() => onTask({ kind: "add", at: menu.position })}
            >
              Add a vertex collection here…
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
      )}
    </>
  );
}
