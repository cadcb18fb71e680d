import { CAPTION_ATTRIBUTES, splitId, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { legalCollectionName } from "../labels";
import type { Target } from "../mapping";
import { areAlike, END_WORD, findEnds, isId, NARROW, nounOf, NUMBERED, type Ends } from "./find-ends";
import type { Preview } from "./preview";
import { collectionName, words, type Known } from "./suggest-targets";
import { isVertex, type ColumnPart, type TableGraph } from "./table-graph";
import type { ColumnProfile } from "./table-profile";

export interface Proposal {
  graph: TableGraph;
  fit: Ends["fit"];
}

const COLUMNS_IN_SIGHT = 4;
const SAYS_NOTHING =
  /^(edges?|edge ?list|links?|data|table|export|rows|out|output|file|graph|imported|standard input|sheet ?\d*|book ?\d*)$/;

/** The vertex column that an attribute describes. Where in doubt it stays on the edges, which keep every row's value. */
function ownerOf(column: ColumnProfile, { from, tos, isRecord }: Ends): ColumnProfile | undefined {
  if (isRecord) return from;
  return [from, ...tos].find((vertex) => {
    if (!column.follows.includes(vertex.name) || column.distinct < 2) return false;
    const [word, own] = [words(vertex.name).split(" ")[0]!, words(column.name).split(" ")[0]];
    return !NUMBERED.test(vertex.name) && word === own
      ? true
      : !END_WORD.test(word) && vertex.distinct <= vertex.filled / 2;
  });
}

function attributeName(column: ColumnProfile, owner: ColumnProfile | undefined, width: number): string {
  const { name, kind } = column;
  if (NUMBERED.test(name) && width === NARROW && !owner) return kind === "text" ? "label" : "weight";
  const namesOwner = owner && isId(owner) && kind === "text" && nounOf(name) === nounOf(owner.name);
  if (namesOwner && !CAPTION_ATTRIBUTES.includes(name)) return "name";
  // A vertex has one "country", whether it was the source or the target.
  return (owner && END_WORD.test(words(owner.name)) && words(name).replace(END_WORD, "")) || name;
}

function unusedName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = `${wanted}_${copy}`;
  return name;
}

/** A name for the graph that a file holds, if it holds one. Edgewise's export keeps its collections, and so their graph. */
export function graphNameOf(
  fileName: string,
  preview: Preview,
  targets: Target[],
  { graphs }: Known,
): string | undefined {
  const { holds, columns, edgeColumns = [] } = preview;
  const stem = collectionName(fileName);
  const exists = (name: string): boolean => graphs.some((graph) => graph.name === name);
  if (targets[0]?.collection !== null)
    return holds === "graph" && targets.some(({ type }) => type === "edge")
      ? unusedName(stem, exists)
      : undefined;
  const [vertices, edges] = [columns, edgeColumns].map((some) => {
    const id = some.find(({ name }) => name === "_id")?.values[0];
    return id && splitId(id).collection;
  });
  const isGraph =
    holds === "graph" ? edges || vertices !== stem : columns.some(({ name }) => name === "_from");
  if (!isGraph) return undefined;
  const holder = graphs.find(({ edgeDefinitions }) =>
    edgeDefinitions.some(({ collection }) => collection === edges),
  );
  return exists(stem) ? stem : (holder?.name ?? stem);
}

/** How a flat table could become a graph. Undefined for a file that says itself what its vertices or edges are. */
export function proposeGraph(fileName: string, preview: Preview, known: Known): Proposal | undefined {
  const { profile, options } = preview;
  if (
    !profile ||
    profile.columns.length < 2 ||
    profile.columns.some(({ name }) => SYSTEM_ATTRIBUTES.includes(name))
  )
    return undefined;
  const ends = findEnds(profile, options.format === "edgelist");
  const { from, tos, isRecord, isAlike } = ends;
  const stem = collectionName(fileName);
  const isTelling = !SAYS_NOTHING.test(words(stem));
  const generic = (word: string): string => (isTelling ? `${stem}_${word}` : word);
  const ofType = (wanted: string, type: string): string =>
    unusedName(wanted, (name) => known.collections.some((each) => each.name === name && each.type !== type));
  const nounIn = ({ name }: ColumnProfile): string =>
    legalCollectionName(nounOf(name)).replace(/^[^a-z]+/i, "");
  const subjects =
    (isRecord && isTelling && stem) || nounIn(from) || generic(isAlike || isRecord ? "vertices" : "sources");
  function collectionOf(column: ColumnProfile, index: number): string {
    const isSubject =
      column === from ||
      (isRecord ? column.kind === "text" && areAlike(from, column) : isAlike && tos.includes(column));
    return ofType(
      isSubject
        ? subjects
        : nounIn(column) || generic(tos.includes(column) ? "targets" : `column_${index + 1}`),
      "document",
    );
  }

  const columns = profile.columns.map((column, index): ColumnPart => {
    const part = column === from ? "from" : tos.includes(column) ? "to" : "attribute";
    // All that follows the ends in a bare edge list is about the edge.
    const owner =
      options.format === "edgelist" && NUMBERED.test(from.name) ? undefined : ownerOf(column, ends);
    const isPlain = !isRecord && tos.includes(column) && (isAlike || !nounIn(column) || !nounIn(from));
    const edges = isPlain ? generic("edges") : `${subjects}_${nounIn(column) || index + 1}`;
    const isMixed = preview.columns[index]?.type === "mixed" && /sv$/.test(options.format);
    return {
      column: column.name,
      part,
      collection: collectionOf(column, index),
      edges: ofType(edges, "edge"),
      split: column.list,
      hasGaps: column.filled < profile.rows,
      isId: column.kind === "whole" || isId(column),
      attribute: part === "attribute" ? attributeName(column, owner, profile.columns.length) : column.name,
      type: isMixed ? "string" : undefined,
      of: owner?.name,
    };
  });
  // In a wide table, the columns that make the graph would be out of sight.
  if (columns.length > COLUMNS_IN_SIGHT) columns.sort((a, b) => Number(isVertex(b)) - Number(isVertex(a)));
  const edges = columns.filter(({ part }) => part === "to").map((column) => column.edges);
  const holder = known.graphs.find(({ edgeDefinitions }) =>
    edgeDefinitions.some(({ collection }) => edges.includes(collection)),
  );
  const wanted = isTelling ? stem : nounIn(from) ? (isAlike ? `${subjects}_network` : edges[0]!) : "network";
  const name =
    holder?.name ?? unusedName(wanted, (each) => known.graphs.some((graph) => graph.name === each));
  // Ends such as `people/7` name vertices that are there, where AC/DC does not.
  const namesStored = preview.columns.some(
    ({ name, holdsIds, values }) =>
      name === from.name &&
      holdsIds &&
      known.collections.some((each) => each.name === splitId(values[0]!).collection),
  );
  return {
    graph: { name, columns, onePerPair: Boolean(isRecord) },
    fit: namesStored ? "possible" : ends.fit,
  };
}
