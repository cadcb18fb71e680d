import {
  boxAround,
  boxAt,
  boxesMeet,
  centreOf,
  cornersOf,
  sizeOf,
  type Box,
  type Point,
  type Positions,
  type Size,
} from "@/lib/domain/graph/layout/geometry";
import { framesOf, type AreaFrame } from "./area-frames";
import type { Card, Diagram, Link } from "./diagram";
import { placeEndLabels, type EndLabel } from "./end-labels";
import { spotNear, spotOnArrow, type Space } from "./find-spot";
import { meanOf } from "./place-nodes";
import { CARD_CLEARANCE, LABEL_CLEARANCE, Router, type Arrow } from "./route-links";
import { cardFace, labelFace, METRICS, type Face } from "./size-cards";
import { boundsAt, extentOf, pitchAt, roomAt, type Spread } from "./spread";

export interface DrawnCard {
  card: Card;
  box: Box;
  face: Face;
}

export interface DrawnLink {
  link: Link;
  arrows: Arrow[];
  /** Its label or, with no `face`, the dot of a junction. */
  box?: Box;
  face?: Face;
  endLabels?: EndLabel[];
}

/** A diagram in pixels. */
export interface Drawing {
  spread: Spread;
  areas: AreaFrame[];
  bounds: Box;
  /** The distance between tracks. */
  pitch: number;
  cards: DrawnCard[];
  links: DrawnLink[];
}

const DOT: Size = { width: 12, height: 12 };
const NAME_ONLY: Size = { width: 100, height: 0 };
/** Past this share of their cells, cards and labels would leave the lines no way. */
const MAX_COVER = 0.44;
/** Positions far apart must not ask for a grid that fills the memory. */
const MAX_TRACK_POINTS = 400_000;

const areaOf = ({ width, height }: Size): number => width * height;
const isLoop = ({ from, to, junction }: Link): boolean => !junction && from[0] === to[0];

/** For a card with no fields, and for one with its name alone. */
function lesserRooms({ width, height }: Size): Size[] {
  return [
    { width, height: Math.min(height, 56) },
    { width: Math.min(width, 127), height: 0 },
  ];
}

/** Cards that were pushed together show less, rather than cover each other. */
function drawCards(cards: Card[], placeOf: (id: string) => Point, room: Size): DrawnCard[] {
  const draw = (card: Card, size: Size): DrawnCard => {
    const face = cardFace(card, size);
    return { card, face, box: boxAt(placeOf(card.id), face) };
  };
  return lesserRooms(room).reduce(
    (drawn, size) =>
      drawn.map((one) =>
        drawn.some((other) => other !== one && boxesMeet(one.box, other.box, 2 * CARD_CLEARANCE))
          ? draw(one.card, size)
          : one,
      ),
    cards.map((card) => draw(card, room)),
  );
}

