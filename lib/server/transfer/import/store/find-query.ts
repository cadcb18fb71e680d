import { aql, collectionRef, join, type Query } from "@/lib/domain/aql/aql";
import type { Json } from "@/lib/domain/json/exact-json";
import { canonicalJson } from "@/lib/domain/json/same-json";
import type { SortedIndex } from "./collection-details";
import type { Path } from "./store";

const distinct = <T extends Json>(values: T[]): T[] => [
  ...new Map(values.map((value) => [canonicalJson(value), value])).values(),
];

/** The leading fields of an index that a search by `names` can use. */
function usedFields({ fields, sparse }: SortedIndex, names: string[], seeksNull: boolean): string[] {
  const gap = fields.findIndex((field) => !names.includes(field));
  if (sparse && (gap >= 0 || seeksNull)) return [];
  return gap < 0 ? fields : fields.slice(0, gap);
}

/**
 * The query for the documents that have one of `wanted` at `paths`, each as its key and those values.
 * It never holds a list for each attribute: over one index, the server would build every combination of them.
 */
export function findQuery(
  collection: string,
  paths: Path[],
  wanted: Json[][],
  indexes: SortedIndex[],
): Query {
  const rows = distinct(wanted);
  const names = paths.map((path) => path.join("."));
  const seeksNull = rows.some((row) => row.includes(null));
  const [used = []] = indexes
    .map((index) => usedFields(index, names, seeksNull))
    .sort((a, b) => b.length - a.length);
  const attributes = paths.map((path) => aql`document.${path}`);
  const values = aql`[${join(attributes, ", ")}]`;
  if (used.length > 1) {
    // The server takes a sparse index only where the query itself rules out null.
    const filters = attributes.map(
      (attribute, index) =>
        aql`FILTER ${attribute} == row[${index}] ${seeksNull ? aql`` : aql`AND ${attribute} != null`}`,
    );
    return aql`
      FOR row IN ${rows}
        FOR document IN ${collectionRef(collection)}
          ${join(filters)}
          RETURN [document._key, ${values}]`;
  }
  // Without such an index, a search for each row would read the collection once for each.
  const first = Math.max(names.indexOf(used[0] ?? ""), 0);
  return aql`
    FOR document IN ${collectionRef(collection)}
      FILTER ${attributes[first]!} IN ${distinct(rows.map((row) => row[first]!))}
      ${paths.length > 1 ? aql`FILTER ${values} IN ${rows}` : aql``}
      RETURN [document._key, ${values}]`;
}
