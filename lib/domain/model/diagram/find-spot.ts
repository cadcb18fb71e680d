import {
  boxAround,
  boxAt,
  boxesMeet,
  cornersOf,
  isInside,
  type Box,
  type Point,
  type Size,
} from "@/lib/domain/graph/layout/geometry";
import type { Arrow } from "./route-links";

/** Where a label may go: inside `bounds`, `gap` away from what is `taken`, with its centre on a track. */
export interface Space {
  bounds: Box;
  taken: Box[];
  gap: number;
  pitch: number;
}

/** In pixels that a label would rather move from the middle of its line. */
const COVERED_LINE_COST = 150;
const ASIDE_COST = 40;

function isFree(box: Box, { bounds, taken, gap }: Space): boolean {
  return (
    cornersOf(box).every((corner) => isInside(corner, bounds)) &&
    !taken.some((other) => boxesMeet(box, other, gap))
  );
}

/** The free place nearest to `wish`, no further than `reach`. */
export function spotNear(wish: Point, size: Size, space: Space, reach: number): Box | undefined {
  const { pitch } = space;
  const [column, row] = [Math.round(wish.x / pitch), Math.round(wish.y / pitch)];
  const near = {
    ...space,
    taken: space.taken.filter((box) => boxesMeet(box, boxAt(wish, size), reach + pitch + space.gap)),
  };
  for (let distance = 0; distance * pitch <= reach; distance++) {
    for (let across = -distance; across <= distance; across++) {
      for (const down of [Math.abs(across) - distance, distance - Math.abs(across)]) {
        const box = boxAt({ x: (column + across) * pitch, y: (row + down) * pitch }, size);
        if (isFree(box, near)) return box;
      }
    }
  }
  return undefined;
}

function stretchesOf({ points }: Arrow): [Point, Point][] {
  return points.slice(1).map((point, at) => [points[at]!, point]);
}

/** The free place on the arrow that is nearest to its middle and covers the fewest of the `others`. */
export function spotOnArrow(arrow: Arrow, size: Size, space: Space, others: Arrow[]): Box | undefined {
  const { pitch } = space;
  const extent = boxAround(arrow.points, size.width)!;
  const lines = others
    .flatMap(stretchesOf)
    .map((stretch) => boxAround(stretch, 2)!)
    .filter((line) => boxesMeet(line, extent));
  const spots = stretchesOf(arrow).flatMap(([a, b]) => {
    const steps = Math.floor((Math.abs(b.x - a.x) + Math.abs(b.y - a.y)) / pitch);
    const snap = (start: number, end: number, step: number): number =>
      Math.round(start / pitch + Math.sign(end - start) * step) * pitch;
    // On an upright stretch a label may lie to one side, which leaves room for a parallel line's.
    const aside = a.x === b.x ? Math.floor((size.width / 2 - 8) / pitch) * pitch : 0;
    return Array.from({ length: steps }, (_, step) => ({
      boxes: [...new Set([0, -aside, aside])].map((shift) =>
        boxAt({ x: snap(a.x, b.x, step) + shift, y: snap(a.y, b.y, step) }, size),
      ),
      // A label on a corner would hide which way the line goes.
      nearCorner: Math.min(step, steps - step) * pitch < (a.y === b.y ? size.width : size.height) / 2 + pitch,
    }));
  });
  let best: { box?: Box; cost: number } = { cost: Infinity };
  spots.forEach(({ boxes, nearCorner }, at) => {
    for (const box of boxes.filter((each) => isFree(each, space))) {
      const covered = lines.filter((line) => boxesMeet(line, box)).length + Number(nearCorner);
      const cost =
        Math.abs(at - spots.length / 2) * pitch +
        covered * COVERED_LINE_COST +
        (box === boxes[0] ? 0 : ASIDE_COST);
      if (cost < best.cost) best = { box, cost };
    }
  });
  return best.box;
}
