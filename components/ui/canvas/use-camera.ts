import type { Core } from "cytoscape";
import { useEffect, useEffectEvent, useMemo, useRef } from "react";
import { NODE_SIZE } from "@/lib/domain/graph/drawing/picture";
import {
  boxAround,
  isInside,
  viewportFor,
  type Box,
  type CameraView,
  type Point,
  type Positions,
  type Viewport,
} from "@/lib/domain/graph/layout/geometry";
import type { Frame } from "@/lib/domain/graph/painting/frame";
import type { Painter } from "./painter";
import { listen } from "./use-cytoscape";

const PADDING = 36;
const MAX_FIT_ZOOM = 1.25;
const GLIDE_MS = 220;

export interface Camera {
  /** Shows these nodes, or all, as large as is pleasant. */
  fit: (ids?: Iterable<string>) => void;
  /** Moves only if one of these points is out of view, and never zooms in. */
  reveal: (points: Point[]) => void;
  zoomBy: (factor: number) => void;
  /** The middle of the view, in the picture's coordinates. */
  centre: () => Point;
  view: () => CameraView;
  /** What is on screen. */
  frame: () => Frame | undefined;
  /** Jumps there. For a picture that is not drawn yet, give the canvas an `initialView` instead. */
  setView: (view: CameraView) => void;
}

const REST_MS = 250;

function viewOf(cy: Core): CameraView {
  const { x1, x2, y1, y2 } = cy.extent();
  return { centre: { x: (x1 + x2) / 2, y: (y1 + y2) / 2 }, zoom: cy.zoom() };
}

function viewportOf(cy: Core, { centre, ...view }: CameraView): Viewport {
  const zoom = Math.min(cy.maxZoom(), Math.max(cy.minZoom(), view.zoom));
  return { zoom, pan: { x: cy.width() / 2 - centre.x * zoom, y: cy.height() / 2 - centre.y * zoom } };
}

export interface CameraOptions {
  /** The view is fitted to the picture whenever this changes. */
  fitKey?: unknown;
  /** If given when the picture first has positions or `fitKey` changes, it is shown instead of the fit. */
  initialView?: CameraView;
  /** The view has changed and come to rest, whoever moved it. */
  onViewChange?: (view: CameraView) => void;
}

function coverOf(cy: Core): Element | null | undefined {
  return cy.container()?.closest("[data-canvas-frame]")?.querySelector("[data-covers-corner]");
}

/** What a child marked `data-covers-corner` hides of the lower left, with room for a caption. */
function coveredCorner(cy: Core): Box | undefined {
  const container = cy.container();
  const cover = coverOf(cy)?.getBoundingClientRect();
  if (!container || !cover) return undefined;
  const { left, top, width, height } = container.getBoundingClientRect();
  return { x1: 0, x2: Math.min(width / 2, cover.right - left + 30), y1: cover.top - top - 30, y2: height };
}

function framing(cy: Core, points: Point[], maxZoom = MAX_FIT_ZOOM): Viewport | undefined {
  const box = boxAround(points, NODE_SIZE);
  if (!box) return undefined;
  const besides = (left: number): Viewport => {
    const { zoom, pan } = viewportFor(box, cy.width() - left, cy.height(), PADDING, maxZoom);
    return { zoom, pan: { x: pan.x + left, y: pan.y } };
  };
  const corner = coveredCorner(cy);
  if (!corner) return besides(0);
  const isClear = ({ zoom, pan }: Viewport): boolean =>
    !points.some(({ x, y }) => isInside({ x: x * zoom + pan.x, y: y * zoom + pan.y }, corner));
  // Shrink the fit just enough to clear the legend.
  const room = corner.x2 - PADDING;
  return [0, 0.25, 0.5, 0.75].map((share) => besides(room * share)).find(isClear) ?? besides(room);
}

