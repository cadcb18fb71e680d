import type { Core, EventObject } from "cytoscape";
import { useEffect, useEffectEvent } from "react";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import { CLOSE_ZOOM } from "./use-near-picture";

/** Where on the canvas something happened. */
export interface CanvasTarget {
  /** The node or edge; undefined on the background. */
  id?: string;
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

/** Finds an edge that is painted on the far layer, where Cytoscape cannot see it. */
type FarEdgeAt = (position: Point, reach: number) => string | undefined;

const REACH_PIXELS = 4;

function findTarget(
  { cy, target, position, renderedPosition }: EventObject,
  farEdgeAt: FarEdgeAt,
): CanvasTarget {
  // From farther out, edges lie so close that a click could never mean the background.
  const farEdge =
    target === cy && cy.zoom() >= CLOSE_ZOOM ? farEdgeAt(position, REACH_PIXELS / cy.zoom()) : undefined;
  const frame = cy.container()?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return {
    id: target === cy ? farEdge : target.id(),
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

export function useGestures(
  cy: Core | undefined,
  selection: ReadonlySet<string>,
  gestures: Gestures,
  farEdgeAt: FarEdgeAt,
): void {
  const targetOf = useEffectEvent((event: EventObject) => findTarget(event, farEdgeAt));
  const tap = useEffectEvent((event: EventObject, id: string | undefined) => {
    const { shiftKey, ctrlKey, metaKey } = event.originalEvent;
    if (!(shiftKey || ctrlKey || metaKey)) return gestures.onSelect?.(id ? [id] : []);
    if (!id) return;
    gestures.onSelect?.(
      selection.has(id) ? [...selection].filter((other) => other !== id) : [...selection, id],
    );
  });
  const box = useEffectEvent((events: EventObject[]) =>
    gestures.onSelect?.([...new Set<string>([...selection, ...events.map(({ target }) => target.id())])]),
  );
  const drop = useEffectEvent((events: EventObject[]) =>
    gestures.onMove?.(new Map(events.map(({ target }) => [target.id(), { ...target.position() }]))),
  );
  const doubleClick = useEffectEvent((target: CanvasTarget) => gestures.onDoubleClick?.(target));
  const contextMenu = useEffectEvent((target: CanvasTarget) => gestures.onContextMenu?.(target));

  useEffect(() => {
    if (!cy) return;
    // Cytoscape takes any two quick clicks for a double one, however far apart.
    const clicked: (string | undefined)[] = [];
    const setCursor = (cursor: string): void =>
      cy.container()?.parentElement?.style.setProperty("cursor", cursor);
    cy.on("tap", (event) => {
      clicked.splice(0, clicked.length - 1);
      clicked.push(targetOf(event).id);
      tap(event, clicked.at(-1));
    });
    cy.on("dbltap", (event) => clicked[0] === clicked[1] && doubleClick(targetOf(event)));
    cy.on("cxttap", (event) => contextMenu(targetOf(event)));
    cy.on(
      "box",
      "node",
      gathered((events) => box(events)),
    );
    cy.on(
      "dragfree",
      "node",
      gathered((events) => drop(events)),
    );
    cy.on("mouseover", "node, edge", () => setCursor("pointer"));
    cy.on("mouseout", "node, edge", () => setCursor(""));
  }, [cy]);
}
