import {
  boxAround,
  sizeOf,
  type Box,
  type Point,
  type Positions,
  type Size,
} from "@/lib/domain/graph/layout/geometry";
import type { Card, Diagram } from "./diagram";
import { cardFace } from "./size-cards";
import { CELL, cellsApart } from "./slots";

/** Pixels for each unit of position, along each axis. Text keeps its size, so a wider spread is more room. */
export type Spread = Point;

/** The pixels from one card to the next. At the least, names fit; at the most, a long list of fields does. */
const PITCH = {
  least: { width: 112, height: 56 },
  first: { width: 340, height: 280 },
  most: { width: 640, height: 520 },
};
/** How much of the height from one card to the next a card may fill. */
const CARD_SHARE = 0.66;
/** A track outside the outermost cards. */
const MARGIN = 10;

/** What a diagram's positions leave each card, in their own units, and the box around it all. */
export interface Extent {
  cell: Size;
  box: Box;
  /** The least pixels from row to row at this `width` from column to column, as a narrow card wraps its name. */
  leastHeight: (width: number) => number;
}

export function extentOf({ cards }: Diagram, positions: Positions): Extent {
  const points = cards.map(({ id }) => positions.get(id)!);
  const [all, isCard] = [[...positions.values()], new Set(points)];
  // A junction finds room between cards by itself, so it never counts as closer than a cell.
  const nearest = points
    .map((point) =>
      Math.min(
        ...all.map((other) =>
          isCard.has(other) ? cellsApart(point, other) || Infinity : Math.max(1, cellsApart(point, other)),
        ),
      ),
    )
    .sort((a, b) => a - b);
  // The median, so that one pair pushed together does not shrink every card. In steps, so that a nudge changes none.
  const looseness =
    points.length < 2
      ? 1
      : Math.min(8, Math.max(0.5, Math.floor(nearest[nearest.length >> 1]! * 4 + 0.5) / 4));
  const cell = { width: CELL.width * looseness, height: CELL.height * looseness };
  const { x1, y1, x2, y2 } = boxAround(all) ?? { x1: 0, y1: 0, x2: 0, y2: 0 };
  return {
    cell,
    leastHeight: leastHeightOf(cards),
    box: {
      x1: x1 - cell.width / 2,
      y1: y1 - cell.height / 2,
      x2: x2 + cell.width / 2,
      y2: y2 + cell.height / 2,
    },
  };
}

export function boundsAt({ box }: Extent, { x, y }: Spread): Box {
  return {
    x1: box.x1 * x - MARGIN,
    y1: box.y1 * y - MARGIN,
    x2: box.x2 * x + MARGIN,
    y2: box.y2 * y + MARGIN,
  };
}

export function pitchAt({ cell }: Extent, { x, y }: Spread): Size {
  return { width: cell.width * x, height: cell.height * y };
}

/** What a card may fill at this distance from the next. The rest is for the lines. */
export function roomAt({ width, height }: Size): Size {
  return { width: Math.min(width - 30, Math.max(width * 0.72, 128)), height: height * CARD_SHARE };
}

/** Remembers its answers, as every frame of a pan asks again. */
function leastHeightOf(cards: Card[]): Extent["leastHeight"] {
  const known = new Map<number, number>();
  return (width) => {
    const room = roomAt({ width, height: 0 });
    if (!known.has(width))
      known.set(width, Math.max(PITCH.least.height, ...cards.map((card) => cardFace(card, room).height + 6)));
    return known.get(width)!;
  };
}

function spreadOf({ cell }: Extent, { width, height }: Size): Spread {
  return { x: width / cell.width, y: height / cell.height };
}

/** The spread that fills `frame`, or the least that is readable if that is more. The axes differ only so far. */
export function spreadToFill(extent: Extent, frame: Size): Spread {
  const size = sizeOf(extent.box);
  const filling = pitchAt(extent, {
    x: (frame.width - 2 * MARGIN) / size.width,
    y: (frame.height - 2 * MARGIN) / size.height,
  });
  const width = Math.max(PITCH.least.width, Math.min(filling.width, PITCH.first.width, filling.height * 3.2));
  const height = Math.min(filling.height, PITCH.first.height, filling.width * 1.2);
  return spreadOf(extent, { width, height: Math.max(height, extent.leastHeight(width)) });
}

/** How far a spread can be narrowed and widened before there is nothing left to drop or to show. */
export function zoomRange(extent: Extent, spread: Spread): [least: number, most: number] {
  const { width, height } = pitchAt(extent, spread);
  let least = Math.max(PITCH.least.width / width, PITCH.least.height / height);
  while (least < 1 && extent.leastHeight(width * least) > height * least) least = Math.min(1, least * 1.05);
  return [least, Math.max(1, Math.min(PITCH.most.width / width, PITCH.most.height / height))];
}

/** For a picture to hand round: the narrowest spread that shows every field of an ordinary collection. */
export function spreadToExport(extent: Extent, { cards }: Diagram): Spread {
  const fields = Math.min(
    40,
    Math.max(0, ...cards.map((card) => card.fields.length + Number(Boolean(card.seen)))),
  );
  const [width, rows] = fields > 12 ? [560, Math.ceil(fields / 2) + 1] : [380, fields];
  return spreadOf(extent, { width, height: Math.max(200, (66 + 16 * rows) / CARD_SHARE) });
}

/** For a page that lists the fields anyway: close enough together to stay readable on paper. */
export function spreadToPrint(extent: Extent): Spread {
  return spreadOf(extent, { width: 240, height: 160 });
}
