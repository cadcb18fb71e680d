import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { Camera } from "@/lib/domain/model/diagram/camera";
import type { Drawing } from "@/lib/domain/model/diagram/draw-diagram";

/** Below this magnification, text is left out. */
const LEGIBLE_SCALE = 0.6;

/** How a drawing, which was made for some zoom near the camera's, is put on the screen. */
export function placementOf(
  { base, zoom, pan }: Camera,
  drawing: Drawing | undefined,
): { scale: Point; transform: string; isLegible: boolean } {
  const scale = {
    x: (base.x * zoom) / (drawing?.spread.x ?? 1),
    y: (base.y * zoom) / (drawing?.spread.y ?? 1),
  };
  const transform = `translate(${pan.x} ${pan.y}) scale(${scale.x} ${scale.y})`;
  return { scale, transform, isLegible: scale.x >= LEGIBLE_SCALE };
}
