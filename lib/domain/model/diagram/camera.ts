import { centreOf, sizeOf, type Box, type Point, type Size } from "@/lib/domain/graph/layout/geometry";
import { boundsAt, spreadToFill, zoomRange, type Extent, type Spread } from "./spread";

/** A position is on screen at `position * base * zoom + pan`. At a zoom of 1, text has its own size. */
export interface Camera {
  base: Spread;
  zoom: number;
  pan: Point;
}

/** The drawing is made anew at each such step of the zoom, and only magnified in between. */
export const ZOOM_STEP = 1.25;
/** A card's name is 11 px at this zoom. */
const READABLE_ZOOM = 11 / 12;
const PADDING = 6;

export function toScreen({ base, zoom, pan }: Camera, { x, y }: Point): Point {
  return { x: x * base.x * zoom + pan.x, y: y * base.y * zoom + pan.y };
}

export function toPosition({ base, zoom, pan }: Camera, { x, y }: Point): Point {
  return { x: Math.round((x - pan.x) / (base.x * zoom)), y: Math.round((y - pan.y) / (base.y * zoom)) };
}

export function centredOn({ base, zoom }: Omit<Camera, "pan">, position: Point, frame: Size): Camera {
  return {
    base,
    zoom,
    pan: {
      x: frame.width / 2 - position.x * base.x * zoom,
      y: frame.height / 2 - position.y * base.y * zoom,
    },
  };
}

/** Shows all of it, even if that makes names too small to read, unless they must stay `readable`. */
export function fitCamera(extent: Extent, frame: Size, readable: boolean): Camera {
  const room = { width: frame.width - 2 * PADDING, height: frame.height - 2 * PADDING };
  const base = spreadToFill(extent, room);
  const { width, height } = sizeOf(boundsAt(extent, base));
  const fitting = Math.min(room.width / width, room.height / height);
  const zoom = fitting > 0.999 || (readable && fitting < READABLE_ZOOM) ? 1 : fitting;
  return centredOn({ base, zoom }, centreOf(extent.box), frame);
}

/** Zooms by `factor`, keeping what is at `around` in its place. */
export function zoomed(camera: Camera, extent: Extent, factor: number, around: Point): Camera {
  const [least, most] = zoomRange(extent, camera.base);
  const zoom = Math.min(2 * most, Math.max(Math.min(camera.zoom, least / 6), camera.zoom * factor));
  const shift = (axis: keyof Point): number =>
    around[axis] - ((around[axis] - camera.pan[axis]) * zoom) / camera.zoom;
  return { ...camera, zoom, pan: { x: shift("x"), y: shift("y") } };
}

/** The spread to draw at. */
export function spreadFor({ base, zoom }: Camera, extent: Extent): Spread {
  const [least, most] = zoomRange(extent, base);
  const step = Math.min(
    most,
    Math.max(least, ZOOM_STEP ** Math.floor(Math.log(zoom) / Math.log(ZOOM_STEP) + 1e-6)),
  );
  return { x: base.x * step, y: base.y * step };
}

/** Moves no further than it must to show `wanted`, a box of positions, or if that is too large, `core` within it. */
export function revealing(camera: Camera, extent: Extent, frame: Size, wanted: Box, core: Point): Camera {
  const [least] = zoomRange(extent, camera.base);
  if (camera.zoom < least * READABLE_ZOOM) return centredOn({ ...camera, zoom: least }, core, frame);
  const [start, end] = [
    toScreen(camera, { x: wanted.x1, y: wanted.y1 }),
    toScreen(camera, { x: wanted.x2, y: wanted.y2 }),
  ];
  function shift(axis: keyof Point, length: number, cell: number): number {
    const margin = Math.min(length / 2, (cell * camera.base[axis] * camera.zoom) / 2);
    const fits = end[axis] - start[axis] + 2 * margin <= length + 1;
    const middle = toScreen(camera, core)[axis];
    if (!fits) return middle < margin || middle > length - margin ? length / 2 - middle : 0;
    return Math.max(0, margin - start[axis]) + Math.min(0, length - margin - end[axis]);
  }
  const [x, y] = [shift("x", frame.width, extent.cell.width), shift("y", frame.height, extent.cell.height)];
  return Math.abs(x) + Math.abs(y) < 1
    ? camera
    : { ...camera, pan: { x: camera.pan.x + x, y: camera.pan.y + y } };
}
