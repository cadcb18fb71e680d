import type { PointerEvent, ReactNode } from "react";
import { type Box, boxAt, cornersOf, isInside, sizeOf, type Point } from "@/lib/domain/graph/layout/geometry";
import { toPosition } from "@/lib/domain/model/diagram/camera";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import type { PlacedDiagram } from "./use-diagram";
import type { View } from "./use-diagram-camera";
import { pointIn } from "./use-pointer";

const LONGER_SIDE = 150;

interface DiagramMinimapProps {
  shown: PlacedDiagram;
  view: View;
  lookOf: Paints["lookOf"];
  onCentre: (position: Point) => void;
}

/** Appears while some card is out of view. */
export function DiagramMinimap({
  shown: { diagram, positions },
  view: { camera, extent, frame },
  lookOf,
  onCentre,
}: DiagramMinimapProps): ReactNode {
  const [start, end] = [
    toPosition(camera, { x: 0, y: 0 }),
    toPosition(camera, { x: frame.width, y: frame.height }),
  ];
  const { box, cell } = extent;
  const cardAt = (point: Point): Box => boxAt(point, { width: cell.width / 1.5, height: cell.height / 2 });
  const inView = { x1: start.x, y1: start.y, x2: end.x, y2: end.y };
  if (
    [...positions.values()].every((point) =>
      cornersOf(cardAt(point)).every((corner) => isInside(corner, inView)),
    )
  )
    return null;
  const { width, height } = sizeOf(box);
  const scale = LONGER_SIDE / Math.max(width * camera.base.x, height * camera.base.y);
  const size = {
    width: Math.max(40, width * camera.base.x * scale),
    height: Math.max(40, height * camera.base.y * scale),
  };

  function steer(event: PointerEvent<SVGSVGElement>): void {
    if (event.buttons !== 1) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, y } = pointIn(event);
    onCentre({ x: box.x1 + (x / size.width) * width, y: box.y1 + (y / size.height) * height });
  }

  return (
    <svg
      aria-hidden
      data-minimap
      {...size}
      viewBox={`${box.x1} ${box.y1} ${width} ${height}`}
      preserveAspectRatio="none"
      onPointerDown={steer}
      onPointerMove={steer}
      className="card absolute right-3 bottom-3 cursor-crosshair touch-none shadow-sm"
    >
      {diagram.cards.map(({ id }) => {
        const card = cardAt(positions.get(id)!);
        return (
          <rect
            key={id}
            x={card.x1}
            y={card.y1}
            {...sizeOf(card)}
            rx={cell.height / 10}
            fill={lookOf(id).color}
            opacity={0.7}
          />
        );
      })}
      <rect
        x={start.x}
        y={start.y}
        width={end.x - start.x}
        height={end.y - start.y}
        strokeWidth={1.5}
        vectorEffect="non-scaling-stroke"
        className="fill-accent/10 stroke-accent-ink"
      />
    </svg>
  );
}
