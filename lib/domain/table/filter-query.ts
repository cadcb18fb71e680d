import { aql, collectionRef, join, type Query } from "@/lib/domain/aql/aql";
import type { Condition } from "@/lib/domain/filter/condition";
import { conditionAql } from "@/lib/domain/filter/condition-aql";

export const DOC = aql`doc`;
/** The longest that a table's query may run, in seconds. */
export const MAX_QUERY_SECONDS = 120;

export function filtersOn(variable: Query, filter: Condition[]): Query {
  return join(
    filter.map((condition) => aql`FILTER ${conditionAql(variable, condition)}`),
    "\n",
  );
}

/** The start of a query in which `doc` is each matching document. */
export function forMatching({ collection, filter }: { collection: string; filter: Condition[] }): Query {
  return aql`FOR doc IN ${collectionRef(collection)} ${filtersOn(DOC, filter)}`;
}
