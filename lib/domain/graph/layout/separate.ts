import { GOLDEN_ANGLE, type Coordinates } from "./network";

/** Pushing a little farther than needed settles a crowd in far fewer rounds. */
const OVERSHOOT = 1.6;

/**
 * One round of pushing apart the vertices that are closer than `spacing`; `fixed` ones stay.
 * Returns the smallest distance that it met between two of which one can move.
 */
export function separate({ x, y }: Coordinates, spacing: number, fixed: Uint8Array): number {
  // A hashed grid: each bucket is a chain through `previous`.
  const mask = 2 ** Math.ceil(Math.log2(x.length * 4)) - 1;
  const last = new Int32Array(mask + 1).fill(-1);
  const previous = new Int32Array(x.length);
  const bucketOf = (column: number, row: number): number =>
    (Math.imul(column, 73856093) ^ Math.imul(row, 19349663)) & mask;
  let closest = spacing;
  for (let vertex = 0; vertex < x.length; vertex++) {
    const column = Math.floor(x[vertex]! / spacing);
    const row = Math.floor(y[vertex]! / spacing);
    for (let around = 0; around < 9; around++) {
      const bucket = bucketOf(column - 1 + (around % 3), row - 1 + Math.floor(around / 3));
      for (let other = last[bucket]!; other !== -1; other = previous[other]!) {
        let dx = x[vertex]! - x[other]!;
        let dy = y[vertex]! - y[other]!;
        const squared = dx * dx + dy * dy;
        const movers = 2 - fixed[vertex]! - fixed[other]!;
        if (squared >= spacing * spacing || movers === 0) continue;
        const distance = Math.sqrt(squared);
        closest = Math.min(closest, distance);
        const push = ((spacing - distance) * OVERSHOOT) / movers;
        dx = push * (distance > 0 ? dx / distance : Math.cos(vertex * GOLDEN_ANGLE));
        dy = push * (distance > 0 ? dy / distance : Math.sin(vertex * GOLDEN_ANGLE));
        if (!fixed[vertex]) {
          x[vertex]! += dx;
          y[vertex]! += dy;
        }
        if (!fixed[other]) {
          x[other]! -= dx;
          y[other]! -= dy;
        }
      }
    }
    previous[vertex] = last[bucketOf(column, row)]!;
    last[bucketOf(column, row)] = vertex;
  }
  return closest;
}
