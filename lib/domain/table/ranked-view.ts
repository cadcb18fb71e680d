import { aql, type Query } from "@/lib/domain/aql/aql";
import type { Condition } from "@/lib/domain/filter/condition";
import { bound, searchedText } from "@/lib/domain/filter/condition-aql";
import type { Json } from "@/lib/domain/json/exact-json";
import { scoreOf, textsOf } from "@/lib/domain/search/match-aql";
import { DOC, forMatching } from "./filter-query";

/** The start of a query in which `doc` is each match of a search, best first, and `score` is its place in that order. */
export function forRanked(
  matching: { collection: string; filter: Condition[] },
  after?: { key: string; value?: Json },
): Query {
  const wanted = searchedText(matching.filter.find(({ path }) => path.length === 0)?.value);
  return aql`${forMatching(matching)}
    LET texts = ${textsOf(DOC, wanted)}
    LET score = ${scoreOf(DOC, aql`texts`, wanted)}
    ${after && aql`FILTER [score, doc._key] > [${bound(after.value ?? null)}, ${after.key}]`}
    SORT score, doc._key`;
}
