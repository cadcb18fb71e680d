import { useRef, useState, type DOMAttributes, type MouseEvent, type PointerEvent } from "react";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { CameraControls } from "./use-diagram-camera";

/** A press that has moved. Its points are in the frame's pixels. */
export interface Drag {
  kind: "pan" | "move" | "connect";
  /** What was under the press. */
  id: string | undefined;
  start: Point;
  at: Point;
}

interface PointerWork {
  camera: CameraControls;
  canMove: (id: string) => boolean;
  onClick: (id: string | undefined) => void;
  onMove: (id: string, shift: Point) => void;
  onConnect: (source: string, target: string) => void;
}

const CLICK_SLACK = 4;

/** The card or definition that an element of the drawing belongs to. */
export function idAt(element: EventTarget | null): string | undefined {
  const owner = element instanceof Element ? element.closest<SVGElement>("[data-node], [data-link]") : null;
  return owner?.dataset.node ?? owner?.dataset.link;
}

export function pointIn({
  currentTarget,
  clientX,
  clientY,
}: Pick<MouseEvent, "clientX" | "clientY"> & { currentTarget: Element }): Point {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/** Turns presses on the diagram into clicks, drags and pinches. `hovered` is what the pointer rests on. */
export function usePointer({ camera, canMove, onClick, onMove, onConnect }: PointerWork): {
  drag?: Drag;
  hovered?: string;
  handlers: DOMAttributes<SVGSVGElement>;
} {
  const [drag, setDrag] = useState<Drag>();
  const [hovered, setHovered] = useState<string>();
  const press = useRef<Drag & { moved: boolean }>(undefined);
  const pointers = useRef(new Map<number, Point>());

  function onPointerDown(event: PointerEvent<SVGSVGElement>): void {
    if (event.button !== 0) return;
    const [start, id] = [pointIn(event), idAt(event.target)];
    pointers.current.set(event.pointerId, start);
    const onHandle = (event.target as Element).closest("[data-handle]");
    const kind =
      pointers.current.size > 1 || id === undefined
        ? "pan"
        : onHandle
          ? "connect"
          : canMove(id)
            ? "move"
            : "pan";
    press.current = { kind, id, start, at: start, moved: pointers.current.size > 1 };
  }

  function onPointerMove(event: PointerEvent<SVGSVGElement>): void {
    const [at, before, pressed] = [pointIn(event), pointers.current.get(event.pointerId), press.current];
    if (before && event.buttons === 0) end(event);
    if (!before || !pressed || event.buttons === 0) return setHovered(idAt(event.target));
    if (!pressed.moved && Math.hypot(at.x - pressed.start.x, at.y - pressed.start.y) < CLICK_SLACK) return;
    // Captured only now, as a click would otherwise lose its target.
    event.currentTarget.setPointerCapture(event.pointerId);
    pressed.moved = true;
    pointers.current.set(event.pointerId, at);
    const other = [...pointers.current].find(([pointer]) => pointer !== event.pointerId)?.[1];
    const apart = ({ x, y }: Point): number => Math.hypot(x - other!.x, y - other!.y) || 1;
    if (other) camera.zoomBy(apart(at) / apart(before), other);
    else if (pressed.kind === "pan") camera.panBy({ x: at.x - before.x, y: at.y - before.y });
    else setHovered(idAt(document.elementFromPoint(event.clientX, event.clientY)));
    setDrag({ ...pressed, at });
  }

  function end({ pointerId }: PointerEvent): void {
    pointers.current.delete(pointerId);
    if (pointers.current.size === 0) press.current = undefined;
    setDrag(undefined);
  }

  function onPointerUp(event: PointerEvent<SVGSVGElement>): void {
    const [pressed, at] = [press.current, pointIn(event)];
    end(event);
    if (!pressed) return;
    const { kind, id, start, moved } = pressed;
    const target = idAt(document.elementFromPoint(event.clientX, event.clientY));
    if (!moved) onClick(id);
    else if (kind === "move") onMove(id!, { x: at.x - start.x, y: at.y - start.y });
    else if (kind === "connect" && target !== undefined) onConnect(id!, target);
  }

  return {
    drag,
    hovered,
    handlers: {
      onPointerDown,
      onPointerMove,
      onPointerUp,
      onPointerCancel: end,
      onPointerLeave: () => setHovered(undefined),
    },
  };
}
