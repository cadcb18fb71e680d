import { boxAround, type Point } from "./geometry";

/** How much room each vertex gets, were they spread evenly. */
const ROOM = 130;

/**
 * Positions from two numbers per vertex, such as longitude and latitude: the first runs right and the second up.
 * Both get the same scale, which keeps a map's shape, unless their ranges are far apart.
 */
export function attributeLayout(values: ReadonlyMap<string, Point>): Map<string, Point> {
  const box = boxAround(values.values());
  if (!box) return new Map();
  const side = ROOM * (1 + Math.sqrt(values.size));
  const [width, height] = [box.x2 - box.x1 || 1, box.y2 - box.y1 || 1];
  const alike = Math.max(width / height, height / width) <= 12;
  const [across, up] = alike ? Array<number>(2).fill(Math.max(width, height)) : [width, height];
  return new Map(
    [...values].map(([id, { x, y }]) => [
      id,
      { x: ((x - box.x1) / across!) * side, y: ((box.y2 - y) / up!) * side },
    ]),
  );
}
