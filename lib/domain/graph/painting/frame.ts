import type { Steps } from "@/lib/domain/collections/steps";
import { boxAt, type Size } from "../layout/geometry";
import { formatNumber } from "@/lib/domain/text/format";
import { placeArrowheads, type Arrowhead } from "./arrowheads";
import { backdropShapes, seaColor } from "./backdrop-shapes";
import { placeCaptions, type Caption } from "./captions";
import { speedAt } from "./curve";
import { discShapes, occupyDiscs, placeCounts } from "./discs";
import { placeBadges, placeEdgeLabels, type Note } from "./notes";
import { Occupancy, TEXT } from "./occupancy";
import type { Placement } from "./placement";
import { rationInk, type Ration } from "./ration-ink";
import { textShape, type Shape } from "./shapes";
import { sightOf, type Sight, type Viewing } from "./sight";
import { strandShape, strandsOf, type Strand } from "./strands";

/** Shapes from the lowest to the highest, on a background. */
export interface Sheet extends Size {
  background: string;
  shapes: readonly Shape[];
}

/** All that the canvas shows at one moment, and where each thing is. */
export interface Frame extends Sheet {
  sight: Sight;
  /** The lines that are drawn clearly. */
  strands: readonly Strand[];
  arrowheads: readonly Arrowhead[];
  captions: readonly Caption[];
  notes: readonly Note[];
}

/** A line shorter than this could be hidden by one caption, so its arrowhead is placed first. */
const SHORT_LINE = 60;
const FEW_STRANDS = 150;
const STRANDS_PER_STEP = 256;

/** Says so where lines are faint or left out. */
function rationNote({ clear, inView }: Ration, sight: Sight, occupancy: Occupancy): Note[] {
  if (clear === inView || sight.hasFocus) return [];
  const { palette, measure, width, height } = sight;
  const [text, font] = [
    `${formatNumber(clear)} of ${formatNumber(inView)} lines in view are drawn in full`,
    { size: 11, weight: 400 },
  ];
  const centre = { x: width / 2, y: height - 20 };
  const box = boxAt(centre, { width: measure(text, font) + 14, height: 18 });
  if (!occupancy.isFree(box, TEXT)) return [];
  occupancy.take(box, TEXT);
  const plate: Shape = { kind: "plate", ...box, radius: 9, fill: palette.canvas, alpha: 0.92 };
  return [{ box, shapes: [plate, textShape(text, centre, font, measure, { fill: palette.muted })] }];
}

/** Works out a frame. The screen and the exports both show just this. */
export function* composeFrame(placement: Placement, viewing: Viewing): Steps<Frame> {
  const { backdrop } = placement.figure.picture;
  const beneath = backdrop ? yield* backdropShapes(backdrop, viewing) : [];
  const sight = sightOf(placement, viewing);
  yield;
  const ration = yield* rationInk(sight);
  yield;
  const all = yield* strandsOf(sight, ration);
  const strands = all.filter(({ isFaint }) => !isFaint);
  yield;

  const occupancy = new Occupancy(viewing);
  for (const box of viewing.covered ?? []) occupancy.take(box, TEXT);
  const notes = rationNote(ration, sight, occupancy);
  const counts = placeCounts(sight, occupancy);
  occupyDiscs(sight, occupancy);
  yield;
  const isFew = strands.length <= FEW_STRANDS;
  const isShort = ({ curve, start, end, tone }: Strand): boolean =>
    isFew && tone !== "dimmed" && (end - start) * speedAt(curve, 0.5) < SHORT_LINE;
  const later = strands.filter((strand) => !isShort(strand) && (isFew || strand.tone !== "dimmed"));
  const arrowheads: Arrowhead[] = [];
  const captions = yield* placeCaptions(sight, occupancy, () => {
    arrowheads.push(...placeArrowheads(strands.filter(isShort), sight, occupancy));
  });
  const named = captions.map(({ node }) => node);
  notes.push(...placeBadges(named, sight, occupancy));
  for (let at = 0; at < later.length; at += STRANDS_PER_STEP) {
    yield;
    arrowheads.push(...placeArrowheads(later.slice(at, at + STRANDS_PER_STEP), sight, occupancy));
  }
  notes.push(...placeEdgeLabels(strands, sight, occupancy));
  yield;

  const lines = all.toReversed().map(strandShape);
  yield;
  const shapes = beneath.concat(
    lines,
    arrowheads.map(({ shape }) => shape),
    yield* discShapes(sight, new Set(named), counts),
    [...captions, ...notes].flatMap((text) => text.shapes),
  );
  const { width, height, palette } = viewing;
  const background = backdrop ? seaColor(palette) : palette.canvas;
  return { width, height, background, shapes, sight, strands, arrowheads, captions, notes };
}
