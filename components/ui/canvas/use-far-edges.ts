import type { Core } from "cytoscape";
import { useEffect, useRef, useState, type RefObject } from "react";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { farLines, FarPainter } from "./far-painter";

/** Paints the edges that Cytoscape is not given on `layer`. True once they are there, or if there are none. */
export function useFarEdges(
  cy: Core | undefined,
  layer: RefObject<HTMLCanvasElement | null>,
  picture: Picture,
  near: Picture,
  positions: Positions,
): boolean {
  const needed = near !== picture;
  const painter = useRef<FarPainter>(undefined);
  const [painted, setPainted] = useState<{ picture: Picture; positions: Positions }>();
  useEffect(() => {
    if (!cy || !needed || !layer.current) return;
    const current = new FarPainter(cy, layer.current);
    painter.current = current;
    return () => current.dispose();
  }, [cy, layer, needed]);
  useEffect(() => {
    if (cy && needed)
      painter.current?.draw(farLines(picture, near, positions), () => setPainted({ picture, positions }));
  }, [cy, needed, picture, near, positions]);
  return !needed || (painted?.picture === picture && painted.positions === positions);
}
