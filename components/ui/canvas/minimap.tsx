import type { Core } from "cytoscape";
import { useEffect, useMemo, useRef, useState, type PointerEvent, type ReactNode } from "react";
import { NODE_SIZE, type PictureNode } from "@/lib/domain/graph/drawing/picture";
import {
  boxAround,
  cornersOf,
  grown,
  isInside,
  viewportFor,
  type Positions,
} from "@/lib/domain/graph/layout/geometry";
import { prepareLayer } from "./prepare-layer";
import { listen } from "./use-cytoscape";

const WIDTH = 132;
const HEIGHT = 88;
const MAX_DOTS = 2500;

interface MinimapProps {
  cy: Core;
  nodes: readonly PictureNode[];
  positions: Positions;
}

/** The whole picture with a frame around the part in view. Pressing on it moves the view there. */
export function Minimap({ cy, nodes, positions }: MinimapProps): ReactNode {
  const layer = useRef<HTMLCanvasElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const [isNeeded, setIsNeeded] = useState(false);
  const { zoom, pan, corners } = useMemo(() => {
    const box = boxAround(positions.values()) ?? { x1: 0, y1: 0, x2: 1, y2: 1 };
    return { ...viewportFor(grown(box, NODE_SIZE), WIDTH, HEIGHT, 6, 0.12), corners: cornersOf(box) };
  }, [positions]);

  useEffect(() => {
    if (!isNeeded) return;
    const pen = prepareLayer(layer.current, WIDTH, HEIGHT);
    if (!pen) return;
    const dot = Math.max(1.2, NODE_SIZE * zoom);
    for (const { id, color = "#888888" } of nodes.filter(
      (_, at) => at % Math.ceil(nodes.length / MAX_DOTS) === 0,
    )) {
      const at = positions.get(id);
      pen.fillStyle = color;
      if (at) pen.fillRect(at.x * zoom + pan.x - dot / 2, at.y * zoom + pan.y - dot / 2, dot, dot);
    }
  }, [isNeeded, nodes, positions, zoom, pan]);

  useEffect(() => {
    const follow = (): void => {
      const view = cy.extent();
      const { x1, y1, w, h } = view;
      // While everything is in view it has nothing to add, and would only cover vertices.
      setIsNeeded(corners.some((point) => !isInside(point, view)));
      const place = { left: x1 * zoom + pan.x, top: y1 * zoom + pan.y, width: w * zoom, height: h * zoom };
      for (const [name, pixels] of Object.entries(place))
        frame.current?.style.setProperty(name, `${pixels}px`);
    };
    follow();
    return listen(cy, "viewport resize", follow);
  }, [cy, corners, zoom, pan]);

  const moveTo = ({ buttons, clientX, clientY, currentTarget }: PointerEvent): void => {
    if (buttons !== 1) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const [x, y] = [(clientX - left - pan.x) / zoom, (clientY - top - pan.y) / zoom];
    cy.pan({ x: cy.width() / 2 - x * cy.zoom(), y: cy.height() / 2 - y * cy.zoom() });
  };
  return (
    <div
      role="img"
      aria-label="Minimap"
      hidden={!isNeeded}
      className="card absolute right-14 bottom-3 box-content cursor-move touch-none overflow-hidden shadow-sm"
      style={{ width: WIDTH, height: HEIGHT }}
      onPointerDown={moveTo}
      onPointerMove={moveTo}
    >
      <canvas ref={layer} className="size-full" />
      <div ref={frame} className="absolute rounded-xs border border-accent-ink bg-accent/5" />
    </div>
  );
}
