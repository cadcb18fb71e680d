export interface Point {
  x: number;
  y: number;
}

export interface Box {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export type Positions = ReadonlyMap<string, Point>;

/** Undefined where there are no points. */
export function boxAround(points: Iterable<Point>, margin = 0): Box | undefined {
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  for (const { x, y } of points) {
    box.x1 = Math.min(box.x1, x - margin);
    box.y1 = Math.min(box.y1, y - margin);
    box.x2 = Math.max(box.x2, x + margin);
    box.y2 = Math.max(box.y2, y + margin);
  }
  return box.x1 === Infinity ? undefined : box;
}

export function isInside({ x, y }: Point, box: Box): boolean {
  return x >= box.x1 && x <= box.x2 && y >= box.y1 && y <= box.y2;
}

/** A point of the picture is on screen at `point * zoom + pan`. */
export interface Viewport {
  zoom: number;
  pan: Point;
}

/** The viewport that centres `box` in a frame, as large as fits within `maxZoom`. */
export function viewportFor(
  box: Box,
  width: number,
  height: number,
  padding: number,
  maxZoom: number,
): Viewport {
  const room = (length: number): number => Math.max(length - 2 * padding, length / 2);
  const zoom = Math.min(maxZoom, room(width) / (box.x2 - box.x1), room(height) / (box.y2 - box.y1));
  return {
    zoom,
    pan: { x: (width - zoom * (box.x1 + box.x2)) / 2, y: (height - zoom * (box.y1 + box.y2)) / 2 },
  };
}
