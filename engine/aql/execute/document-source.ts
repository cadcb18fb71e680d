import type { CollectionAccess, IndexBound, IndexRange } from "@/engine/core/data-access";
import type { Value, ValueObject } from "@/engine/core/value";
import type { CollectionLoop, IndexLookup } from "../plan/plan";
import { compareValues } from "../values/compare";
import { compileTerm } from "./compile-term";
import { Holding } from "./holding";
import { INDEXED_EDGE_ATTRIBUTES, indexedPartOf } from "./indexed-part-of";
import type { Run } from "./run";
import { searchSource } from "./search-source";

/** Undefined marks each further read of an index, so that a loop can pause between reads that find nothing. */
type Documents = Iterable<ValueObject | undefined>;

const UNREAD: ValueObject = {};

/** Gives the documents that the loop goes through for the current row. */
export function documentSource(node: CollectionLoop, run: Run): () => Documents {
  const { counters } = run;
  const open = (): CollectionAccess =>
    run.data.collection(node.collection.name, node.readsOwnWrites ? "write" : "read");
  if (node.lookups.length === 0) {
    const isRead = run.usage.reads(node.out);
    return function* () {
      for (const document of isRead ? open().scan() : repeat(UNREAD, open().count())) {
        counters.scannedFull++;
        yield document;
      }
    };
  }
  if (node.lookups[0]!.search) return searchSource(node.collection.name, node.lookups[0]!, run);
  const lookups = node.lookups.map((lookup) => ({
    ranges: compileRanges(lookup, node.descending, run),
    read: indexReader(lookup, node, run),
  }));
  const mayRepeat =
    lookups.length > 1 || node.lookups[0]!.index.fields.some((field) => field.includes("[*]"));
  let isFirstUse = true;
  return function* () {
    counters[isFirstUse ? "cursorsCreated" : "cursorsRearmed"] += lookups.length;
    isFirstUse = false;
    const seen = mayRepeat ? new Set<Value | undefined>() : undefined;
    const holding = new Holding(run.budget);
    try {
      for (const { ranges, read } of lookups) {
        for (const range of ranges()) {
          for (const document of read(open(), range)) {
            counters.scannedIndex++;
            yield seen?.has(document._key) ? undefined : document;
            if (seen?.add(document._key)) holding.addValue(document._key!);
          }
          yield undefined;
        }
      }
    } finally {
      holding.release();
    }
  };
}

function* repeat<Item>(item: Item, times: number): Iterable<Item> {
  for (let done = 0; done < times; done++) yield item;
}

/** One range for each combination of the listed values, in the index's order. */
function compileRanges(
  { equal, lower, upper }: IndexLookup,
  descending: boolean,
  run: Run,
): () => Iterable<IndexRange> {
  const choices = equal.map(({ value, isList }) => {
    const evaluate = compileTerm(value, run);
    return isList ? (): Value[] => distinctInOrder(evaluate(), descending) : (): Value[] => [evaluate()];
  });
  const [low, high] = [lower, upper].map((bound) => {
    const evaluate = bound && compileTerm(bound.value, run);
    return (): IndexBound | undefined => evaluate && { value: evaluate(), inclusive: bound.inclusive };
  });
  return function* () {
    const bounds = { lower: low!(), upper: high!(), descending };
    for (const values of combinations(choices.map((choice) => choice()))) yield { equal: values, ...bounds };
  };
}

function distinctInOrder(list: Value, descending: boolean): Value[] {
  const sorted = Array.isArray(list) ? list.toSorted(compareValues) : [];
  const distinct = sorted.filter((value, at) => at === 0 || compareValues(value, sorted[at - 1]!) !== 0);
  return descending ? distinct.reverse() : distinct;
}

function* combinations([first, ...rest]: Value[][], chosen: Value[] = []): Iterable<Value[]> {
  if (!first) yield chosen;
  else if (rest.every((list) => list.length > 0))
    for (const value of first) yield* combinations(rest, [...chosen, value]);
}

function indexReader(
  { index }: IndexLookup,
  { collection: { name }, out }: CollectionLoop,
  { usage }: Run,
): (collection: CollectionAccess, range: IndexRange) => Iterable<ValueObject> {
  if (index.type === "persistent") return (collection, range) => collection.lookup(index.id, range);
  const [field] = index.fields;
  if (field === "_from" || field === "_to") {
    const withBodies = !usage.readsOnly(out, INDEXED_EDGE_ATTRIBUTES);
    return function* (collection, { equal: [id] }) {
      if (typeof id !== "string") return;
      for (const edge of collection.edges(field, id, withBodies))
        yield withBodies ? edge.document() : indexedPartOf(name, edge);
    };
  }
  const prefix = field === "_id" ? `${name}/` : "";
  return (collection, range) => {
    const [wanted] = range.equal;
    if (wanted === undefined) return keyRange(collection, range);
    const document =
      typeof wanted === "string" && wanted.startsWith(prefix) && collection.get(wanted.slice(prefix.length));
    return document ? [document] : [];
  };
}

/** As in ArangoDB, the primary index orders keys by their bytes. */
function* keyRange(
  collection: CollectionAccess,
  { lower, upper, descending }: IndexRange,
): Iterable<ValueObject> {
  const [near, far] = descending ? [upper, lower] : [lower, upper];
  const forwards = descending ? -1 : 1;
  const distance = (key: string, { value }: IndexBound): number =>
    forwards *
    (typeof value !== "string" ? compareValues(key, value) : key < value ? -1 : key > value ? 1 : 0);
  const startKey = typeof near?.value === "string" ? near.value : undefined;
  if (near && startKey === undefined && distance("", near) < 0) return;
  for (const document of collection.scan({ startKey, descending })) {
    if (far && distance(document._key, far) >= (far.inclusive ? 1 : 0)) return;
    if (document._key !== startKey || near!.inclusive) yield document;
  }
}
