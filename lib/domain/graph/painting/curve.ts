import type { Point, Size } from "../layout/geometry";

/** A straight line as x, y, x, y, or a cubic Bézier curve with two more points between those. */
export type Curve = readonly number[];

export function pointAt(curve: Curve, t: number): Point {
  const u = 1 - t;
  const along = (at: number): number =>
    curve.length === 4
      ? u * curve[at]! + t * curve[at + 2]!
      : u * u * (u * curve[at]! + 3 * t * curve[at + 2]!) +
        t * t * (3 * u * curve[at + 4]! + t * curve[at + 6]!);
  return { x: along(0), y: along(1) };
}

/** Pixels for each unit of `t`, across and down. */
export function velocityAt(curve: Curve, t: number): Point {
  if (curve.length === 4) return { x: curve[2]! - curve[0]!, y: curve[3]! - curve[1]! };
  const [before, after] = [pointAt(curve, t - 0.001), pointAt(curve, t + 0.001)];
  return { x: (after.x - before.x) * 500, y: (after.y - before.y) * 500 };
}

export function speedAt(curve: Curve, t: number): number {
  const { x, y } = velocityAt(curve, t);
  return Math.sqrt(x * x + y * y) || 1;
}

export function partOf(curve: Curve, start: number, end: number): Curve {
  const [a, b] = [pointAt(curve, start), pointAt(curve, end)];
  if (curve.length === 4) return [a.x, a.y, b.x, b.y];
  const [out, into, third] = [velocityAt(curve, start), velocityAt(curve, end), (end - start) / 3];
  return [
    a.x,
    a.y,
    a.x + out.x * third,
    a.y + out.y * third,
    b.x - into.x * third,
    b.y - into.y * third,
    b.x,
    b.y,
  ];
}

/** Its middle lies `bend` pixels beside the straight line. */
export function arc(x1: number, y1: number, x2: number, y2: number, bend: number): Curve {
  if (bend === 0) return [x1, y1, x2, y2];
  const [dx, dy] = [(x2 - x1) / 3, (y2 - y1) / 3];
  const aside = (bend * 4) / 3 / (Math.hypot(dx, dy) || 1);
  return [
    x1,
    y1,
    x1 + dx + dy * aside,
    y1 + dy - dx * aside,
    x2 - dx + dy * aside,
    y2 - dy - dx * aside,
    x2,
    y2,
  ];
}

/** From the rim of a disc up and back to it. */
export function loop(x: number, y: number, radius: number, reach: number): Curve {
  const [rimX, rimY] = [radius * 0.5, radius * 0.87];
  const [farX, farY] = [rimX + reach * 0.75, rimY + reach * 1.2];
  return [x - rimX, y - rimY, x - farX, y - farY, x + farX, y - farY, x + rimX, y - rimY];
}

/** The part of a straight line that is in view. One object serves all lines, as there may be 100,000 in a frame. */
export class Clip {
  start = 0;
  end = 1;

  constructor(private readonly view: Size) {}

  /** False if no part is. */
  take(x1: number, y1: number, x2: number, y2: number): boolean {
    this.start = 0;
    this.end = 1;
    return this.narrow(x1, x2 - x1, this.view.width) && this.narrow(y1, y2 - y1, this.view.height);
  }

  private narrow(from: number, change: number, limit: number): boolean {
    if (change === 0) return from >= 0 && from <= limit;
    const low = -from / change;
    const high = (limit - from) / change;
    this.start = Math.max(this.start, Math.min(low, high));
    this.end = Math.min(this.end, Math.max(low, high));
    return this.start < this.end;
  }
}

function distanceToSegment({ x, y }: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x - from.x - along * dx, y - from.y - along * dy);
}

export function distanceTo(curve: Curve, point: Point): number {
  const pieces = curve.length === 4 ? 1 : 10;
  let least = Infinity;
  for (let piece = 0; piece < pieces; piece++) {
    const [from, to] = [pointAt(curve, piece / pieces), pointAt(curve, (piece + 1) / pieces)];
    least = Math.min(least, distanceToSegment(point, from, to));
  }
  return least;
}
