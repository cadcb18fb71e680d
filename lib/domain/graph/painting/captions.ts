import type { Steps } from "@/lib/domain/collections/steps";
import { formatNumber } from "@/lib/domain/text/format";
import { hasClass } from "../drawing/picture";
import { shorten } from "../drawing/shorten";
import { boxAt, centreOf, grown, sizeOf, type Box, type Point, type Size } from "../layout/geometry";
import { countFont, outerRadius } from "./discs";
import { ANYTHING, ARROW, DISC, isWithin, TEXT, type Occupancy } from "./occupancy";
import { blend, clamp, textShape, type Font, type Shape } from "./shapes";
import { DIMMED, FOCUSED, type Sight } from "./sight";
import { briefLabel, rowsOf } from "./wording";

export interface Caption {
  node: number;
  box: Box;
  shapes: Shape[];
}

/** The share of the canvas that captions may take. */
const TEXT_SHARE = 0.085;
const MAX_TRIES = 1200;
/** So many of the most important vertices may have their captions over dots. */
const MAX_COVERING = 70;
/** Up to this many vertices in view, names are given in full. */
const FEW = 24;
const LONG_ROW = 30;
const LEADERS = 10;
const MAX_INSISTING = 3;
/** A vertex this large has room for a caption at its corners too. */
const CORNERS_FROM = 12;

/** Below the vertex, or else beside or above it. */
function placesAround({ x, y }: Point, radius: number, { width, height }: Size, view: Size): Point[] {
  const [across, down] = [radius + 4 + width / 2, radius + 2.5 + height / 2];
  // A caption is moved in from the side rather than cut off there.
  const inside = x < 0 || x > view.width ? x : clamp(x, width / 2 + 3, view.width - width / 2 - 3);
  return [
    { x: inside, y: y + down },
    { x: x + across, y },
    { x: x - across, y },
    { x: inside, y: y - down },
    ...(radius < CORNERS_FROM ? [] : [1, -1]).flatMap((row) =>
      [1, -1].map((side) => ({
        x: x + side * (radius * 0.6 + width / 2),
        y: y + row * (radius * 0.85 + height / 2),
      })),
    ),
  ];
}

/** The ways to word a caption, best first, each as its rows. */
function wordingsOf(node: number, sight: Sight, insists: boolean): string[][] {
  const { nodes } = sight.placement.figure.picture;
  const { label = "", count } = nodes[node]!;
  const tally = count && !countFont(node, sight) ? ` (${formatNumber(count)})` : "";
  const brief = briefLabel(label, nodes);
  const wordings = [
    ...(sight.shown.length <= FEW && label.length <= LONG_ROW ? [[label]] : []),
    ...(insists && sight.emphasis[node] === FOCUSED ? [rowsOf(label, 44)] : []),
    rowsOf(sight.shown.length <= FEW ? label : brief, 24),
    ...(sight.shown.length <= FEW * 4 ? [rowsOf(brief, 24), [shorten(brief, 14)]] : []),
  ];
  return wordings.map((rows) => rows.with(-1, rows.at(-1) + tally));
}

function fontOf(node: number, { placement, unit }: Sight, insists: boolean): Font {
  if (insists) return { size: 13, weight: 650 };
  const scale = placement.figure.scales[node]!;
  return scale >= 1.45 ? { size: 12, weight: 600 } : { size: unit >= 10 ? 12 : 11, weight: 500 };
}

function captionShapes(
  rows: string[],
  box: Box,
  font: Font,
  node: number,
  sight: Sight,
  plated: boolean,
): Shape[] {
  const { palette, measure, emphasis } = sight;
  const { x } = centreOf(box);
  const step = sizeOf(box).height / rows.length;
  const fill = emphasis[node] === DIMMED ? blend(palette.canvas, palette.ink, 0.4) : palette.ink;
  const paint = { fill, halo: plated ? undefined : palette.canvas };
  const texts = rows.map((row, at) =>
    textShape(row, { x, y: box.y1 + step * (at + 0.5) }, font, measure, paint),
  );
  return plated
    ? [{ kind: "plate", ...grown(box, 2.5, 0.5), radius: 4, fill: palette.canvas, alpha: 0.86 }, ...texts]
    : texts;
}

/** Gives captions to as many vertices as there is room for, the important ones first. Text never covers text.
 * `afterLeaders` may take room once the most important have theirs. */
export function* placeCaptions(
  sight: Sight,
  occupancy: Occupancy,
  afterLeaders: () => void,
): Steps<Caption[]> {
  const { placement, measure, emphasis, shown, unit } = sight;
  // In a crowd, captions keep their distance, so that it is clear whose each is.
  const gap = shown.length <= FEW * 4 ? 2 : clamp(22 - 2.2 * unit, 4, 16);
  const leaders = shown.length <= FEW ? 0 : LEADERS;
  const captions: Caption[] = [];
  let area =
    TEXT_SHARE *
    sight.width *
    sight.height *
    (shown.length <= FEW * 4 ? 1.5 : clamp(0.35 + unit / 10, 0.5, 1));
  for (const [rank, node] of shown.slice(0, MAX_TRIES).entries()) {
    if (rank === leaders) afterLeaders();
    if (rank % 64 === 63) yield;
    const vertex = placement.figure.picture.nodes[node]!;
    if (area <= 0 && rank > leaders) break;
    if (!vertex.label && !vertex.count) continue;
    const isLeading =
      emphasis[node] === FOCUSED
        ? emphasis[shown[MAX_INSISTING] ?? -1] !== FOCUSED
        : hasClass(vertex, "start");
    const insists = isLeading && rank < 2 * MAX_INSISTING && emphasis[node] !== DIMMED;
    const mayCover =
      rank < MAX_COVERING &&
      emphasis[node] !== DIMMED &&
      (unit < 3.5 || rank < MAX_INSISTING || sight.hasFocus || placement.figure.scales[node]! > 1.2);
    const obstacles = [
      ANYTHING,
      ...(mayCover ? [TEXT | ARROW | DISC] : []),
      ...(insists ? [TEXT | ARROW] : []),
    ];
    const font = fontOf(node, sight, insists);
    const [centre, radius] = [{ x: sight.x[node]!, y: sight.y[node]! }, outerRadius(node, sight)];
    const boxFor = (size: Size, avoided: number): Box | undefined =>
      placesAround(centre, radius, size, sight)
        .map((place) => boxAt(place, size))
        .find(
          (box) =>
            isWithin(box, sight) &&
            occupancy.isFree(box, avoided) &&
            occupancy.isFree(grown(box, gap + 2, gap / 2), TEXT),
        );
    // Measuring is the slow part, and most vertices of a crowd have no room for the shortest name.
    if (!boxFor({ width: 8, height: font.size }, obstacles.at(-1)!)) continue;
    const find = (): Caption | undefined => {
      for (const rows of wordingsOf(node, sight, insists)) {
        const size = {
          width: Math.max(...rows.map((row) => measure(row, font))),
          height: rows.length * (font.size + 3),
        };
        for (const avoided of obstacles) {
          const box = boxFor(size, avoided);
          if (box)
            return {
              node,
              box,
              shapes: captionShapes(rows, box, font, node, sight, insists || avoided !== ANYTHING),
            };
        }
      }
      return undefined;
    };
    const caption = find();
    if (!caption) continue;
    occupancy.take(caption.box, TEXT);
    // Its vertex must stay in sight too.
    occupancy.takeDisc(centre.x, centre.y, radius, DISC);
    const { width, height } = sizeOf(caption.box);
    area -= width * height;
    captions.push(caption);
  }
  return captions;
}