/** Sizes the cards to the room that `spread` gives, lays the lines around them, and labels those if there is room. */
export function drawDiagram(diagram: Diagram, positions: Positions, spread: Spread): Drawing {
  const extent = extentOf(diagram, positions);
  const cell = pitchAt(extent, spread);
  const room = roomAt(cell);
  const placeOf = (id: string): Point => ({
    x: positions.get(id)!.x * spread.x,
    y: positions.get(id)!.y * spread.y,
  });
  const faces = new Map(diagram.links.map((link) => [link, labelFace(link, room)]));
  const junctions = diagram.links.filter(({ junction }) => junction);
  const fits = (links: Link[], size: Size): boolean =>
    [...diagram.cards.map((card) => cardFace(card, size)), ...links.map((link) => faces.get(link)!)].reduce(
      (sum, face) => sum + (face.width + 10) * (face.height + 10),
      0,
    ) <
    positions.size * areaOf(cell) * MAX_COVER;
  // The definitions' names come before the cards' counts and fields.
  const cardRoom = [room, ...lesserRooms(room)].find((size) => fits(diagram.links, size)) ?? room;
  const labelled = new Set([diagram.links, junctions].find((links) => fits(links, cardRoom)));
  const cards = drawCards(diagram.cards, placeOf, cardRoom);
  const bounds = boxAround([
    ...cornersOf(boundsAt(extent, spread)),
    ...cards.flatMap(({ box }) => cornersOf(boxAround(cornersOf(box), 20)!)),
  ])!;
  const sheet = areaOf(sizeOf(bounds));
  const pitch = Math.max(
    6,
    Math.min(14, Math.round(Math.sqrt(areaOf(cell)) / 22)),
    Math.ceil(Math.sqrt(sheet / MAX_TRACK_POINTS)),
  );

  const boxes = new Map(cards.map(({ card, box }) => [card.id, box]));
  const space: Space = {
    bounds: boxAround(cornersOf(bounds), -2 * pitch)!,
    taken: [...boxes.values()],
    gap: CARD_CLEARANCE + pitch + 2,
    pitch,
  };
  const router = new Router(bounds, pitch, new Map(boxes));
  const areas = diagram.areas.flatMap((area) => framesOf(area, boxes));
  for (const { titleBox } of areas) {
    router.avoid(titleBox);
    space.taken.push(titleBox);
  }
  const hubs = new Map<Link, Pick<DrawnLink, "box" | "face">>();
  function addHub(link: Link, box: Box, face?: Face): void {
    hubs.set(link, { box: face || link.junction ? box : undefined, face });
    space.taken.push(box);
    router.addHub(link, box);
  }

  // A junction or a loop cannot be drawn without a point to run through.
  for (const link of [...junctions, ...diagram.links.filter(isLoop)]) {
    const corner = boxes.get(link.from[0]!)!;
    const wish = link.junction ? placeOf(link.id) : { x: corner.x2, y: corner.y1 - space.gap };
    const face = labelled.has(link) ? faces.get(link) : undefined;
    const label = face && spotNear(wish, face, space, cell.width);
    const dot = link.junction ? DOT : { width: 0, height: 0 };
    addHub(
      link,
      label ??
        spotNear(wish, dot, space, 2 * cell.width) ??
        spotNear(wish, dot, { ...space, gap: 2 }, 4 * cell.width) ??
        boxAt(wish, dot),
      label && face,
    );
  }

  const lengthOf = ({ from, to }: Link): number => {
    const { width, height } = sizeOf(boxAround([...from, ...to].map(placeOf))!);
    return width + height;
  };
  // Short lines have the least choice. Laid again, each line knows of those that came after it.
  const order = diagram.links.toSorted((a, b) => lengthOf(a) - lengthOf(b));
  const routeAll = (): void => order.forEach((link) => router.route(link));
  routeAll();
  const isSmall = order.length <= 100;
  if (isSmall) routeAll();

  // A label between two rows of cards shares its first free track with them.
  const half = METRICS.label / 2;
  const tight = {
    ...space,
    gap: CARD_CLEARANCE + Math.ceil((half + LABEL_CLEARANCE) / pitch) * pitch - half,
  };
  const unlabelled = order.filter((link) => labelled.has(link) && !hubs.has(link));
  for (const link of unlabelled) {
    const [face, arrow] = [faces.get(link)!, router.arrowsOf(link.id)[0]!];
    const others = order.flatMap((other) => (other === link ? [] : router.arrowsOf(other.id)));
    const box =
      spotOnArrow(arrow, face, tight, others) ??
      spotNear(
        meanOf([arrow.source, arrow.target].map((end) => centreOf(boxes.get(end)!))),
        face,
        tight,
        cell.width,
      );
    if (box) addHub(link, box, face);
  }
  if (isSmall || unlabelled.length > 0) routeAll();
  const links = diagram.links.map((link) => ({ link, arrows: router.arrowsOf(link.id), ...hubs.get(link) }));
  const endLabels = placeEndLabels(links, space.taken);
  return {
    spread,
    areas,
    bounds,
    pitch,
    cards,
    links: links.map((drawn, at) => ({ ...drawn, endLabels: endLabels[at] })),
  };
}

/** Gives the chosen definitions their names where the drawing had no room for all. No line moves. */
export function withLabels(drawing: Drawing, chosen: ReadonlySet<string>): Drawing {
  const { bounds, pitch, cards, links } = drawing;
  const taken = [...cards, ...links.filter(({ link }) => chosen.has(link.id))].flatMap(
    ({ box }) => box ?? [],
  );
  const lines = links.flatMap(({ link, arrows }) => (chosen.has(link.id) ? arrows : []));
  const labelled = links.map((drawn) => {
    if (drawn.face || !chosen.has(drawn.link.id)) return drawn;
    const [face, arrow] = [labelFace(drawn.link, NAME_ONLY), drawn.arrows[0]!];
    const space = { bounds, pitch, gap: 2, taken: taken.filter((box) => box !== drawn.box) };
    const box = drawn.box
      ? spotNear(centreOf(drawn.box), face, space, 0)
      : (spotOnArrow(
          arrow,
          face,
          space,
          lines.filter((other) => other !== arrow),
        ) ?? spotNear(meanOf(arrow.points), face, space, 40));
    if (box) taken.push(box);
    return box ? { ...drawn, box, face } : drawn;
  });
  return { ...drawing, links: labelled };
}
