import { isInside, type Point } from "../layout/geometry";
import { distanceTo } from "./curve";
import type { Frame } from "./frame";
import type { Strand } from "./strands";

const REACH = 4;
/** Among dots, lines lie so close that a click could never mean the background. */
const MIN_UNIT_FOR_LINES = 3.5;

/** The place among the nodes of the vertex at a point on screen. */
function nodeAt({ sight: { shown, x, y, radii } }: Frame, point: Point): number | undefined {
  let [nearest, least]: [number | undefined, number] = [undefined, REACH];
  for (const node of shown) {
    const dx = x[node]! - point.x;
    const dy = y[node]! - point.y;
    const beyond = Math.sqrt(dx * dx + dy * dy) - radii[node]!;
    if (beyond < least) [nearest, least] = [node, beyond];
  }
  return nearest;
}

function strandAt({ strands, notes, sight }: Frame, point: Point): Strand | undefined {
  const labelled = notes.find(({ strand, box }) => strand && isInside(point, box))?.strand;
  if (labelled) return labelled;
  const isCrowd = sight.unit < MIN_UNIT_FOR_LINES;
  let [nearest, least]: [Strand | undefined, number] = [undefined, REACH];
  for (const strand of strands) {
    if (isCrowd && strand.tone !== "lifted" && strand.tone !== "chosen") continue;
    const beyond = distanceTo(strand.curve, point) - strand.width / 2;
    if (beyond < least) [nearest, least] = [strand, beyond];
  }
  return nearest;
}

/** The vertex at a point on screen, or else all the edges of the line there. */
export function idsAt(frame: Frame, point: Point): string[] {
  const node = nodeAt(frame, point);
  if (node !== undefined) return [frame.sight.placement.figure.picture.nodes[node]!.id];
  return strandAt(frame, point)?.edges.map(({ id }) => id) ?? [];
}
