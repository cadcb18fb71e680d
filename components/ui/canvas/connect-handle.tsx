import clsx from "clsx";
import type { Core, NodeSingular } from "cytoscape";
import { ArrowUpRight } from "lucide-react";
import { useEffect, useState, type PointerEvent, type ReactNode } from "react";
import { isInside, type Point } from "@/lib/domain/graph/layout/geometry";
import { listen } from "./use-cytoscape";

export interface Connecting {
  /** Whether a node offers the handle at all. Left out, all do. */
  canStart?: (source: string) => boolean;
  /** Whether a drop there is shown as welcome. Left out, all are. */
  canConnect?: (source: string, target: string) => boolean;
  /** Called for a drop on any node, so that the caller can say why one is not welcome. */
  onConnect: (source: string, target: string) => void;
}

interface Drag {
  from: Point;
  to: Point;
  target?: NodeSingular;
}

/** How far from its node, in pixels, the pointer may stray before the handle goes. */
const REACH = 26;
const MIN_DRAG = 6;
const MIN_NODE_PIXELS = 11;

function isOver(node: NodeSingular, point: Point, margin: number): boolean {
  const { x, y } = node.renderedPosition();
  const [dx, dy] = [node.renderedOuterWidth() / 2 + margin, node.renderedOuterHeight() / 2 + margin];
  return isInside(point, { x1: x - dx, x2: x + dx, y1: y - dy, y2: y + dy });
}

function nodeAt(cy: Core, point: Point): NodeSingular | undefined {
  const distance = (node: NodeSingular): number =>
    Math.hypot(node.renderedPosition().x - point.x, node.renderedPosition().y - point.y);
  return cy
    .nodes()
    .filter((node) => isOver(node, point, 4))
    .min(distance).ele as NodeSingular | undefined;
}

/** A handle on the node under the pointer. Dragging it to a node, or back to its own, asks for an edge. */
export function ConnectHandle({ cy, canStart, canConnect, onConnect }: Connecting & { cy: Core }): ReactNode {
  const [source, setSource] = useState<NodeSingular>();
  const [drag, setDrag] = useState<Drag>();
  const dragging = Boolean(drag);

  useEffect(() => {
    if (dragging) return;
    const stops = [
      listen(cy, "mousemove tap", ({ target, renderedPosition, originalEvent }) => {
        if (originalEvent.buttons) return;
        if (target !== cy && target.isNode()) setSource(target);
        else setSource((node) => (node && isOver(node, renderedPosition, REACH) ? node : undefined));
      }),
      listen(cy, "viewport position remove", () => setSource(undefined)),
    ];
    return () => stops.forEach((stop) => stop());
  }, [cy, dragging]);

  const target = drag?.target;
  const welcome = Boolean(source && target && (canConnect?.(source.id(), target.id()) ?? true));
  useEffect(() => {
    if (!welcome) return;
    target?.addClass("connectable");
    return () => void target?.removeClass("connectable");
  }, [target, welcome]);

  if (!source || canStart?.(source.id()) === false || source.renderedOuterWidth() < MIN_NODE_PIXELS)
    return null;
  const centre = source.renderedPosition();
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
    const frame = cy.container()?.getBoundingClientRect();
    return { x: clientX - (frame?.left ?? 0), y: clientY - (frame?.top ?? 0) };
  };
  const end = (): void => {
    setDrag(undefined);
    setSource(undefined);
  };
  const tip = target && target !== source ? target.renderedPosition() : drag?.to;
  return (
    <>
      {tip && (
        <svg
          aria-hidden
          className={clsx(
            "pointer-events-none absolute inset-0 size-full",
            target && !welcome ? "text-danger-ink" : "text-accent-ink",
          )}
        >
          <line
            x1={centre.x}
            y1={centre.y}
            x2={tip.x}
            y2={tip.y}
            stroke="currentColor"
            strokeWidth={2}
            strokeDasharray={welcome ? undefined : "5 4"}
          />
          <circle cx={tip.x} cy={tip.y} r={4} fill="currentColor" />
        </svg>
      )}
      <div
        title="Drag to connect"
        style={{ left: centre.x + source.renderedOuterWidth() / 2 - 3, top: centre.y - 9 }}
        className={clsx(
          "absolute grid size-4.5 cursor-crosshair touch-none place-items-center rounded-full bg-accent text-white ring-2 ring-canvas",
          drag && "opacity-0",
        )}
        onPointerDown={(event) => {
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
          setDrag({ from: pointOf(event), to: pointOf(event) });
        }}
        onPointerMove={(event) =>
          drag && setDrag({ ...drag, to: pointOf(event), target: nodeAt(cy, pointOf(event)) })
        }
        onPointerCancel={end}
        onPointerUp={(event) => {
          const to = pointOf(event);
          const dropped =
            drag && Math.hypot(to.x - drag.from.x, to.y - drag.from.y) >= MIN_DRAG && nodeAt(cy, to);
          end();
          if (dropped) onConnect(source.id(), dropped.id());
        }}
      >
        <ArrowUpRight aria-hidden className="size-3!" />
      </div>
    </>
  );
}
