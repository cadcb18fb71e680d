import clsx from "clsx";
import { useLayoutEffect, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { FailureNotice, Loading } from "@/components/ui";
import { centreOf, type Point } from "@/lib/domain/graph/layout/geometry";
import { spreadFor, toPosition, toScreen, ZOOM_STEP } from "@/lib/domain/model/diagram/camera";
import { areaId } from "@/lib/domain/model/diagram/diagram";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { connect } from "@/lib/domain/model/edits";
import { findByName } from "@/lib/domain/model/model";
import type { Task } from "../dialogs/task-dialog";
import { useDraft } from "../draft/draft-context";
import { ConnectHandle } from "./connect-handle";
import { useDrawing } from "./diagram-jobs";
import { DiagramMenu, type MenuTarget } from "./diagram-menu";
import { DiagramMinimap } from "./diagram-minimap";
import { DrawingLayers } from "./drawing-layers";
import { placementOf } from "./placement";
import type { DiagramState, PlacedDiagram } from "./use-diagram";
import type { CameraControls, View } from "./use-diagram-camera";
import { idAt, pointIn, usePointer } from "./use-pointer";
import { useWheelZoom } from "./use-wheel-zoom";

interface DiagramCanvasProps {
  state: DiagramState;
  camera: CameraControls;
  paints: Paints;
  /** A collection's name. */
  selected: string | undefined;
  onSelect: (name: string | undefined) => void;
  onMove: (places: [string, Point][]) => void;
  onTask: (task: Task) => void;
}

const ARROW_KEYS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const KEY_STEP = 40;

function Sheet({
  state,
  camera,
  paints,
  selected,
  onSelect,
  onMove,
  onTask,
  shown,
  view,
  onDrawn,
}: DiagramCanvasProps & { shown: PlacedDiagram; view: View; onDrawn: (drawn: boolean) => void }): ReactNode {
  const { model, edit, editDisabledReason } = useDraft();
  const { diagram, positions } = shown;
  const read = useDrawing(diagram, positions, spreadFor(view.camera, view.extent));
  const drawing = read.data;
  const isDrawn = read.isSuccess && !read.isPlaceholderData && !state.placing;
  useLayoutEffect(() => onDrawn(isDrawn), [isDrawn, onDrawn]);
  const [menu, setMenu] = useState<MenuTarget>();

  const isVertex = (id: string | undefined): boolean =>
    findByName(model.collections, id)?.type === "document";
  const isJunction = (id: string | undefined): boolean =>
    diagram.links.some((link) => link.id === id && link.junction);
  const membersOf = (id: string): string[] | undefined =>
    diagram.cards.find((card) => card.id === id)?.members;
  const unfold = (id: string): void => state.setFolded(state.folded.filter((name) => areaId(name) !== id));
  const positionAt = (event: MouseEvent): Point | undefined =>
    state.alone === undefined ? toPosition(view.camera, pointIn(event)) : undefined;

  function moveBy(id: string, shift: Point): void {
    const moved = (membersOf(id) ?? [id]).map((each): [string, Point] => {
      const { x, y } = toScreen(view.camera, state.positions!.get(each)!);
      return [each, toPosition(view.camera, { x: x + shift.x, y: y + shift.y })];
    });
    onMove(moved);
  }

  const canMove = (id: string): boolean => state.alone === undefined && !state.placing && positions.has(id);
  const { drag, hovered, handlers } = usePointer({
    camera,
    canMove,
    onClick: (id) => onSelect(findByName(model.collections, id)?.name),
    onMove: moveBy,
    onConnect(source, target) {
      if (isVertex(source) && isVertex(target)) onTask({ kind: "define", from: [source], to: [target] });
      else if (isJunction(source) && isVertex(target))
        edit((current) => connect(current, source, [], [target]));
      else if (isVertex(source) && isJunction(target))
        edit((current) => connect(current, target, [source], []));
    },
  });

  function onDoubleClick(event: MouseEvent): void {
    const id = idAt(event.target);
    if (id !== undefined && membersOf(id)) unfold(id);
    else if (id === undefined && !editDisabledReason) onTask({ kind: "add", at: positionAt(event) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = ARROW_KEYS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step && event.shiftKey && selected !== undefined && canMove(selected))
      moveBy(selected, { x: step.x * KEY_STEP, y: step.y * KEY_STEP });
    else if (step) camera.panBy({ x: -2 * KEY_STEP * step.x, y: -2 * KEY_STEP * step.y });
    else if (["+", "=", "-"].includes(event.key))
      camera.zoomBy(event.key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else return;
    event.preventDefault();
  }

  const svg = useWheelZoom(camera);
  const { pan } = view.camera;
  const { scale, transform, isLegible } = placementOf(view.camera, drawing);
  const handleOf = (id: string | undefined): Point | undefined => {
    const box =
      drawing?.cards.find(({ card }) => card.id === id)?.box ??
      drawing?.links.find(({ link }) => link.id === id)?.box;
    return box && { x: box.x2 * scale.x + pan.x, y: centreOf(box).y * scale.y + pan.y };
  };
  const source = drag?.kind === "connect" ? drag.id : drag ? undefined : hovered;
  const handle =
    !editDisabledReason && (isVertex(source) || isJunction(source)) ? handleOf(source) : undefined;

  // A dropped card stays where it was let go until the drawing has caught up.
  const [dropped, setDropped] = useState<{ id: string; on: unknown } & Point>();
  const moving =
    drag?.kind === "move"
      ? {
          id: drag.id!,
          on: drawing,
          x: (drag.at.x - drag.start.x) / scale.x,
          y: (drag.at.y - drag.start.y) / scale.y,
        }
      : undefined;
  if (moving && (moving.x !== dropped?.x || moving.y !== dropped.y || moving.on !== dropped.on))
    setDropped(moving);
  if (!moving && dropped && (isDrawn || dropped.on !== drawing)) setDropped(undefined);

  return (
    <>
      <svg
        ref={svg}
        {...handlers}
        data-diagram
        role="img"
        tabIndex={0}
        aria-label="Diagram of the model. The inspector lists the same collections and definitions. Arrow keys pan, and with Shift move the chosen collection."
        onDoubleClick={onDoubleClick}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => {
          event.preventDefault();
          setMenu({
            id: idAt(event.target),
            point: { x: event.clientX, y: event.clientY },
            position: positionAt(event),
          });
        }}
        className={clsx(
          "absolute inset-0 size-full touch-none -outline-offset-2 not-focus-visible:outline-none select-none [&_[data-link]]:cursor-pointer [&_[data-node]]:cursor-pointer",
          drag?.kind === "pan" && "cursor-grabbing",
          !isLegible && "[&_text]:hidden",
        )}
      >
        {drawing && (
          <g transform={transform}>
            <DrawingLayers
              drawing={drawing}
              paints={paints}
              selected={selected}
              pointed={!drag && diagram.links.some(({ id }) => id === hovered) ? hovered : undefined}
              dragged={dropped}
            />
          </g>
        )}
        {handle && <ConnectHandle source={source} at={handle} drag={drag} />}
      </svg>
      {!drawing && !read.error && <Loading />}
      <FailureNotice error={read.error} className="absolute inset-x-3 top-3" />
      <DiagramMinimap shown={shown} view={view} lookOf={paints.lookOf} onCentre={camera.centreOn} />
      {menu && (
        <DiagramMenu
          target={menu}
          onTask={onTask}
          onShowAlone={state.setAlone}
          onUnfold={unfold}
          onClose={() => setMenu(undefined)}
        />
      )}
    </>
  );
}

export function DiagramCanvas({
  children,
  ...props
}: DiagramCanvasProps & { children: ReactNode }): ReactNode {
  const {
    state: { shown, error },
    camera: { view, frameRef },
  } = props;
  const [drawn, setDrawn] = useState(false);
  return (
    <div
      ref={frameRef}
      data-canvas-frame
      data-drawn={drawn}
      className="relative flex min-h-0 flex-1 overflow-hidden bg-canvas"
    >
      {shown && view ? (
        <Sheet {...props} shown={shown} view={view} onDrawn={setDrawn} />
      ) : (
        !error && <Loading />
      )}
      <FailureNotice error={error} className="absolute inset-x-3 top-3" />
      {children}
    </div>
  );
}
