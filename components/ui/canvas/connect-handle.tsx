import clsx from "clsx";
import type { Core } from "cytoscape";
import { ArrowUpRight } from "lucide-react";
import { useEffect, useState, type PointerEvent, type ReactNode } from "react";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { Disc, Painter } from "./painter";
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
  target?: Disc;
}

/** How far from its node, in pixels, the pointer may stray before the handle goes. */
const REACH = 26;
const MIN_DRAG = 6;
const MIN_RADIUS = 5;

function isNear({ x, y, radius }: Disc, point: Point): boolean {
  return Math.hypot(point.x - x, point.y - y) <= radius + REACH;
}

/** A handle on the node under the pointer. Dragging it to a node, or back to its own, asks for an edge. */
export function ConnectHandle({
  cy,
  painter,
  canStart,
  canConnect,
  onConnect,
}: Connecting & { cy: Core; painter: Painter }): ReactNode {
  const [source, setSource] = useState<Disc>();
  const [drag, setDrag] = useState<Drag>();
  const dragging = Boolean(drag);

  useEffect(() => {
    if (dragging) return;
    const stops = [
      listen(cy, "mousemove tap", ({ renderedPosition, originalEvent }) => {
        if (originalEvent.buttons) return;
        const under = painter.discAt(renderedPosition);
        setSource((disc) => under ?? (disc && isNear(disc, renderedPosition) ? disc : undefined));
      }),
      listen(cy, "viewport position remove", () => setSource(undefined)),
    ];
    return () => stops.forEach((stop) => stop());
  }, [cy, painter, dragging]);

  const target = drag?.target;
  const welcome = Boolean(source && target && (canConnect?.(source.id, target.id) ?? true));
  const welcoming = welcome ? target?.id : undefined;
  useEffect(() => {
    if (welcoming === undefined) return;
    painter.point({ welcoming });
    return () => painter.point({ welcoming: undefined });
  }, [painter, welcoming]);

  if (!source || canStart?.(source.id) === false || source.radius < MIN_RADIUS) return null;
  const pointOf = ({ clientX, clientY }: PointerEvent): Point => {
    const frame = cy.container()?.getBoundingClientRect();
    return { x: clientX - (frame?.left ?? 0), y: clientY - (frame?.top ?? 0) };
  };
  const end = (): void => {
    setDrag(undefined);
    setSource(undefined);
  };
  const tip = target && target.id !== source.id ? target : drag?.to;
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
            x1={source.x}
            y1={source.y}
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
        // At the shoulder, as a caption may stand beside its vertex.
        style={{ left: source.x + source.radius * 0.7 - 3, top: source.y - source.radius * 0.7 - 17 }}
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
          drag && setDrag({ ...drag, to: pointOf(event), target: painter.discAt(pointOf(event)) })
        }
        onPointerCancel={end}
        onPointerUp={(event) => {
          const to = pointOf(event);
          const dropped =
            drag && Math.hypot(to.x - drag.from.x, to.y - drag.from.y) >= MIN_DRAG && painter.discAt(to);
          end();
          if (dropped) onConnect(source.id, dropped.id);
        }}
      >
        <ArrowUpRight aria-hidden className="size-3!" />
      </div>
    </>
  );
}
