import { aql, collectionRef, join, type Query } from "@/lib/domain/aql/aql";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import type { Condition } from "@/lib/domain/filter/condition";
import { conditionAql } from "@/lib/domain/filter/condition-aql";

export const DOC = aql`doc`;
/** The longest that a table's query may run, in seconds. */
export const MAX_QUERY_SECONDS = 120;

/** The ids of the vertices whose name meets a search. `among` narrows them first. */
function namedEnds(search: Condition, among?: Query): Query {
  const lists = (search.ends ?? []).map(
    (collection) => aql`(
      FOR endVertex IN ${collectionRef(collection)} ${among && aql`FILTER endVertex._id IN ${among}`}
        LET endNames = KEEP(endVertex, ${CAPTION_ATTRIBUTES})
        FILTER ${conditionAql(aql`endNames`, search)}
        RETURN endVertex._id)`,
  );
  return aql`FLATTEN([${join(lists, ", ")}])`;
}

function searchesEnds({ path, ends = [] }: Condition): boolean {
  return path.length === 0 && ends.length > 0;
}

export function filtersOn(variable: Query, filter: Condition[]): Query {
  return join(
    filter.map((condition) => {
      const orByEnd = searchesEnds(condition)
        ? aql`OR LENGTH(${namedEnds(condition, aql`[${variable}._from, ${variable}._to]`)}) > 0`
        : undefined;
      return aql`FILTER ${conditionAql(variable, condition)} ${orByEnd}`;
    }),
    "\n",
  );
}

/** The start of a query in which `doc` is each matching document. */
export function forMatching({ collection, filter }: { collection: string; filter: Condition[] }): Query {
  const search = filter.find(searchesEnds);
  const others = filter.filter((condition) => condition !== search);
  const loop = aql`FOR doc IN ${collectionRef(collection)} ${filtersOn(DOC, others)}`;
  if (!search) return loop;
  // Found once: in a cluster, looking up each edge's ends would take a round trip for each.
  return aql`
    LET namedEnds = ${namedEnds(search)}
    ${loop} FILTER doc._from IN namedEnds OR doc._to IN namedEnds OR ${conditionAql(DOC, search)}`;
}
