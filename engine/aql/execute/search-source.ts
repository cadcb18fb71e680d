import type { InvertedIndexAccess } from "@/engine/core/data-access";
import type { Value, ValueObject } from "@/engine/core/value";
import { similarWords } from "@/engine/search/similar-terms";
import { findMatches, type TermQuery } from "@/engine/search/term-query";
import {
  decodeText,
  rangeOfPrefix,
  rangeOfTerm,
  termAt,
  termOf,
  type TermValue,
  typePrefix,
} from "@/engine/search/terms";
import type { Range } from "@/engine/storage/rows";
import { aqlError } from "../errors";
import { expectArray, expectBoolean, expectNumber, expectString } from "../functions/arguments";
import { Rejection, WRONG_TYPE } from "../functions/rejection";
import { readSimilarity } from "../functions/string/analyzer-functions";
import type { FieldTest, IndexLookup, SearchCondition } from "../plan/plan";
import { matchesLike } from "../values/patterns";
import { compileTerm } from "./compile-term";
import { Holding } from "./holding";
import type { Run } from "./run";

function expectTerm(value: Value = null): TermValue {
  if (typeof value === "object" && value !== null) throw WRONG_TYPE;
  return value;
}

/** A bound is a value with whether it is included. Only terms of the bounds' type lie between them. */
function between(field: number, lower?: [Value?, Value?], upper?: [Value?, Value?]): Range {
  const types = new Set(
    [lower, upper].flatMap((bound) => (bound ? typePrefix(field, expectTerm(bound[0])) : [])),
  );
  if (types.size > 1) throw WRONG_TYPE;
  const whole = rangeOfPrefix([...types][0]!);
  const at = ([value]: [Value?, Value?]): Range => rangeOfTerm(termOf(field, expectTerm(value)));
  return {
    low: lower ? at(lower)[expectBoolean(lower[1]) ? "low" : "high"] : whole.low,
    high: upper ? at(upper)[expectBoolean(upper[1]) ? "high" : "low"] : whole.high,
  };
}

function queryFor(
  name: FieldTest,
  field: number,
  values: Value[],
  index: InvertedIndexAccess,
  run: Run,
): TermQuery {
  const [first, second] = values;
  const terms = (...ranges: Range[]): TermQuery => ({ kind: "terms", ranges });
  const equal = (value?: Value): Range => rangeOfTerm(termOf(field, expectTerm(value)));
  const starting = (prefix?: Value): Range => rangeOfPrefix(termOf(field, expectString(prefix)));
  const atLeast = (count: number, ranges: Range[]): TermQuery =>
    count === 1
      ? { kind: "terms", ranges }
      : { kind: "atLeast", count, parts: ranges.map((one) => terms(one)) };
  switch (name) {
    case "==":
      return terms(equal(first));
    case "<":
    case "<=":
      return terms(between(field, undefined, [first, name === "<="]));
    case ">":
    case ">=":
      return terms(between(field, [first, name === ">="]));
    case "IN_RANGE":
      return terms(between(field, [first, values[2]], [second, values[3]]));
    case "IN":
    case "ANY":
      return atLeast(1, expectArray(first).map(equal));
    case "NONE":
      return { kind: "not", part: atLeast(1, expectArray(first).map(equal)) };
    case "ALL":
    case "AT LEAST":
      return atLeast(
        name === "ALL" ? expectArray(first).length : expectNumber(second),
        expectArray(first).map(equal),
      );
    case "STARTS_WITH":
      return Array.isArray(first)
        ? atLeast(expectNumber(second ?? 1), first.map(starting))
        : terms(starting(first));
    case "LIKE": {
      if (second !== undefined) throw WRONG_TYPE;
      const [pattern, skipped] = [expectString(first), typePrefix(field, "").length];
      const accepts = (position: string): boolean =>
        matchesLike(decodeText(termAt(position).slice(skipped)), pattern);
      return { kind: "terms", ranges: [starting(pattern.split(/[%_\\]/)[0])], accepts };
    }
    case "LEVENSHTEIN_MATCH": {
      const { prefix, maxTerms, ...similarity } = readSimilarity(values);
      if (similarity.distance === 0) return terms(equal(prefix + similarity.target));
      const { low, high } = starting(prefix);
      const words = similarWords((place) => {
        run.budget.step();
        const position = index.first({ low: low + place, high });
        return position && termAt(position).slice(low.length);
      }, similarity);
      return atLeast(
        1,
        words.slice(0, maxTerms).map((word) => equal(prefix + word)),
      );
    }
  }
}

function compileCondition(condition: SearchCondition, run: Run): (index: InvertedIndexAccess) => TermQuery {
  if (condition.kind === "not") {
    const part = compileCondition(condition.part, run);
    return (index) => ({ kind: "not", part: part(index) });
  }
  if (condition.kind === "atLeast") {
    const parts = condition.parts.map((part) => compileCondition(part, run));
    return (index) => ({ ...condition, parts: parts.map((part) => part(index)) });
  }
  const { name, field } = condition;
  const operands = condition.values.map((value) => compileTerm(value, run));
  return (index) => {
    try {
      const values = operands.map((operand) => operand());
      return queryFor(name, field, values, index, run);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      throw aqlError(
        "badParameter",
        `failed to build filter while querying inverted index: '${name}': ${error.reason}`,
      );
    }
  };
}

/** The documents that an inverted index finds for the current row. */
export function searchSource(
  collection: string,
  { index, search }: IndexLookup,
  run: Run,
): () => Iterable<ValueObject | undefined> {
  const queryOn = compileCondition(search!, run);
  return function* () {
    const access = run.data.collection(collection, "read").invertedIndex(index.id);
    const [seen, holding] = [new Set<string>(), new Holding(run.budget)];
    function isNew(key: string): boolean {
      if (seen.has(key)) return false;
      seen.add(key);
      holding.addValue(key);
      run.counters.scannedIndex++;
      return true;
    }
    try {
      yield* findMatches(queryOn(access), access, isNew);
    } finally {
      holding.release();
    }
  };
}
