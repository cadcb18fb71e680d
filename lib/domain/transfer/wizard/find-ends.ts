import { ENDS } from "../mapping";
import { endColumn, words } from "./suggest-targets";
import type { ColumnProfile, TableProfile } from "./table-profile";

export interface Ends {
  from: ColumnProfile;
  tos: ColumnProfile[];
  /** Each row describes the vertex in `from`, and is no edge. */
  isRecord?: boolean;
  /** Both ends are vertices of one kind. */
  isAlike?: boolean;
  /** `edges`: each row is plainly an edge. `likely`: a graph is worth offering. `possible`: nothing speaks for one. */
  fit: "edges" | "likely" | "possible";
}

/** A wider table is about more than the link between two of its columns. */
export const NARROW = 3;
const MOST_PROPOSED_LINKS = 3;
export const NUMBERED = /^column \d+$/;
export const END_WORD = /^(from|source|src|origin|to|target|dst|dest|destination)\b ?/;

const isUnique = ({ distinct, filled, list }: ColumnProfile): boolean => !list && distinct === filled;
const repeats = ({ distinct, filled }: ColumnProfile): boolean => distinct > 1 && distinct <= 0.9 * filled;
export const isId = ({ name }: ColumnProfile): boolean => /\b(id|key)$/.test(words(name));
/** "source airport id" and "hero2" are about an airport and a hero. */
export const nounOf = (name: string): string =>
  NUMBERED.test(name)
    ? ""
    : words(name)
        .replace(END_WORD, "")
        .replace(/ ?(\b(id|key|name|[ab])|\d+)$/, "");

export function areAlike(a: ColumnProfile, b: ColumnProfile): boolean {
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

/** Of "source id" and "source", the id, unless the same id comes with different names. */
function namedEnds(columns: ColumnProfile[]): (ColumnProfile | undefined)[] {
  const endsAmong = (some: ColumnProfile[]): (ColumnProfile | undefined)[] =>
    ENDS.map(({ side }) => endColumn(some, side));
  const ids = endsAmong(columns);
  const names = endsAmong(columns.filter((column) => column.kind === "text" && !isId(column)));
  const areSiblings = names.every(
    (name, side) => name && name !== ids[side] && nounOf(name.name) === nounOf(ids[side]!.name),
  );
  // Where one name comes with several ids, only the ids tell the vertices apart.
  const namesSayMore = names.some(
    (name, side) => name && !name.follows.includes(ids[side]!.name) && name.distinct > ids[side]!.distinct,
  );
  return areSiblings && namesSayMore ? names : ids;
}

/** Guesses which columns of a flat table name vertices, and which way the edges run. */
export function findEnds({ rows, columns }: TableProfile, isEdgeList: boolean): Ends {
  const [first, second] = columns as [ColumnProfile, ColumnProfile];
  const [from, to] = namedEnds(columns);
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
