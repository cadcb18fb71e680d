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

/** Where the camera looks, whatever the size of the canvas. */
export interface CameraView {
  /** In the picture's coordinates. */
  centre: Point;
  zoom: number;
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

export interface Size {
  width: number;
  height: number;
}

export function boxAt({ x, y }: Point, { width, height }: Size): Box {
  return { x1: x - width / 2, y1: y - height / 2, x2: x + width / 2, y2: y + height / 2 };
}

export function centreOf({ x1, y1, x2, y2 }: Box): Point {
  return { x: (x1 + x2) / 2, y: (y1 + y2) / 2 };
}

export function sizeOf({ x1, y1, x2, y2 }: Box): Size {
  return { width: x2 - x1, height: y2 - y1 };
}

export function cornersOf({ x1, y1, x2, y2 }: Box): Point[] {
  return [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
}

/** Whether the boxes overlap, or are less than `gap` apart. */
export function boxesMeet(a: Box, b: Box, gap = 0): boolean {
  return a.x1 < b.x2 + gap && b.x1 < a.x2 + gap && a.y1 < b.y2 + gap && b.y1 < a.y2 + gap;
}

export function grown({ x1, y1, x2, y2 }: Box, across: number, down = across): Box {
  return { x1: x1 - across, y1: y1 - down, x2: x2 + across, y2: y2 + down };
}
