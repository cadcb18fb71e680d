import type { Core } from "cytoscape";
import { hasClass, NODE_SIZE, type PictureNode } from "@/lib/domain/graph/drawing/picture";
import { shorten } from "@/lib/domain/graph/drawing/shorten";
import type { Box } from "@/lib/domain/graph/layout/geometry";
import type { CanvasTheme } from "./use-canvas-theme";

export interface Captions {
  /** Most important first: where two captions would collide, the earlier one is shown. */
  nodes: readonly PictureNode[];
  /** A short note at a node's shoulder, by its id. */
  badges?: ReadonlyMap<string, string>;
  theme: CanvasTheme;
}

const BADGE_ZOOM = 0.5;
/** From this zoom on there is room between vertices, so a caption is cut short rather than laid over one. */
const ROOMY_ZOOM = 0.5;
const MAX_CAPTIONS = 250;
const MAX_TRIES = 800;

function overlaps(a: Box, b: Box): boolean {
  return a.x1 < b.x2 && b.x1 < a.x2 && a.y1 < b.y2 && b.y1 < a.y2;
}

function paintBadge(
  pen: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  theme: CanvasTheme,
): void {
  const width = pen.measureText(text).width + 7;
  pen.beginPath();
  pen.roundRect(x, y - 13, width, 13, 6.5);
  pen.fillStyle = theme.surface;
  pen.fill();
  pen.stroke();
  pen.fillStyle = theme.muted;
  pen.fillText(text, x + width / 2, y - 6);
}

/** Captions keep a readable size at any zoom, so only as many are shown as fit. `first` always is, in full. */
export function paintCaptions(
  pen: CanvasRenderingContext2D,
  cy: Core,
  { nodes, badges, theme }: Captions,
  first?: PictureNode,
): void {
  const [zoom, pan, width, height] = [cy.zoom(), cy.pan(), cy.width(), cy.height()];
  const visible = (first ? [first, ...nodes.filter((node) => node !== first)] : nodes).flatMap((node) => {
    const at = cy.getElementById(node.id).position();
    const [x, y] = at ? [at.x * zoom + pan.x, at.y * zoom + pan.y] : [-Infinity, 0];
    const shown = x > -50 && x < width + 50 && y > -50 && y < height;
    return shown ? [{ node, x, y, radius: ((node.size ?? NODE_SIZE) * zoom) / 2 }] : [];
  });
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.lineJoin = "round";

  if (badges && zoom >= BADGE_ZOOM) {
    pen.font = `500 9px ${theme.font}`;
    pen.lineWidth = 1;
    pen.strokeStyle = theme.lineStrong;
    for (const { node, x, y, radius } of visible) {
      const text = !hasClass(node, "faded") && badges.get(node.id);
      if (text) paintBadge(pen, text, x + radius * 0.45, y - radius * 0.45, theme);
    }
  }

  const size = Math.round(Math.min(14, Math.max(11, 10 * zoom)));
  // Far out, captions hide vertices, so they keep their distance from each other.
  const gap = zoom >= ROOMY_ZOOM ? 1 : Math.min(22, 4 / zoom);
  pen.font = `500 ${size}px ${theme.font}`;
  pen.lineWidth = 3.5;
  pen.strokeStyle = theme.canvas;
  pen.fillStyle = theme.ink;
  const taken: Box[] = [];
  const discs = (zoom >= ROOMY_ZOOM ? visible : []).map(({ x, y, radius }) => ({
    x1: x - radius * 0.8,
    x2: x + radius * 0.8,
    y1: y - radius * 0.8,
    y2: y + radius * 0.8,
  }));
  for (const { node, x, y, radius } of visible.slice(0, MAX_TRIES)) {
    if (!node.label || taken.length >= MAX_CAPTIONS) continue;
    const middle = y + radius + size / 2 + 4;
    // A caption is moved in from the side rather than cut off there.
    const centreOf = (half: number): number =>
      x < 0 || x > width ? x : Math.max(half + 4, Math.min(width - half - 4, x));
    const boxOf = (half: number): Box => ({
      x1: centreOf(half) - half - gap,
      x2: centreOf(half) + half + gap,
      y1: middle - (size + gap) / 2,
      y2: middle + (size + gap) / 2,
    });
    const isFree = (box: Box): boolean => !taken.some((other) => overlaps(box, other));
    if (!isFree(boxOf(0))) continue;
    const lengths = node === first ? [80] : zoom >= ROOMY_ZOOM ? [28, 16, 10] : [22];
    for (const length of lengths) {
      const text = shorten(node.label, length);
      const box = boxOf(pen.measureText(text).width / 2);
      if (!isFree(box) || (length !== lengths.at(-1) && discs.some((disc) => overlaps(box, disc)))) continue;
      taken.push(box);
      pen.globalAlpha = node !== first && hasClass(node, "faded") ? 0.35 : 1;
      pen.strokeText(text, (box.x1 + box.x2) / 2, middle);
      pen.fillText(text, (box.x1 + box.x2) / 2, middle);
      break;
    }
  }
}
