import type { Core } from "cytoscape";
import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { ICON_RADIUS } from "@/lib/domain/graph/painting/discs";
import { Painter, type Content } from "./painter";
import { useCanvasTheme } from "./use-canvas-theme";

const REST_MS = 120;
const NONE: ReadonlySet<string> = new Set();
const neverChanges = (): (() => void) => () => undefined;

/** Something read from the painter, which is read anew with each frame. */
function usePainterFlag(painter: Painter | undefined, read: (painter: Painter) => boolean): boolean {
  return useSyncExternalStore(
    painter?.subscribe ?? neverChanges,
    () => (painter ? read(painter) : false),
    () => false,
  );
}

interface Painting {
  painter?: Painter;
  /** The picture is on screen at these positions. */
  isShown: boolean;
  /** And no new frame is under way, as after a move of the camera. */
  isCurrent: boolean;
}

export function usePainter(
  cy: Core | undefined,
  layer: HTMLCanvasElement | null,
  { picture, positions, selection, badges }: Omit<Content, "palette">,
  isOutdated = false,
): Painting {
  const palette = useCanvasTheme();
  const painter = useMemo(() => (cy && layer ? new Painter(cy, layer) : undefined), [cy, layer]);
  useEffect(() => painter?.start(), [painter]);
  useEffect(() => {
    if (palette && !isOutdated) painter?.show({ picture, positions, selection, badges, palette });
  }, [painter, picture, positions, selection, badges, palette, isOutdated]);
  const isShown = usePainterFlag(
    painter,
    ({ painted }) =>
      !isOutdated && painted?.content.picture === picture && painted.content.positions === positions,
  );
  const isCurrent = usePainterFlag(painter, (current) => current.isCurrent);
  return { painter, isShown, isCurrent: isShown && isCurrent };
}

/** The vertices that have a caption and are large enough for a badge, once the view has come to rest. */
export function useReadableVertices(painter: Painter | undefined): ReadonlySet<string> {
  const [readable, setReadable] = useState(NONE);
  useEffect(() => {
    let timer: number | undefined;
    const look = (): void => {
      if (!painter?.painted) return;
      const { captions, sight } = painter.painted.frame;
      const ids = captions.flatMap(({ node }) =>
        sight.radii[node]! >= ICON_RADIUS ? sight.placement.figure.picture.nodes[node]!.id : [],
      );
      setReadable((known) =>
        known.size === ids.length && ids.every((id) => known.has(id)) ? known : new Set(ids),
      );
    };
    const stop = painter?.subscribe(() => {
      clearTimeout(timer);
      timer = window.setTimeout(look, REST_MS);
    });
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [painter]);
  return readable;
}
