import type { Point, Positions } from "@/lib/domain/graph/layout/geometry";
import { areaId, areasAmong, neighbourhood, nodeIds, type Area, type Card, type Diagram } from "./diagram";
import { meanOf } from "./place-nodes";

/** Puts one card in the place of each area's collections, and drops the definitions that stay inside one. */
export function foldAreas(
  diagram: Diagram,
  positions: Positions,
  names: string[],
): { diagram: Diagram; positions: Positions } {
  const folded = diagram.areas.filter(({ name }) => names.includes(name));
  const standIns = new Map(
    folded.flatMap(({ name, collections }) => collections.map((id) => [id, areaId(name)])),
  );
  const shown = (ends: string[]): string[] => [...new Set(ends.map((id) => standIns.get(id) ?? id))];
  const links = diagram.links
    .filter(({ from, to }) => !standIns.has(from[0]!) || shown([...from, ...to]).length > 1)
    .map((link) => ({ ...link, from: shown(link.from), to: shown(link.to) }));
  const cards = [
    ...diagram.cards.filter(({ id }) => !standIns.has(id)),
    ...folded.map(({ name, collections }): Card => ({
      id: areaId(name),
      title: name,
      members: collections,
      fields: [],
    })),
  ];
  /** The most central member's place, which is sure to be free. */
  function placeOf({ collections }: Area): Point {
    const points = collections.map((id) => positions.get(id)!);
    const mean = meanOf(points);
    const distance = ({ x, y }: Point): number => Math.abs(x - mean.x) + Math.abs(y - mean.y);
    return points.reduce((best, point) => (distance(point) < distance(best) ? point : best));
  }
  const places = new Map([
    ...positions,
    ...folded.map((area) => [areaId(area.name), placeOf(area)] as const),
  ]);
  const view = { cards, links, areas: diagram.areas.filter((area) => !folded.includes(area)) };
  return { diagram: view, positions: new Map(nodeIds(view).map((id) => [id, places.get(id)!])) };
}

/** An area, or a card or definition with its neighbours, by itself. A definition says how many ends it has outside. */
export function showAlone(diagram: Diagram, id: string): Diagram {
  const area = diagram.areas.find(({ name }) => areaId(name) === id);
  const kept = area ? new Set(area.collections) : neighbourhood(diagram, id);
  /** Where the card is on one side only, the others on that side have nothing to do with it. */
  const inside = (ends: string[], opposite: string[]): string[] =>
    ends.includes(id) && !opposite.includes(id) ? [id] : ends.filter((end) => kept.has(end));
  const links = diagram.links.flatMap((link) => {
    const [from, to] = [inside(link.from, link.to), inside(link.to, link.from)];
    const hiddenEnds = link.from.length + link.to.length - from.length - to.length;
    return from.length > 0 && to.length > 0 && (area || kept.has(link.id))
      ? { ...link, from, to, hiddenEnds }
      : [];
  });
  const cards = diagram.cards.filter((card) => kept.has(card.id));
  return { cards, links, areas: area ? areasAmong([area], cards) : [] };
}

export interface Match {
  id: string;
  /** Absent where the name itself matches. */
  field?: string;
}

/** Collections and definitions by their names, best first, and then by their fields. */
export function searchDiagram({ cards, links }: Diagram, text: string): Match[] {
  const plain = (name: string): string =>
    name
      .normalize("NFD")
      .replace(/[\p{M}\s_-]/gu, "")
      .toLowerCase();
  const wanted = plain(text);
  const rank = (name: string): number =>
    plain(name) === wanted ? 0 : plain(name).startsWith(wanted) ? 1 : 2;
  const best = (matches: Match[]): Match[] =>
    matches
      .filter(({ id, field = id }) => plain(field).includes(wanted))
      .sort((a, b) => rank(a.field ?? a.id) - rank(b.field ?? b.id));
  const all = [...cards, ...links];
  return [
    ...best(all.map(({ id }) => ({ id }))),
    ...best(all.flatMap(({ id, fields }) => fields.map(({ name }) => ({ id, field: name })))),
  ];
}
