import { boxAt, type Box, type Point } from "../layout/geometry";
import { pointAt, speedAt, velocityAt } from "./curve";
import { ANYTHING, ARROW, isWithin, TEXT, type Occupancy } from "./occupancy";
import { clamp, type Shape } from "./shapes";
import type { Sight } from "./sight";
import type { Strand } from "./strands";

export interface Arrowhead {
  strand: Strand;
  box: Box;
  shape: Shape;
}

const TRIES = 14;

function headShape(centre: Point, direction: Point, size: number, { color, alpha }: Strand): Shape {
  const scale = size / (Math.hypot(direction.x, direction.y) || 1);
  const [dx, dy] = [direction.x * scale, direction.y * scale];
  const corner = (ahead: number, aside: number): number[] => [
    centre.x + dx * ahead - dy * aside,
    centre.y + dy * ahead + dx * aside,
  ];
  const path = [...corner(0.5, 0), ...corner(-0.5, 0.42), ...corner(-0.3, 0), ...corner(-0.5, -0.42)];
  return { kind: "outline", paths: [path], closed: true, fill: color, alpha: Math.min(1, alpha * 1.5) };
}

/**
 * A head stands at the end of its line, or else slides back along it to the first free place: clear of text, and of the
 * other heads around a hub. `way` is 1 for the head at the target, and -1 for the one at the source.
 */
function place(strand: Strand, way: 1 | -1, sight: Sight, occupancy: Occupancy): Arrowhead | undefined {
  const { curve, start, end, width, twoWay } = strand;
  const size = clamp(3.5 + sight.unit * 0.3, 4.5, 7) + width * 1.4;
  const tip = way === 1 ? end : start;
  const speed = speedAt(curve, tip);
  const reach = (end - start) * speed * (twoWay ? 0.5 : 1) - size - 2;
  if (reach < (sight.unit < 4 ? 6 : 0)) return undefined;
  const stride = Math.max(4, Math.min(reach, 420) / TRIES);
  let fallback: Arrowhead | undefined;
  for (
    let back = 0, tries = 0;
    back <= reach && tries < 2 * TRIES;
    back += Math.min(stride, 4 + back / 3), tries++
  ) {
    const t = tip - (way * (back + size / 2 + 2.5)) / speed;
    const centre = pointAt(curve, t);
    const box = boxAt(centre, { width: size * 0.8, height: size * 0.8 });
    if (!isWithin(box, sight) || !occupancy.isFree(box, TEXT)) continue;
    // At the tip it touches its own vertex.
    const isFree = occupancy.isFree(box, back === 0 ? ARROW : ANYTHING);
    if (!isFree && (fallback || !occupancy.isFree(box, sight.unit < 6 ? ARROW : 0))) continue;
    const { x, y } = velocityAt(curve, t);
    const head = { strand, box, shape: headShape(centre, { x: x * way, y: y * way }, size, strand) };
    if (!isFree) {
      fallback = head;
      continue;
    }
    // A wide line would blunt the point.
    if (back === 0) strand[way === 1 ? "end" : "start"] = t - (way * size * 0.25) / speed;
    return head;
  }
  return fallback;
}

export function placeArrowheads(strands: readonly Strand[], sight: Sight, occupancy: Occupancy): Arrowhead[] {
  const heads: Arrowhead[] = [];
  for (const strand of strands) {
    for (const way of strand.twoWay ? ([1, -1] as const) : ([1] as const)) {
      const head = place(strand, way, sight, occupancy);
      if (!head) continue;
      if (strand.tone !== "dimmed") occupancy.take(head.box, ARROW);
      heads.push(head);
    }
  }
  return heads;
}
