import { constraintsOf, type Constrained } from "@/lib/domain/constraints/constraints";
import { cardinalityNotation, describeConstraints } from "@/lib/domain/constraints/describe-constraints";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { fieldTypeOf, type FieldType } from "../fields/field-type";
import { fieldsOf, ruleAt, type FieldEntry } from "../fields/rule-tree";
import { collectionsOfType, type CollectionModel, type Model } from "../model";

export interface FieldRow {
  name: string;
  type: string;
  required: boolean;
  unique: boolean;
  indexed: boolean;
}

/** What a card or a line's label can say, as there is room. */
export interface Facts {
  /** Null where the user may not read the collection, and absent where it does not exist yet. */
  count?: number | null;
  fields: FieldRow[];
  /** The fields are those seen in the data, as there is no rule. */
  seen?: boolean;
}

/** A vertex collection, or a folded area. */
export interface Card extends Facts {
  id: string;
  title: string;
  /** The collections of a folded area. */
  members?: string[];
  /** Stands in the place of its count. */
  note?: string;
}

/** A definition's constraints as they are drawn. */
interface ShownConstraints {
  /** As in UML, a cardinality stands at the far end: "1" at the targets gives each source one edge. */
  atSources?: string;
  atTargets?: string;
  /** The others in a few words each, for the label. */
  brief: string[];
  sentences: string[];
}

/** An edge definition. It allows every source with every target, so one with several ends has a junction. */
export interface Link extends Facts {
  id: string;
  from: string[];
  to: string[];
  junction: boolean;
  /** How many of its ends this view leaves out. */
  hiddenEnds: number;
  constraints?: ShownConstraints;
}

export interface Area {
  name: string;
  collections: string[];
}

export interface Diagram {
  cards: Card[];
  links: Link[];
  areas: Area[];
}

/** The id of an area's card while it is folded. No collection's name holds a slash. */
export function areaId(name: string): string {
  return `/${name}`;
}

/** What the database says of a collection. */
export interface Observed {
  count?: number | null;
  fields?: FieldEntry[];
}

const TYPE_WORDS: Record<FieldType, string> = {
  string: "text",
  number: "number",
  integer: "integer",
  boolean: "boolean",
  date: "date",
  "date-time": "date-time",
  email: "email",
  object: "object",
  array: "list",
  any: "any",
  mixed: "mixed",
};

function typeWord(rule: JsonObject): string {
  const type = fieldTypeOf(rule);
  const items = fieldTypeOf(ruleAt(rule, [null]));
  if (type === "array" && items !== "any") return `${TYPE_WORDS[items]}[]`;
  return type === "string" && typeof rule.format === "string" ? rule.format : TYPE_WORDS[type];
}

function factsOf({ schema, indexes }: CollectionModel, { count, fields: seen = [] }: Observed): Facts {
  const ruled = fieldsOf(schema?.rule ?? {});
  const fields = (ruled.length > 0 ? ruled : seen).map(({ name, rule, required }) => {
    const covering = indexes.filter((index) =>
      index.fields.some((field) =>
        [name, `${name}[*]`].includes(String(typeof field === "string" ? field : field.name)),
      ),
    );
    return {
      name,
      type: typeWord(rule),
      required: required && ruled.length > 0,
      // An index over several fields makes only their combination unique.
      unique: covering.some((index) => index.unique === true && index.fields.length === 1),
      indexed: covering.length > 0,
    };
  });
  return { count, fields, seen: ruled.length === 0 && seen.length > 0 };
}

function shownConstraintsOf(definition: Constrained): ShownConstraints | undefined {
  const constraints = constraintsOf(definition);
  if (!constraints) return undefined;
  const { perSource, perTarget, forbid = [], excludedPairs = [] } = constraints;
  const pairs =
    excludedPairs.length > 2
      ? [`${countOf(excludedPairs.length, "pair")} left out`]
      : excludedPairs.map(({ from, to }) => `not ${from} to ${to}`);
  return {
    atSources: perTarget && cardinalityNotation(perTarget),
    atTargets: perSource && cardinalityNotation(perSource),
    brief: [...forbid.map((shape) => `no ${shape}`), ...pairs],
    sentences: describeConstraints(definition).map(({ text }) => text),
  };
}

export function linkOf(definition: Constrained & { name: string }, facts: Facts): Link {
  const { name: id, from, to } = definition;
  const constraints = shownConstraintsOf(definition);
  return { id, from, to, junction: from.length > 1 || to.length > 1, hiddenEnds: 0, constraints, ...facts };
}

export function diagramOf(
  model: Model,
  areas: Area[] = [],
  observe: (collection: CollectionModel) => Observed = () => ({}),
): Diagram {
  const cards = collectionsOfType(model, "document").map((collection) => ({
    id: collection.name,
    title: collection.name,
    ...factsOf(collection, observe(collection)),
  }));
  const links = collectionsOfType(model, "edge").map((collection) =>
    linkOf(collection, factsOf(collection, observe(collection))),
  );
  return { cards, links, areas: areasAmong(areas, cards) };
}

/** The areas that have any of these cards. A card that several areas name belongs to the first. */
export function areasAmong(areas: Area[], cards: Pick<Card, "id">[]): Area[] {
  const free = new Set(cards.map(({ id }) => id));
  return areas
    .map(({ name, collections }) => ({ name, collections: collections.filter((id) => free.delete(id)) }))
    .filter(({ collections }) => collections.length > 0);
}

/** What has a position: the cards and the junctions. */
export function nodeIds({ cards, links }: Diagram): string[] {
  return [...cards, ...links.filter(({ junction }) => junction)].map(({ id }) => id);
}

/** A card with its definitions and the cards at their other side, or a definition with its ends. */
export function neighbourhood({ links }: Diagram, id: string): Set<string> {
  const near = links.flatMap(({ id: link, from, to }) => {
    if (link === id) return [...from, ...to];
    const others = [...(from.includes(id) ? to : []), ...(to.includes(id) ? from : [])];
    return others.length > 0 ? [link, ...others] : [];
  });
  return new Set([id, ...near]);
}
