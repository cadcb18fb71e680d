import { aql, collectionRef, join, type Query } from "@/lib/domain/aql/aql";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import type { Condition } from "@/lib/domain/filter/condition";
import { conditionAql, searchedText } from "@/lib/domain/filter/condition-aql";
import { textsOf } from "@/lib/domain/search/match-aql";

export const DOC = aql`doc`;
/** The longest that a table's query may run, in seconds. */
export const MAX_QUERY_SECONDS = 120;

/** A variable for each word of a search, with the ids of the ends whose names hold it. */
const ENDS_BY_WORD = [
  aql`ends1`,
  aql`ends2`,
  aql`ends3`,
  aql`ends4`,
  aql`ends5`,
  aql`ends6`,
  aql`ends7`,
  aql`ends8`,
];

/** Too many words are searched as one text. */
function wordsOf(search: Condition): string[] {
  const text = searchedText(search.value);
  const words = text.match(/\S+/g);
  return words && words.length <= ENDS_BY_WORD.length ? words : [text];
}

/** The `id` and `names` of the vertices whose name holds any word of a search. `among` narrows them first. */
function namedEnds(search: Condition, among?: Query): Query {
  const holds = wordsOf(search).map((word) => aql`CONTAINS(endTexts, ${word})`);
  const lists = (search.ends ?? []).map(
    (collection) => aql`(
      FOR endVertex IN ${collectionRef(collection)} ${among && aql`FILTER endVertex._id IN ${among}`}
        LET endNames = KEEP(endVertex, ${CAPTION_ATTRIBUTES})
        LET endTexts = ${textsOf(aql`endNames`, searchedText(search.value))}
        FILTER ${join(holds, " OR ")}
        RETURN { id: endVertex._id, names: endTexts })`,
  );
  return aql`FLATTEN([${join(lists, ", ")}])`;
}

function searchesEnds({ path, ends = [] }: Condition): boolean {
  return path.length === 0 && ends.length > 0;
}

/** Whether each word of a search is in an edge or in the name of one of its ends. */
function matchesWithEnds(edge: Query, search: Condition): Query {
  const ends = namedEnds(search, aql`[${edge}._from, ${edge}._to]`);
  const texts = aql`CONCAT(${textsOf(edge, searchedText(search.value))}, CONCAT_SEPARATOR("", ${ends}[*].names))`;
  const holds = wordsOf(search).map((word) => aql`CONTAINS(CURRENT, ${word})`);
  return aql`FIRST([${texts}][* RETURN ${join(holds, " AND ")}])`;
}

export function filtersOn(variable: Query, filter: Condition[]): Query {
  return join(
    filter.map(
      (condition) =>
        aql`FILTER ${(searchesEnds(condition) ? matchesWithEnds : conditionAql)(variable, condition)}`,
    ),
    "\n",
  );
}

/** The start of a query in which `doc` is each matching document. */
export function forMatching({ collection, filter }: { collection: string; filter: Condition[] }): Query {
  const search = filter.find(searchesEnds);
  const others = filter.filter((condition) => condition !== search);
  const loop = aql`FOR doc IN ${collectionRef(collection)} ${filtersOn(DOC, others)}`;
  if (!search) return loop;
  const words = wordsOf(search).map((word, at) => ({ word, ids: ENDS_BY_WORD[at]! }));
  const lists = words.map(
    ({ word, ids }) =>
      aql`LET ${ids} = namedEnds[* FILTER CONTAINS(CURRENT.names, ${word}) RETURN CURRENT.id]`,
  );
  const filters = words.map(
    ({ word, ids }) =>
      aql`FILTER doc._from IN ${ids} OR doc._to IN ${ids} OR ${conditionAql(DOC, { ...search, value: word })}`,
  );
  // Found once: in a cluster, looking up each edge's ends would take a round trip for each.
  return aql`
    LET namedEnds = ${namedEnds(search)}
    ${join(lists, "\n")}
    ${loop} ${join(filters, "\n")}`;
}
