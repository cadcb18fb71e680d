import type { Viewport } from "@/lib/domain/graph/layout/geometry";

/** Edges of one look. Each takes six numbers: both ends, then how far from each an arrowhead stands, or 0. */
export interface LineGroup {
  color: string;
  faded: boolean;
  lines: Float32Array;
}

export interface FarRequest extends Viewport {
  width: number;
  height: number;
  pixelRatio: number;
  /** Left out while they are the same as before. */
  groups?: LineGroup[];
}

const ARROW_ZOOM = 0.3;
const ARROW_LENGTH = 8;
/** Lines in one stroke do not darken each other, and many small strokes are slow. */
const LINES_PER_STROKE = 64;

let groups: LineGroup[] = [];

function traceArrow(
  pen: OffscreenCanvasRenderingContext2D,
  x: number,
  y: number,
  dx: number,
  dy: number,
  gap: number,
  size: number,
): void {
  const length = Math.hypot(dx, dy) || 1;
  const [ux, uy] = [dx / length, dy / length];
  const [tipX, tipY] = [x - ux * gap, y - uy * gap];
  pen.moveTo(tipX - (ux - uy * 0.4) * size, tipY - (uy + ux * 0.4) * size);
  pen.lineTo(tipX, tipY);
  pen.lineTo(tipX - (ux + uy * 0.4) * size, tipY - (uy - ux * 0.4) * size);
}

function paint({ zoom, pan, pixelRatio, ...frame }: FarRequest): ImageBitmap {
  const [width, height] = [Math.max(1, frame.width * pixelRatio), Math.max(1, frame.height * pixelRatio)];
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  const [scale, left, top] = [zoom * pixelRatio, pan.x * pixelRatio, pan.y * pixelRatio];
  const count = groups.reduce((sum, { lines }) => sum + lines.length / 6, 0);
  const opacity = Math.min(0.7, Math.max(0.1, 16 / Math.sqrt(count)) * Math.sqrt(pixelRatio));
  for (const { color, faded, lines } of groups) {
    pen.strokeStyle = color;
    pen.globalAlpha = faded ? opacity / 4 : opacity;
    pen.beginPath();
    for (let at = 0, traced = 0; at < lines.length; at += 6) {
      const [x1, y1] = [lines[at]! * scale + left, lines[at + 1]! * scale + top];
      const [x2, y2] = [lines[at + 2]! * scale + left, lines[at + 3]! * scale + top];
      if (
        Math.max(x1, x2) < 0 ||
        Math.min(x1, x2) > width ||
        Math.max(y1, y2) < 0 ||
        Math.min(y1, y2) > height
      )
        continue;
      pen.moveTo(x1, y1);
      pen.lineTo(x2, y2);
      if (zoom >= ARROW_ZOOM) {
        if (lines[at + 4])
          traceArrow(pen, x1, y1, x1 - x2, y1 - y2, lines[at + 4]! * scale, ARROW_LENGTH * scale);
        traceArrow(pen, x2, y2, x2 - x1, y2 - y1, lines[at + 5]! * scale, ARROW_LENGTH * scale);
      }
      if (++traced % LINES_PER_STROKE === 0) {
        pen.stroke();
        pen.beginPath();
      }
    }
    pen.stroke();
  }
  return canvas.transferToImageBitmap();
}

self.onmessage = ({ data }: MessageEvent<FarRequest>) => {
  groups = data.groups ?? groups;
  const image = paint(data);
  self.postMessage(image, { transfer: [image] });
};
