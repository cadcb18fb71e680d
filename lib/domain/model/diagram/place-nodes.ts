import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import { anneal, type Seeker, type Tie } from "./anneal";
import { nodeIds, type Diagram, type Link } from "./diagram";
import { gridSlots, junctionsWithRoom, slotsAround, spotBetween } from "./slots";

/** How strongly a new card is drawn to the others of its area. */
const AREA_PULL = 2;

const endsOf = ({ from, to }: Link): string[] => [...from, ...to];

function tiesOf({ links }: Diagram, numbers: Map<string, number>): Tie[] {
  const ties = new Map<string, Tie>();
  function tie(one: string, other: string, weight: number): void {
    const [a, b] = [numbers.get(one)!, numbers.get(other)!].sort((p, q) => p - q) as [number, number];
    if (a !== b) ties.set(`${a} ${b}`, [a, b, weight + (ties.get(`${a} ${b}`)?.[2] ?? 0)]);
  }
  for (const link of links) {
    const { id, from, to } = link;
    // Lines to a junction share their way, so each pulls less. Otherwise one definition would tear the rest apart.
    if (numbers.has(id))
      for (const ends of [from, to]) for (const end of ends) tie(id, end, 1 / Math.sqrt(ends.length));
    else
      for (const source of from)
        for (const target of to) tie(source, target, 1 / Math.sqrt(from.length * to.length));
  }
  return [...ties.values()];
}

export function meanOf(points: Point[]): Point {
  const mean = (axis: keyof Point): number =>
    Math.round(points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  return { x: mean("x"), y: mean("y") };
}

/** A place for every node, the same each time. Those in `known` stay put, and the others find room among them. */
export function placeNodes(diagram: Diagram, known: Positions): Positions {
  const { cards, links, areas } = diagram;
  const kept = new Map(nodeIds(diagram).flatMap((id) => (known.has(id) ? [[id, known.get(id)!]] : [])));
  if (kept.size === nodeIds(diagram).length) return kept;
  const junctions = links
    .filter(({ junction }) => junction)
    .sort((a, b) => endsOf(b).length - endsOf(a).length);
  const slotted = junctions.filter(
    ({ id }, rank) => kept.has(id) || (kept.size === 0 && rank < junctionsWithRoom(cards.length)),
  );
  const ids = [...cards, ...slotted].map(({ id }) => id);
  const numbers = new Map(ids.map((id, number) => [id, number]));

  const loose = cards
    .map(({ id }) => id)
    .filter((id) => !areas.some(({ collections }) => collections.includes(id)));
  const groups =
    kept.size > 0
      ? []
      : [...areas.map(({ collections }) => collections), loose].filter(({ length }) => length > 0);
  const nodes = ids.map((id): Seeker => {
    const group = groups.findIndex((members) => members.includes(id));
    return kept.has(id) ? { fixed: kept.get(id)! } : { group: group < 0 ? undefined : group };
  });
  const slots =
    kept.size > 0
      ? slotsAround(kept, new Set(junctions.map(({ id }) => id)), ids.length - kept.size)
      : gridSlots(
          ids.length,
          groups.map(({ length }) => length),
        );
  const areaTies = areas.flatMap(({ collections }) => {
    const anchor = collections.find((id) => kept.has(id));
    return anchor === undefined
      ? []
      : collections
          .filter((id) => !kept.has(id))
          .map((id): Tie => [numbers.get(anchor)!, numbers.get(id)!, AREA_PULL]);
  });

  const points = anneal(nodes, [...tiesOf(diagram, numbers), ...areaTies], slots);
  const places = new Map(ids.map((id, number) => [id, points[number]!]));
  for (const link of junctions.filter(({ id }) => !places.has(id))) {
    const ends = endsOf(link).map((end) => places.get(end)!);
    places.set(link.id, spotBetween(meanOf(ends), ends[0]!, [...places.values()]));
  }
  return places;
}
