import type { Core } from "cytoscape";
import { hasClass, NODE_SIZE, type Picture } from "@/lib/domain/graph/drawing/picture";
import type { Positions, Viewport } from "@/lib/domain/graph/layout/geometry";
import type { FarRequest, LineGroup } from "./far-edges.worker";
import { listen } from "./use-cytoscape";

/** The edges of `picture` that are not among the `near` ones, packed for the worker. */
export function farLines(picture: Picture, near: Picture, positions: Positions): LineGroup[] {
  const taken = new Set(near.edges);
  const radii = new Map(picture.nodes.map(({ id, size = NODE_SIZE }) => [id, size / 2 + 2]));
  const byColor = { plain: new Map<string, number[]>(), faded: new Map<string, number[]>() };
  for (const edge of picture.edges) {
    const { source, target, color = "#888888" } = edge;
    const [from, to] = [positions.get(source), positions.get(target)];
    if (!from || !to || from === to || taken.has(edge)) continue;
    const groups = hasClass(edge, "faded") ? byColor.faded : byColor.plain;
    if (!groups.has(color)) groups.set(color, []);
    const backArrow = hasClass(edge, "two-way") ? radii.get(source) : 0;
    groups.get(color)?.push(from.x, from.y, to.x, to.y, backArrow ?? 0, radii.get(target) ?? 0);
  }
  return Object.entries(byColor).flatMap(([kind, groups]) =>
    [...groups].map(([color, lines]) => ({ color, faded: kind === "faded", lines: new Float32Array(lines) })),
  );
}

/** Paints edges in a worker. Until the next image is ready, the last one is moved and scaled with the view. */
export class FarPainter {
  private readonly worker = new Worker(new URL("./far-edges.worker.ts", import.meta.url));
  private readonly stopListening: () => void;
  private waiting?: { groups: LineGroup[]; onPainted: () => void };
  private painting?: { viewport: Viewport; onPainted?: () => void };
  private shown?: Viewport;
  private outdated = false;

  constructor(
    private readonly cy: Core,
    private readonly canvas: HTMLCanvasElement,
  ) {
    this.worker.onmessage = ({ data }: MessageEvent<ImageBitmap>) => this.show(data);
    this.stopListening = listen(cy, "viewport resize", () => {
      this.follow();
      this.paint();
    });
  }

  draw(groups: LineGroup[], onPainted: () => void): void {
    this.waiting = { groups, onPainted };
    this.paint();
  }

  dispose(): void {
    this.stopListening();
    this.worker.terminate();
  }

  private paint(): void {
    this.outdated = Boolean(this.painting);
    if (this.painting) return;
    const { cy, waiting } = this;
    const viewport = { zoom: cy.zoom(), pan: { ...cy.pan() } };
    const frame = { width: cy.width(), height: cy.height(), pixelRatio: devicePixelRatio };
    this.worker.postMessage({ ...viewport, ...frame, groups: waiting?.groups } satisfies FarRequest);
    this.painting = { viewport, onPainted: waiting?.onPainted };
    this.waiting = undefined;
  }

  private show(image: ImageBitmap): void {
    const { canvas, painting } = this;
    [canvas.width, canvas.height] = [image.width, image.height];
    canvas.style.width = `${image.width / devicePixelRatio}px`;
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(image);
    this.shown = painting?.viewport;
    this.painting = undefined;
    this.follow();
    painting?.onPainted?.();
    if (this.outdated) this.paint();
  }

  private follow(): void {
    if (!this.shown) return;
    const scale = this.cy.zoom() / this.shown.zoom;
    const { x, y } = this.cy.pan();
    this.canvas.style.transform = `translate(${x - this.shown.pan.x * scale}px, ${y - this.shown.pan.y * scale}px) scale(${scale})`;
  }
}
