import type { Core, EventObject } from "cytoscape";
import { useEffect, useEffectEvent } from "react";
import { boxAround, isInside, type Point, type Positions } from "@/lib/domain/graph/layout/geometry";
import type { Painter } from "./painter";
import { listen } from "./use-cytoscape";

/** Where on the canvas something happened. */
export interface CanvasTarget {
  /** The node or edge; undefined on the background. */
  id?: string;
  /** With the other edges of its line. */
  ids: string[];
  /** In the picture's coordinates. */
  position: Point;
  /** In the window's coordinates, as `MenuAt` takes them. */
  point: Point;
}

export interface Gestures {
  /** The selection that a click or a Shift-dragged box asks for. */
  onSelect?: (ids: string[]) => void;
  /** The new positions of the nodes that were dragged. */
  onMove?: (moved: Map<string, Point>) => void;
  onDoubleClick?: (target: CanvasTarget) => void;
  onContextMenu?: (target: CanvasTarget) => void;
}

function targetOf({ cy, position, renderedPosition }: EventObject, painter: Painter): CanvasTarget {
  const ids = painter.idsAt(renderedPosition);
  const frame = cy.container()?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return {
    id: ids[0],
    ids,
    position: { ...position },
    point: { x: frame.left + renderedPosition.x, y: frame.top + renderedPosition.y },
  };
}

/** Cytoscape reports a gesture element by element; this gathers them into one call. */
function gathered(report: (events: EventObject[]) => void): (event: EventObject) => void {
  const events: EventObject[] = [];
  return (event) => {
    if (events.push(event) === 1) queueMicrotask(() => report(events.splice(0)));
  };
}

function movedIn(events: EventObject[]): Map<string, Point> {
  return new Map(events.map(({ target }) => [target.id(), { ...target.position() }]));
}

export function useGestures(
  cy: Core | undefined,
  painter: Painter | undefined,
  positions: Positions,
  selection: ReadonlySet<string>,
  gestures: Gestures,
): void {
  const tap = useEffectEvent((event: EventObject, ids: string[]) => {
    const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
    if (!(shiftKey || ctrlKey || metaKey)) return gestures.onSelect?.(ids);
    if (ids.length === 0) return;
    const others = [...selection].filter((other) => !ids.includes(other));
    gestures.onSelect?.(ids.every((id) => selection.has(id)) ? others : [...others, ...ids]);
  });
  const selectBetween = useEffectEvent((corners: Point[]) => {
    const box = boxAround(corners);
    const inside = [...positions].flatMap(([id, point]) =>
      box && isInside(point, box) && painter?.discOf(id) ? id : [],
    );
    if (inside.length > 0) gestures.onSelect?.([...new Set([...selection, ...inside])]);
  });
  const drop = useEffectEvent((events: EventObject[]) => gestures.onMove?.(movedIn(events)));
  const doubleClick = useEffectEvent((target: CanvasTarget) => gestures.onDoubleClick?.(target));
  const contextMenu = useEffectEvent((target: CanvasTarget) => gestures.onContextMenu?.(target));

  useEffect(() => {
    if (!cy || !painter) return;
    // Cytoscape takes any two quick clicks for a double one, however far apart.
    let clicked: CanvasTarget[] = [];
    let pressedAt: Point = { x: 0, y: 0 };
    const stops = [
      listen(cy, "tapstart", ({ position }) => void (pressedAt = { ...position })),
      listen(cy, "tap", (event) => {
        const target = targetOf(event, painter);
        clicked = [...clicked.slice(-1), target];
        tap(event, target.ids);
      }),
      listen(cy, "dbltap", () => {
        const [first, second] = clicked;
        if (first && second && first.id === second.id) doubleClick(second);
      }),
      listen(cy, "cxttap", (event) => contextMenu(targetOf(event, painter))),
      listen(cy, "boxend", ({ position }) => selectBetween([pressedAt, position])),
      listen(
        cy,
        "drag",
        gathered((events) => painter.point({ dragged: movedIn(events) })),
      ),
      listen(
        cy,
        "dragfree",
        gathered((events) => drop(events)),
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }, [cy, painter]);
}
