import type { InvertedIndexAccess } from "@/engine/core/data-access";
import type { StoredDocument } from "@/engine/core/value";
import { keyAt, type Range } from "@/engine/storage/rows";

/** A condition on the terms of an inverted index. */
export type TermQuery =
  | { kind: "terms"; ranges: Range[]; accepts?: (position: string) => boolean }
  | { kind: "atLeast"; count: number; parts: TermQuery[] }
  | { kind: "not"; part: TermQuery };

const FIRST_READ = 64;
/** Past so many keys for each of its parts, a conjunction is tested on documents as they come. */
const LONGEST_READ = 2 ** 14;
/** How many keys can be read from the index in the time that testing one document takes. */
const KEYS_PER_DOCUMENT = 16;

function holds(query: TermQuery, positions: string[]): boolean {
  if (query.kind === "not") return !holds(query.part, positions);
  if (query.kind === "atLeast")
    return query.parts.filter((part) => holds(part, positions)).length >= query.count;
  return positions.some(
    (position) =>
      query.ranges.some(({ low, high }) => position >= low && position < high) &&
      (query.accepts?.(position) ?? true),
  );
}

/** The keys of at least those documents that match, some more than once. Undefined marks work that found none. */
function* candidates(query: TermQuery, index: InvertedIndexAccess): Generator<string | undefined> {
  if (query.kind === "terms") {
    for (const range of query.ranges) {
      for (const position of index.positions(range))
        yield (query.accepts?.(position) ?? true) ? keyAt(position) : undefined;
      yield undefined;
    }
  } else if (query.kind === "not" || query.count <= 0) {
    yield* index.keys();
  } else if (query.count === query.parts.length && query.count > 1) {
    yield* common(query.parts.map((part) => candidates(part, index)));
  } else {
    for (const part of query.parts) yield* candidates(part, index);
  }
}

/** Reads the lists side by side until one ends, so the time follows the rarest word and not the most common. */
function* common(sources: Generator<string | undefined>[]): Generator<string | undefined> {
  const lists = sources.map((source) => ({ source, keys: new Set<string>(), read: 0, isWhole: false }));
  function* readUpTo(list: (typeof lists)[number], most: number): Generator<undefined> {
    for (; !list.isWhole && list.read < most; list.read++) {
      const { done, value } = list.source.next();
      list.isWhole = done === true;
      if (value !== undefined) list.keys.add(value);
      if (list.read % FIRST_READ === 0) yield undefined;
    }
  }
  for (let most = FIRST_READ; most <= LONGEST_READ; most *= 2) {
    for (const list of lists) yield* readUpTo(list, most);
    const shortest = lists.find(({ isWhole }) => isWhole);
    if (!shortest) continue;
    for (const list of lists) yield* readUpTo(list, shortest.keys.size * KEYS_PER_DOCUMENT);
    const whole = lists.filter(({ isWhole }) => isWhole);
    return yield* [...shortest.keys].filter((key) => whole.every(({ keys }) => keys.has(key)));
  }
  yield* lists[0]!.keys;
  yield* lists[0]!.source;
}

/** The matching documents, each once. `isNew` tells whether a key is met for the first time. */
export function* findMatches(
  query: TermQuery,
  index: InvertedIndexAccess,
  isNew: (key: string) => boolean,
): Generator<StoredDocument | undefined> {
  for (const key of candidates(query, index)) {
    const document = key !== undefined && isNew(key) ? index.get(key) : undefined;
    yield document && holds(query, index.positionsOf(document)) ? document : undefined;
  }
}
