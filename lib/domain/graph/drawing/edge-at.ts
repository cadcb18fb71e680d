import type { Point, Positions } from "../layout/geometry";
import type { PictureEdge } from "./picture";

function distanceToLine({ x, y }: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
}

/** The id of the edge that passes nearest to a point and within `reach`, if edges are straight. */
export function edgeAt(
  edges: readonly PictureEdge[],
  positions: Positions,
  point: Point,
  reach: number,
): string | undefined {
  let nearest: { id?: string; distance: number } = { distance: reach };
  for (const { id, source, target } of edges) {
    const [from, to] = [positions.get(source), positions.get(target)];
    const distance = from && to ? distanceToLine(point, from, to) : Infinity;
    if (distance <= nearest.distance) nearest = { id, distance };
  }
  return nearest.id;
}
