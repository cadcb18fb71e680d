import { CAPTION_ATTRIBUTES, splitId, SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { legalCollectionName } from "../labels";
import type { Preview } from "./preview";
import { collectionName, endColumn, words, type Known } from "./suggest-targets";
import type { ColumnPart, TableGraph } from "./table-graph";
import type { ColumnProfile, TableProfile } from "./table-profile";

export interface Proposal {
  graph: TableGraph;
  /** `edges`: each row is plainly an edge. `likely`: a graph is worth offering. `possible`: nothing speaks for one. */
  fit: "edges" | "likely" | "possible";
}

interface Ends {
  from: ColumnProfile;
  tos: ColumnProfile[];
  /** Each row describes the vertex in `from`, and is no edge. */
  isRecord?: boolean;
  /** Both ends are vertices of one kind. */
  isAlike?: boolean;
  fit: Proposal["fit"];
}

/** A wider table is about more than the link between two of its columns. */
const NARROW = 3;
const MOST_PROPOSED_LINKS = 3;
const NUMBERED = /^column \d+$/;
const END_WORD = /^(from|source|src|origin|to|target|dst|dest|destination)\b ?/;
const SAYS_NOTHING =
  /^(edges?|edge ?list|links?|data|table|export|rows|out|output|file|graph|imported|standard input|sheet ?\d*|book ?\d*)$/;

const isUnique = ({ distinct, filled, list }: ColumnProfile): boolean => !list && distinct === filled;
const repeats = ({ distinct, filled }: ColumnProfile): boolean => distinct > 1 && distinct <= 0.9 * filled;
const isId = ({ name }: ColumnProfile): boolean => /\b(id|key)$/.test(words(name));
/** "source airport id" and "hero2" are about an airport and a hero. */
const nounOf = (name: string): string =>
  NUMBERED.test(name)
    ? ""
    : words(name)
        .replace(END_WORD, "")
        .replace(/ ?(\b(id|key|name|[ab])|\d+)$/, "");

function areAlike(a: ColumnProfile, b: ColumnProfile): boolean {
  const [stem, otherStem] = [a, b].map(({ name }) => words(name).replace(/\d+|\b[ab]\b/, ""));
  if (stem === otherStem && !NUMBERED.test(a.name)) return true;
  // The ids of users and of films overlap by chance.
  return a.overlaps.includes(b.name) && (a.kind === "text" || NUMBERED.test(a.name));
}

function pairIn(columns: ColumnProfile[]): [ColumnProfile, ColumnProfile] | undefined {
  for (const [index, from] of columns.entries()) {
    const to = columns.slice(index + 1).find((other) => areAlike(from, other));
    if (to) return [from, to];
  }
  return undefined;
}

function findEnds({ rows, columns }: TableProfile, isEdgeList: boolean): Ends {
  const [first, second] = columns as [ColumnProfile, ColumnProfile];
  const [from, to] = [endColumn(columns, "from"), endColumn(columns, "to")];
  if (from && to && from.kind !== "other" && to.kind !== "other")
    return { from, tos: [to], isAlike: nounOf(from.name) === nounOf(to.name), fit: "edges" };
  if (isEdgeList)
    return {
      from: first,
      tos: [second],
      isAlike: NUMBERED.test(first.name) || areAlike(first, second),
      fit: "edges",
    };

  const isHeaderless = NUMBERED.test(first.name);
  const isNarrow = columns.length <= NARROW;
  const names = columns.filter(
    (column) =>
      column.kind === "text" ||
      (column.kind === "whole" && (isHeaderless || isId(column) || /\d$/.test(column.name))),
  );
  const single = names.filter(({ list }) => !list);
  const lists = columns.filter(({ list, kind }) => list && kind !== "other");
  const pair = pairIn(single);
  if (pair && isNarrow && lists.length === 0 && (isHeaderless || columns.length === 2 || pair.every(repeats)))
    return { from: pair[0], tos: [pair[1]], isAlike: true, fit: "edges" };
  if (isHeaderless && columns.length === 2 && single.length === 2 && single.some(repeats))
    return { from: first, tos: [second], fit: "edges" };

  const repeating = single.filter(repeats);
  const own = single.find((column) => isUnique(column) && column.filled === rows);
  if (!own && repeating.length > 1 && lists.length === 0) {
    const [one, other] = pair ?? [
      repeating[0]!,
      repeating.find((each) => each !== repeating[0] && !each.follows.includes(repeating[0]!.name)) ??
        repeating[1]!,
    ];
    return { from: one, tos: [other], isAlike: pair !== undefined, fit: isNarrow ? "edges" : "likely" };
  }
  const subject = own ?? single[0] ?? first;
  const references = single.filter(
    (column) => column !== subject && column.kind === subject.kind && areAlike(subject, column),
  );
  // Of the columns that sort the rows into groups, the one with most groups says most.
  const groups = repeating
    .filter(({ distinct, filled }) => distinct <= 0.7 * filled)
    .sort((a, b) => b.distinct - a.distinct);
  const wanted = lists.length + references.length > 0 ? [...lists, ...references] : groups.slice(0, 1);
  const tos = wanted.filter((column) => column !== subject).slice(0, MOST_PROPOSED_LINKS);
  const fallback = columns.find((column) => column !== subject)!;
  return {
    from: subject,
    tos: tos.length > 0 ? tos : [fallback],
    isRecord: own !== undefined,
    fit: tos.length > 0 ? "likely" : "possible",
  };
}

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
  return namesOwner && !CAPTION_ATTRIBUTES.includes(name) ? "name" : name;
}

function unusedName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let copy = 2; isTaken(name); copy++) name = `${wanted}_${copy}`;
  return name;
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
    const owner = ownerOf(column, ends);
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
      isNumber: column.kind === "whole",
      attribute: part === "attribute" ? attributeName(column, owner, profile.columns.length) : column.name,
      type: isMixed ? "string" : undefined,
      of: owner?.name,
    };
  });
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
