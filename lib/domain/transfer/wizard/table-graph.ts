import { collectionNameProblem } from "@/lib/domain/catalogue/names";
import { CAPTION_ATTRIBUTES, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { MAX_TARGETS, type Field, type Target } from "../mapping";

/** What one column of a table is in a graph. It keeps the settings of its other parts, for a change of mind. */
export interface ColumnPart {
  column: string;
  /** Edges run from the vertex in the one `from` column to those in each `to` column. */
  part: "from" | "to" | "attribute" | "none";
  collection: string;
  /** The collection of the edges that lead to it. */
  edges: string;
  /** The separator, if a value names several vertices. */
  split?: string;
  /** Some rows have no value. */
  hasGaps: boolean;
  /** Its values are numbers or ids, which make poor captions. */
  isId: boolean;
  attribute: string;
  type?: Field["type"];
  /** The column whose vertices get the attribute. Without one, the edges do. */
  of?: string;
}

/** A flat table seen as a graph: a simpler form of the targets that `targetsOfGraph` makes of it. */
export interface TableGraph {
  name: string;
  columns: ColumnPart[];
  onePerPair: boolean;
}

export const isVertex = ({ part }: ColumnPart): boolean => part === "from" || part === "to";

/** Whether a row says something of just one vertex in this column. */
export const takesAttributes = (column: ColumnPart): boolean =>
  column.part === "from" || (column.part === "to" && !column.split);

/** Changes a column, and keeps the whole sound: there is one `from`, and no attribute without its owner. */
export function withPart(graph: TableGraph, index: number, change: Partial<ColumnPart>): TableGraph {
  const before = graph.columns[index]!;
  const columns = graph.columns.map((column, at): ColumnPart => {
    if (at === index) return { ...column, ...change };
    if (change.part !== "from" || column.part !== "from") return column;
    return {
      ...column,
      part: "to",
      split: undefined,
      edges: before.part === "to" ? before.edges : column.edges,
    };
  });
  const owners = columns.filter(takesAttributes).map(({ column }) => column);
  return {
    ...graph,
    columns: columns.map((column) => (owners.includes(column.of!) ? column : { ...column, of: undefined })),
  };
}

function attributesOf({ columns }: TableGraph, owner: string | undefined): Field[] {
  return columns
    .filter(({ part, of }) => part === "attribute" && of === owner)
    .map(({ column, attribute, type }) => ({ column, attribute, type }));
}

/** The text is the vertex's name, unless another column is, or it is an id beside a title. */
function nameField({ column, isId, attribute }: ColumnPart, attributes: Field[]): Field {
  const captions = isId ? CAPTION_ATTRIBUTES : ["name", "Name"];
  const taken = attributes.map((field) => field.attribute!);
  if (!taken.some((name) => captions.includes(name))) return { column, attribute: "name", type: "string" };
  const isFree = !taken.includes(attribute) && !CAPTION_ATTRIBUTES.includes(attribute);
  return { column, attribute: isFree ? attribute : "id", type: "string" };
}

export function targetsOfGraph(graph: TableGraph): Target[] {
  const from = graph.columns.find(({ part }) => part === "from");
  const tos = graph.columns.filter(({ part }) => part === "to");
  if (!from) return [];
  const common = { create: true, onlyFields: true };
  const isOptional = (to: ColumnPart): boolean => tos.length > 1 || to.hasGaps || Boolean(to.split);
  const vertices = [from, ...tos].flatMap((vertex): Target[] => {
    const attributes = attributesOf(graph, vertex.column);
    // Edges make their own vertices, but a row may have no edge.
    if (attributes.length === 0 && (vertex !== from || (tos.length > 0 && !tos.some(isOptional)))) return [];
    const { column, collection } = vertex;
    const fields = [{ column, attribute: "_key" }, nameField(vertex, attributes), ...attributes];
    const onDuplicate = attributes.length > 0 ? "update" : "ignore";
    const keyIsOptional = vertex !== from && isOptional(vertex);
    return [
      { ...common, collection, type: "document", fields, keysAreNames: true, keyIsOptional, onDuplicate },
    ];
  });
  const edges = tos.map((to): Target => ({
    ...common,
    collection: to.edges,
    type: "edge",
    fields: [
      { column: from.column, attribute: "_from" },
      { column: to.column, attribute: "_to" },
      ...attributesOf(graph, undefined),
    ],
    from: { collection: from.collection, create: true },
    to: { collection: to.collection, create: true, split: to.split, optional: isOptional(to) },
    keyFromEnds: graph.onePerPair,
    onDuplicate: graph.onePerPair ? "ignore" : "error",
  }));
  return [...vertices, ...edges];
}

/** What must still be said before the table can become a graph. */
export function graphProblem(graph: TableGraph): string | undefined {
  const vertices = graph.columns.filter(isVertex);
  const tos = vertices.filter(({ part }) => part === "to");
  if (tos.length === vertices.length) return "Choose the column that edges run from.";
  if (tos.length === 0) return "Choose a column that edges run to.";
  const unnamed = vertices.find(({ part, collection, edges }) => !collection || (part === "to" && !edges));
  if (unnamed) return `Name the ${unnamed.collection ? "edges to" : "collection of"} “${unnamed.column}”.`;
  for (const name of [...vertices.map(({ collection }) => collection), ...tos.map(({ edges }) => edges)]) {
    const problem = collectionNameProblem(name, true);
    if (problem) return `${name}: ${problem}`;
  }
  const both = tos.find(({ edges }) => vertices.some(({ collection }) => collection === edges));
  if (both) return `${both.edges} cannot hold both vertices and edges.`;
  const attributes = graph.columns.filter(({ part }) => part === "attribute");
  const unfit = attributes.find(
    (one) =>
      !one.attribute ||
      SYSTEM_ATTRIBUTES.includes(one.attribute) ||
      attributes.some((other) => other !== one && other.of === one.of && other.attribute === one.attribute),
  );
  if (unfit) return `Give the attribute for “${unfit.column}” a name of its own.`;
  return targetsOfGraph(graph).length > MAX_TARGETS
    ? `A file can fill at most ${MAX_TARGETS} collections.`
    : undefined;
}

/** In lines such as "hero (from “hero”) → hero_comic → comic (from “comic”)". */
export function describeGraph({ columns }: TableGraph): string[] {
  const named = ({ collection, column, split }: ColumnPart): string =>
    `${collection} (${split ? "the items in" : "column"} “${column}”)`;
  const from = columns.find(({ part }) => part === "from");
  const tos = columns.filter(({ part }) => part === "to");
  return tos.map(
    (to) => `The edges in ${to.edges} run from ${named({ ...from!, split: undefined })} to ${named(to)}.`,
  );
}
