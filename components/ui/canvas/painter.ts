import type { Core } from "cytoscape";
import type { Steps } from "@/lib/domain/collections/steps";
import type { Picture } from "@/lib/domain/graph/drawing/picture";
import type { Box, Point, Positions } from "@/lib/domain/graph/layout/geometry";
import { figureOf, type Figure } from "@/lib/domain/graph/painting/figure";
import { composeFrame, type Frame } from "@/lib/domain/graph/painting/frame";
import { idsAt } from "@/lib/domain/graph/painting/hit-test";
import { placementOf, type Placement } from "@/lib/domain/graph/painting/placement";
import type { Viewing } from "@/lib/domain/graph/painting/sight";
import { toastFailure } from "../toast";
import { inSlices } from "./in-slices";
import { forgetMeasures, measureText, paintSheet } from "./paint-sheet";
import { listen } from "./use-cytoscape";

export interface Content extends Pick<Viewing, "palette" | "selection" | "badges"> {
  picture: Picture;
  positions: Positions;
}

/** What is on screen. */
export interface Painted {
  content: Content;
  frame: Frame;
}

/** A vertex on screen. */
export interface Disc extends Point {
  id: string;
  radius: number;
}

type Pointing = Pick<Viewing, "pointed" | "welcoming" | "dragged">;

/** Short, as the browser then needs several times as long to turn the strokes into pixels. */
const PAINT_SLICE_MS = 6;

/** The cards that float over the canvas. */
function coveredIn(frame: Element): Box[] {
  const origin = frame.getBoundingClientRect();
  return [...frame.querySelectorAll(":scope > .card:not([hidden]), [data-covers-corner]")].map((card) => {
    const { left, top, right, bottom } = card.getBoundingClientRect();
    return { x1: left - origin.left, y1: top - origin.top, x2: right - origin.left, y2: bottom - origin.top };
  });
}

/**
 * Keeps a canvas showing the picture as Cytoscape's camera sees it. A frame is made in short tasks, out of sight.
 * Until it is ready, the last one is moved and scaled with the view.
 */
export class Painter {
  painted?: Painted;
  /** Nothing has changed since `painted` was begun. */
  isCurrent = false;
  private content?: Content;
  private pointing: Pointing = {};
  private figure?: Figure;
  private placed?: { positions: Positions; placement: Placement };
  private job?: AbortController;
  private isOutdated = false;
  private readonly draft = document.createElement("canvas");
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly cy: Core,
    private readonly canvas: HTMLCanvasElement,
  ) {}

  /** Follows the camera until what it returns is called. */
  start(): () => void {
    const ended = new AbortController();
    const { signal } = ended;
    const remeasure = (): void => {
      forgetMeasures();
      this.repaint();
    };
    document.fonts.addEventListener("loadingdone", remeasure, { signal });
    this.frameElement().addEventListener("toggle", () => this.repaint(), { signal, capture: true });
    const stop = listen(this.cy, "viewport resize", () => {
      this.follow();
      this.repaint();
    });
    return () => {
      stop();
      ended.abort();
      this.job?.abort();
      this.job = undefined;
    };
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  show(content: Content): void {
    const isMoved = content.positions !== this.content?.positions;
    if (isMoved) this.pointing = { ...this.pointing, dragged: undefined };
    if (isMoved || content.picture !== this.content?.picture) {
      this.job?.abort();
      this.job = undefined;
    }
    this.content = content;
    this.repaint();
  }

  point(changes: Pointing): void {
    this.pointing = { ...this.pointing, ...changes };
    this.repaint();
  }

  /** The vertex at a point on screen, or else the edges of the line there. */
  idsAt({ x, y }: Point): string[] {
    if (!this.painted) return [];
    const { scale, left, top } = this.shift(this.painted.frame);
    return idsAt(this.painted.frame, { x: (x - left) / scale, y: (y - top) / scale });
  }

  /** Undefined for anything but a vertex. */
  discOf(id: string | undefined): Disc | undefined {
    if (!this.painted || id === undefined) return undefined;
    const { frame } = this.painted;
    const { x, y, radii, placement } = frame.sight;
    const node = placement.figure.placeOf.get(id);
    if (node === undefined) return undefined;
    const { scale, left, top } = this.shift(frame);
    return { id, x: x[node]! * scale + left, y: y[node]! * scale + top, radius: radii[node]! * scale };
  }

  discAt(point: Point): Disc | undefined {
    return this.discOf(this.idsAt(point)[0]);
  }

  private frameElement(): Element {
    return this.canvas.closest("[data-canvas-frame]") ?? this.canvas;
  }

  private repaint(): void {
    this.isOutdated = true;
    if (this.isCurrent) this.announce(false);
    if (this.job) return;
    const job = (this.job = new AbortController());
    requestAnimationFrame(() =>
      this.paint(job.signal)
        .catch((error) => job.signal.aborted || toastFailure(error))
        .finally(() => {
          if (this.job !== job) return;
          this.job = undefined;
          if (this.isOutdated) this.repaint();
        }),
    );
  }

  private async paint(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const { content, cy, canvas, draft } = this;
    this.isOutdated = false;
    if (!content) return;
    const frame = await inSlices(this.compose(content), signal);
    if (cy.width() > 0 && cy.height() > 0) {
      await inSlices(paintSheet(draft, frame, devicePixelRatio), signal, PAINT_SLICE_MS);
      if (canvas.width !== draft.width || canvas.height !== draft.height)
        Object.assign(canvas, { width: draft.width, height: draft.height });
      canvas.style.width = `${frame.width}px`;
      canvas.parentElement?.style.setProperty("background", frame.background);
      if (draft.width * draft.height > 0) canvas.getContext("2d")?.drawImage(draft, 0, 0);
    }
    this.painted = { content, frame };
    this.follow();
    this.announce(!this.isOutdated);
  }

  private *compose({ picture, positions, ...look }: Content): Steps<Frame> {
    const { cy } = this;
    if (this.figure?.picture !== picture) this.figure = yield* figureOf(picture);
    if (this.placed?.positions !== positions || this.placed.placement.figure !== this.figure)
      this.placed = { positions, placement: yield* placementOf(this.figure, positions) };
    const view = { zoom: cy.zoom(), pan: { ...cy.pan() }, width: cy.width(), height: cy.height() };
    const covered = coveredIn(this.frameElement());
    return yield* composeFrame(this.placed.placement, {
      ...view,
      ...look,
      ...this.pointing,
      covered,
      measure: measureText,
    });
  }

  private announce(isCurrent: boolean): void {
    this.isCurrent = isCurrent;
    for (const listener of this.listeners) listener();
  }

  /** From a frame's pixels to those of the present view. */
  private shift({ sight: { zoom, pan } }: Frame): { scale: number; left: number; top: number } {
    const scale = this.cy.zoom() / zoom;
    const { x, y } = this.cy.pan();
    return { scale, left: x - pan.x * scale, top: y - pan.y * scale };
  }

  private follow(): void {
    if (!this.painted) return;
    const { scale, left, top } = this.shift(this.painted.frame);
    this.canvas.style.transform = `translate(${left}px, ${top}px) scale(${scale})`;
  }
}
