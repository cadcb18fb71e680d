import { boxAround, boxAt, boxesMeet, type Box, type Point } from "@/lib/domain/graph/layout/geometry";
import type { Link } from "./diagram";
import type { Arrow } from "./route-links";
import { FONT } from "./size-cards";
import { textWidth } from "./text-width";

/** A cardinality beside the line, where that meets a card. */
export interface EndLabel {
  text: string;
  box: Box;
}

const HEIGHT = 10;
/** From the card, and from the line with its arrowhead. */
const GAP = { along: 3, aside: 5 };
const COVERED_BOX_COST = 10;

/** On either side of the line that leaves a card at `port`, the nearest first. */
function spotsAt(port: Point, next: Point, width: number): Box[] {
  const [dx, dy] = [Math.sign(next.x - port.x), Math.sign(next.y - port.y)];
  const [along, aside] = dx === 0 ? [HEIGHT, width] : [width, HEIGHT];
  return [0, HEIGHT + 2].flatMap((further) =>
    [1, -1].map((side) => {
      const [ahead, across] = [GAP.along + further + along / 2, side * (GAP.aside + aside / 2)];
      const centre =
        dx === 0
          ? { x: port.x + across, y: port.y + dy * ahead }
          : { x: port.x + dx * ahead, y: port.y - across };
      return boxAt(centre, { width, height: HEIGHT });
    }),
  );
}

/** Gives each link's cardinalities the places that cover least of the lines, the `boxes` and each other. */
export function placeEndLabels(
  links: { link: Link; arrows: Arrow[] }[],
  boxes: Box[],
): (EndLabel[] | undefined)[] {
  if (!links.some(({ link }) => link.constraints)) return [];
  const taken = [...boxes];
  const lines = links
    .flatMap(({ arrows }) => arrows)
    .flatMap(({ points }) => points.slice(1).map((point, at) => boxAround([points[at]!, point], 1)!));
  const costOf = (box: Box): number =>
    lines.filter((line) => boxesMeet(line, box)).length +
    COVERED_BOX_COST * taken.filter((other) => boxesMeet(other, box, 1)).length;
  function place(text: string | undefined, [port, next]: Point[]): EndLabel[] {
    if (!text || !port || !next) return [];
    const spots = spotsAt(port, next, textWidth(text, FONT.small));
    const box = spots.reduce((best, spot) => (costOf(spot) < costOf(best) ? spot : best));
    taken.push(box);
    return [{ text, box }];
  }
  return links.map(
    ({ link: { id, constraints }, arrows }) =>
      constraints &&
      arrows.flatMap(({ source, target, points }) => [
        ...(source === id ? [] : place(constraints.atSources, points)),
        ...(target === id ? [] : place(constraints.atTargets, points.toReversed())),
      ]),
  );
}
