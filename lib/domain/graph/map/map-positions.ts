import { spiralAround } from "../groups/group-positions";
import { boxAround, centreOf, sizeOf, type Positions } from "../layout/geometry";
import type { Place } from "./coordinates";
import { project, WORLD_WIDTH } from "./projection";

/** Each vertex at its place. The `unplaced` lie together below them all, on a spot in proportion to the rest. */
export function mapPositions(
  places: ReadonlyMap<string, Place>,
  unplaced: string[],
  meridian: number,
): Positions {
  const placed = new Map([...places].map(([id, place]) => [id, project(place, meridian)]));
  const box = boxAround(placed.values());
  if (!box || unplaced.length === 0) return placed;
  const { width, height } = sizeOf(box);
  const radius = (Math.max(width, height) || WORLD_WIDTH / 100) / 12;
  const spot = { x: centreOf(box).x, y: box.y2 + 1.75 * radius };
  return new Map([...placed, ...spiralAround(spot, unplaced, radius / Math.sqrt(unplaced.length))]);
}
