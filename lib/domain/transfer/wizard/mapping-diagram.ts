import type { Point } from "@/lib/domain/graph/layout/geometry";
import { linkOf, type Diagram, type FieldRow } from "@/lib/domain/model/diagram/diagram";
import { CELL } from "@/lib/domain/model/diagram/slots";
import type { Target } from "../mapping";
import { attributeOf } from "./edit-target";
import type { Preview } from "./preview";
import { columnsFor } from "./target-problem";

const TYPE_WORDS: Record<string, string> = { string: "text", null: "empty" };

const rowOf = (name: string, type: string): FieldRow => ({
  name,
  type: TYPE_WORDS[type] ?? type,
  required: false,
  unique: false,
  indexed: false,
});

function fieldsOf(target: Target, preview: Preview): FieldRow[] {
  return columnsFor(target, preview).flatMap(({ name, type }) => {
    const field = attributeOf(target, name);
    return field?.attribute
      ? rowOf(field.attribute, field.type && field.type !== "auto" ? field.type : type)
      : [];
  });
}

/** The model that a file's targets give. `counts` has the collections that exist. */
export function mappingDiagram(targets: Target[], preview: Preview, counts: Map<string, number>): Diagram {
  const cards = new Map<string, FieldRow[]>();
  const links = new Map<string, { from: Set<string>; to: Set<string>; fields: FieldRow[] }>();
  function addCard(id: string, more: FieldRow[]): void {
    const fields = cards.get(id) ?? [];
    cards.set(id, [...fields, ...more.filter(({ name }) => !fields.some((field) => field.name === name))]);
  }
  for (const target of targets) {
    const { collection, type, from, to, perLabel } = target;
    if (!collection || perLabel) continue;
    if (type === "document") addCard(collection, fieldsOf(target, preview));
    if (type !== "edge" || !from?.collection || !to?.collection) continue;
    for (const { collection: name, create } of [from, to]) {
      const isFilled = targets.some((other) => other.collection === name);
      addCard(name!, create && !isFilled ? [rowOf("name", "string")] : []);
    }
    const link = links.get(collection) ?? {
      from: new Set(),
      to: new Set(),
      fields: fieldsOf(target, preview),
    };
    links.set(collection, { ...link, from: link.from.add(from.collection), to: link.to.add(to.collection) });
  }
  return {
    cards: [...cards].map(([id, fields]) => ({ id, title: id, fields, count: counts.get(id) })),
    links: [...links]
      .filter(([name]) => !cards.has(name))
      .map(([name, { from, to, fields }]) => linkOf({ name, from: [...from], to: [...to] }, { fields })),
    areas: [],
  };
}

/** Wide and low, with the first source in the middle. Unlike the modeller's layout, it stays put while names are typed. */
export function placeInStrip({ cards, links }: Diagram): Map<string, Point> {
  const hub = links[0]?.from[0] ?? cards[0]?.id;
  const others = cards.filter(({ id }) => id !== hub);
  const rows = Math.ceil(others.length / 2);
  const positions = new Map(
    others.map(({ id }, index) => [
      id,
      { x: index % 2 ? -CELL.width : CELL.width, y: (index >> 1) * CELL.height },
    ]),
  );
  if (hub !== undefined) positions.set(hub, { x: 0, y: (Math.max(rows - 1, 0) * CELL.height) / 2 });
  for (const { id, junction } of links)
    if (junction) positions.set(id, { x: 0, y: positions.get(hub!)!.y + CELL.height / 2 });
  return positions;
}