function glide(cy: Core, viewport: Viewport | undefined): void {
  if (!viewport) return;
  cy.stop(true);
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) cy.viewport(viewport);
  else cy.animate(viewport, { duration: GLIDE_MS, easing: "ease-out" });
}

/** Fits the picture when it first has positions, whenever `fitKey` changes, and on a resize until it is touched. */
export function useCamera(
  cy: Core | undefined,
  painter: Painter | undefined,
  positions: Positions,
  { fitKey, initialView, onViewChange }: CameraOptions,
): Camera | undefined {
  const untouched = useRef(false);
  const fitAtOnce = useEffectEvent(() => {
    const viewport = cy && framing(cy, [...positions.values()]);
    if (viewport) cy.stop(true).viewport(viewport);
    untouched.current = Boolean(viewport);
  });
  const showFirst = useEffectEvent(() => {
    if (!initialView) return fitAtOnce();
    untouched.current = false;
    cy?.stop(true).viewport(viewportOf(cy, initialView));
  });
  const isEmpty = positions.size === 0;
  const fitted = useRef<{ key: unknown; positions: Positions }>(undefined);
  useEffect(() => {
    if (!cy || isEmpty || (fitted.current && fitted.current.key === fitKey)) return;
    fitted.current = { key: fitKey, positions };
    showFirst();
  }, [cy, fitKey, isEmpty, positions]);

  // The legend grows when a rule's values arrive, which is after the fit.
  useEffect(() => {
    const cover = cy && coverOf(cy);
    if (!cover || fitted.current?.positions !== positions) return;
    let height = cover.clientHeight;
    const observer = new ResizeObserver(() => {
      if (cover.clientHeight > height && untouched.current) fitAtOnce();
      height = cover.clientHeight;
    });
    observer.observe(cover);
    return () => observer.disconnect();
  }, [cy, positions]);

  const report = useEffectEvent((view: CameraView) => onViewChange?.(view));
  useEffect(() => {
    if (!cy) return;
    let timer: number | undefined;
    const stop = listen(cy, "viewport", () => {
      clearTimeout(timer);
      timer = window.setTimeout(() => report(viewOf(cy)), REST_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [cy]);

  useEffect(() => {
    const container = cy?.container();
    if (!cy || !container) return;
    // Cytoscape's own observer waits a moment, in which the picture would be stretched or cut.
    const observer = new ResizeObserver(() => {
      if (container.clientWidth === cy.width() && container.clientHeight === cy.height()) return;
      cy.resize();
      if (untouched.current) fitAtOnce();
    });
    observer.observe(container);
    const stop = listen(cy, "tapstart cxttapstart scrollzoom pinchzoom", () => (untouched.current = false));
    return () => {
      observer.disconnect();
      stop();
    };
  }, [cy]);

  return useMemo(() => {
    if (!cy) return undefined;
    return {
      centre: () => viewOf(cy).centre,
      view: () => viewOf(cy),
      frame: () => painter?.painted?.frame,
      setView(view) {
        untouched.current = false;
        cy.stop(true).viewport(viewportOf(cy, view));
      },
      fit(ids) {
        untouched.current = !ids;
        glide(
          cy,
          framing(cy, ids ? [...ids].flatMap((id) => positions.get(id) ?? []) : [...positions.values()]),
        );
      },
      reveal(points) {
        const { x1, x2, y1, y2 } = cy.extent();
        const inner = { x1: x1 + NODE_SIZE, x2: x2 - NODE_SIZE, y1: y1 + NODE_SIZE, y2: y2 - NODE_SIZE };
        if (points.every((point) => isInside(point, inner))) return;
        const seen = [...positions.values()].filter((point) => isInside(point, inner));
        glide(cy, framing(cy, [...seen, ...points], cy.zoom()));
      },
      zoomBy(factor) {
        untouched.current = false;
        glide(cy, viewportOf(cy, { ...viewOf(cy), zoom: cy.zoom() * factor }));
      },
    };
  }, [cy, painter, positions]);
}
