import type { Steps } from "@/lib/domain/collections/steps";
import type { Backdrop, Polyline } from "../drawing/picture";
import { blend, isDark, type Palette, type Shape } from "./shapes";
import type { Viewing } from "./sight";

const MARGIN = 4;
/** Points closer together than this, in pixels, are drawn as one. */
const DETAIL = 1.2;

export function seaColor(palette: Palette): string {
  return isDark(palette) ? blend(palette.canvas, "#000208", 0.3) : blend(palette.canvas, "#7d9cc4", 0.16);
}

/** On screen, without the points that add nothing: those too close to the last, or on a stretch beyond one side. */
function projected(path: Polyline, { zoom, pan, width, height }: Viewing): number[] {
  const points: number[] = [];
  let [lastX, lastY, lastSides, sharedSides, isPending] = [NaN, NaN, 0, 15, false];
  for (let at = 0; at < path.length; at += 2) {
    const x = path[at]! * zoom + pan.x;
    const y = path[at + 1]! * zoom + pan.y;
    const sides =
      +(x < -MARGIN) | (+(x > width + MARGIN) << 1) | (+(y < -MARGIN) << 2) | (+(y > height + MARGIN) << 3);
    sharedSides &= sides;
    const isLast = at + 2 >= path.length;
    if (sides & lastSides && !isLast) {
      lastSides &= sides;
      isPending = true;
      continue;
    }
    if (isPending) points.push(path[at - 2]! * zoom + pan.x, path[at - 1]! * zoom + pan.y);
    else if (!isLast && Math.abs(x - lastX) + Math.abs(y - lastY) < DETAIL) continue;
    points.push(x, y);
    lastX = x;
    lastY = y;
    lastSides = sides;
    isPending = false;
  }
  return sharedSides ? [] : points;
}

function* allProjected(paths: readonly Polyline[], viewing: Viewing, fewest: number): Steps<number[][]> {
  const shown: number[][] = [];
  for (const [at, path] of paths.entries()) {
    if (at % 64 === 0) yield;
    const points = projected(path, viewing);
    if (points.length >= fewest * 2) shown.push(points);
  }
  return shown;
}

export function* backdropShapes(backdrop: Backdrop, viewing: Viewing): Steps<Shape[]> {
  const { palette } = viewing;
  const land = yield* allProjected(backdrop.land, viewing, 3);
  const borders = yield* allProjected(backdrop.borders, viewing, 2);
  const fill = isDark(palette) ? blend(palette.canvas, palette.subtle, 0.65) : palette.canvas;
  const stroke = (paths: number[][], closed: boolean, share: number): Shape[] =>
    paths.map((path) => ({
      kind: "outline",
      paths: [path],
      closed,
      stroke: blend(fill, palette.lineStrong, share),
      width: 0.8,
    }));
  return [
    { kind: "outline", paths: land, closed: true, fill },
    ...stroke(borders, false, 0.7),
    ...stroke(land, true, 0.85),
  ];
}
