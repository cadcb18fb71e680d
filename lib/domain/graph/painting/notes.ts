import { boxAt, centreOf, grown, type Box, type Point } from "../layout/geometry";
import { pointAt } from "./curve";
import { ICON_RADIUS, outerRadius } from "./discs";
import { ANYTHING, ARROW, DISC, isWithin, TEXT, type Occupancy } from "./occupancy";
import { textShape, type Shape } from "./shapes";
import { DIMMED, type Sight } from "./sight";
import { labelOf, textColorOf, type Strand } from "./strands";

/** A badge or an edge's label. */
export interface Note {
  box: Box;
  shapes: Shape[];
  strand?: Strand;
}

const BADGE_FONT = { size: 9.5, weight: 500 };
const LABEL_FONT = { size: 10.5, weight: 500 };
/** Among more lines than this, it would not be clear whose weight a number is. */
const FEW_LINES = 60;
const MAX_LABELS = 150;
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];

/** At the shoulders of those of these vertices that are large enough, where there is room. */
export function placeBadges(nodes: readonly number[], sight: Sight, occupancy: Occupancy): Note[] {
  const { badges, placement, palette, measure, radii, emphasis } = sight;
  return nodes.flatMap((node) => {
    const [text, radius] = [badges?.get(placement.figure.picture.nodes[node]!.id), radii[node]!];
    if (!text || radius < ICON_RADIUS || emphasis[node] === DIMMED) return [];
    const size = { width: measure(text, BADGE_FONT) + 8, height: 14 };
    const rim = outerRadius(node, sight);
    const box = [1, -1]
      .map((side) => ({
        x: sight.x[node]! + side * (rim * 0.45 + size.width / 2),
        y: sight.y[node]! - rim * 0.5 - 7,
      }))
      .map((centre) => boxAt(centre, size))
      .find((place) => isWithin(place, sight) && occupancy.isFree(grown(place, 1), TEXT | ARROW));
    if (!box) return [];
    occupancy.take(box, TEXT);
    const plate: Shape = {
      kind: "plate",
      ...box,
      radius: 7,
      fill: palette.surface,
      stroke: palette.lineStrong,
      width: 1,
    };
    return {
      box,
      shapes: [plate, textShape(text, centreOf(box), BADGE_FONT, measure, { fill: palette.muted })],
    };
  });
}

export function placeEdgeLabels(strands: readonly Strand[], sight: Sight, occupancy: Occupancy): Note[] {
  const { palette, measure } = sight;
  const clear = strands.filter(({ tone }) => tone !== "dimmed");
  const isAsked = ({ tone }: Strand): boolean => tone === "chosen";
  const others = clear.filter((strand) => !isAsked(strand));
  const { degrees, varied } = sight.placement.figure;
  const heaviest = sight.unit < 4 ? [] : others.toSorted((a, b) => b.weight - a.weight);
  const hasNames = varied.label && sight.unit >= ICON_RADIUS;
  const wanted = [...clear.filter(isAsked), ...(others.length <= FEW_LINES || hasNames ? heaviest : [])];
  return wanted.slice(0, MAX_LABELS).flatMap((strand) => {
    const text = labelOf(strand, sight);
    if (!text) return [];
    const size = { width: measure(text, LABEL_FONT) + 6, height: 14 };
    const at = (share: number): Point =>
      pointAt(strand.curve, strand.start + (strand.end - strand.start) * share);
    // Lines fan out from a hub, so away from it there is no doubt which one is meant.
    const lean =
      degrees[strand.from]! > 8 * degrees[strand.to]!
        ? 0.12
        : degrees[strand.to]! > 8 * degrees[strand.from]!
          ? -0.12
          : 0;
    const box = PLACES.map((share) => boxAt(at(share + lean), size)).find(
      (place) =>
        isWithin(place, sight) &&
        occupancy.isFree(grown(place, 1), isAsked(strand) ? TEXT | ARROW | DISC : ANYTHING),
    );
    if (!box) return [];
    occupancy.take(box, TEXT);
    const plate: Shape = { kind: "plate", ...box, radius: 4, fill: palette.canvas, alpha: 0.92 };
    const label = textShape(text, centreOf(box), LABEL_FONT, measure, { fill: textColorOf(strand, sight) });
    return { box, strand, shapes: [plate, label] };
  });
}
