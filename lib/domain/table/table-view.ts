import { z } from "zod";
import { aql, type Query } from "@/lib/domain/aql/aql";
import { parseTypedJson } from "@/lib/domain/changes/typed-json";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { filterSchema } from "@/lib/domain/filter/condition";
import { attributeOf, bound } from "@/lib/domain/filter/condition-aql";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { jsonSchema } from "@/lib/domain/json/json-schemas";
import { DOC, forMatching } from "./filter-query";

export const matchingSchema = z.object({ collection: z.string(), filter: filterSchema });
export type Matching = z.output<typeof matchingSchema>;

export const tableViewSchema = matchingSchema.extend({ sort: z.string(), descending: z.boolean() });
export type TableView = z.output<typeof tableViewSchema>;

const UNREADABLE = "The filter in this address cannot be read.";

/** The view that an address asks for. With a `problem` its filter is missing, so it must not be shown. */
export function viewInAddress(
  collection: string,
  search: Pick<URLSearchParams, "get">,
): { view: TableView; problem?: string } {
  const view = {
    collection,
    filter: [],
    sort: search.get("sort") ?? "_key",
    descending: search.get("order") === "desc",
  };
  const { value, problem } = parseTypedJson(search.get("filter") || "[]");
  if (problem) return { view, problem: `${UNREADABLE} ${problem}` };
  const { data: filter, error } = filterSchema.safeParse(value);
  return filter
    ? { view: { ...view, filter } }
    : { view, problem: `${UNREADABLE} ${describeFailure(error).message}` };
}

export function searchOfView({ filter, sort, descending }: TableView): Record<string, string | undefined> {
  return {
    filter: filter.length > 0 ? stringifyJson(filter) : undefined,
    sort: sort === "_key" ? undefined : sort,
    order: descending ? "desc" : undefined,
  };
}

/** The last row seen. The server keeps nothing between pages, so no pause is too long. */
export const positionSchema = z.object({ key: z.string(), value: jsonSchema.optional() });
export type Position = z.output<typeof positionSchema>;

/** Within one collection, ids have the order of keys. */
export function isByKey({ sort }: TableView): boolean {
  return sort === "_key" || sort === "_id";
}

function beyond(view: TableView, { key, value = null }: Position): Query {
  const { sort, descending } = view;
  const [past, from] = descending ? [aql`<`, aql`<=`] : [aql`>`, aql`>=`];
  if (isByKey(view)) return aql`FILTER doc._key ${past} ${key}`;
  const sorted = attributeOf(DOC, [sort]);
  // The first filter is one that an index can start from; the second settles ties.
  return aql`FILTER ${sorted} ${from} ${bound(value)} FILTER [${sorted}, doc._key] ${past} ${[value, key]}`;
}

/** The start of a query in which `doc` is each of the view's documents, in its order. */
export function forView(view: TableView, after?: Position): Query {
  const direction = view.descending ? aql`DESC` : aql`ASC`;
  const first = isByKey(view) ? undefined : aql`${attributeOf(DOC, [view.sort])} ${direction},`;
  return aql`${forMatching(view)} ${after && beyond(view, after)} SORT ${first} doc._key ${direction}`;
}
