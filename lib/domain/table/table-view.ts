import { z } from "zod";
import { aql, join, type Query } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { parseTypedJson, type Parsed } from "@/lib/domain/changes/typed-json";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { filterSchema } from "@/lib/domain/filter/condition";
import { attributeOf, bound } from "@/lib/domain/filter/condition-aql";
import { getAttribute, stringifyJson } from "@/lib/domain/json/exact-json";
import { jsonSchema } from "@/lib/domain/json/json-schemas";
import { DOC, forMatching } from "./filter-query";
import { forRanked } from "./ranked-view";
import { isByKey, orderSchema, sortsOf, thenBySchema } from "./table-order";

export const matchingSchema = z.object({ collection: z.string(), filter: filterSchema });
export type Matching = z.output<typeof matchingSchema>;

export const tableViewSchema = matchingSchema.extend(orderSchema.shape);
export type TableView = z.output<typeof tableViewSchema>;

function readList<T>(text: string | null, schema: z.ZodType<T>, name: string): Parsed<T> {
  const { value, problem } = parseTypedJson(text || "[]");
  const { data, error } = schema.safeParse(value);
  if (data) return { value: data };
  return {
    problem: `The ${name} in this address cannot be read. ${problem ?? describeFailure(error).message}`,
  };
}

/** The view that an address asks for. With a `problem` a part is missing, so it must not be shown. */
export function viewInAddress(
  collection: string,
  search: Pick<URLSearchParams, "get">,
): { view: TableView; problem?: string } {
  const filter = readList(search.get("filter"), filterSchema, "filter");
  const thenBy = readList(search.get("thenBy"), thenBySchema, "order");
  const view = {
    collection,
    filter: filter.value ?? [],
    sort: search.get("sort") ?? "_key",
    descending: search.get("order") === "desc",
    thenBy: thenBy.value?.length ? thenBy.value : undefined,
  };
  const isSearch = view.filter.some(({ path, value }) => path.length === 0 && value !== "");
  const ranked = isSearch && view.sort === "_key" && !view.descending;
  return { view: { ...view, ...(ranked && { ranked }) }, problem: filter.problem ?? thenBy.problem };
}

export function searchOfView({
  filter,
  sort,
  descending,
  thenBy,
}: TableView): Record<string, string | undefined> {
  // Which ends are searched depends on the rights of whoever opens the address.
  const shared = filter.map(({ ends, ...condition }) => condition);
  return {
    filter: filter.length > 0 ? stringifyJson(shared) : undefined,
    sort: sort === "_key" ? undefined : sort,
    order: descending ? "desc" : undefined,
    thenBy: thenBy?.length ? stringifyJson(thenBy) : undefined,
  };
}

/** The last row seen. The server keeps nothing between pages, so no pause is too long. */
export const positionSchema = z.object({
  key: z.string(),
  value: jsonSchema.optional(),
  thenBy: z.array(jsonSchema).optional(),
});
export type Position = z.output<typeof positionSchema>;

export function positionOf({ sort, thenBy }: TableView, last: StoredDocument): Position {
  return {
    key: last._key,
    value: getAttribute(last, sort),
    thenBy: thenBy?.map((next) => getAttribute(last, next.sort) ?? null),
  };
}

function beyond(view: TableView, { key, value = null, thenBy = [] }: Position): Query {
  const [past, from] = view.descending ? [aql`<`, aql`<=`] : [aql`>`, aql`>=`];
  if (isByKey(view)) return aql`FILTER doc._key ${past} ${key}`;
  const { attributes, keyDescending } = sortsOf(view);
  const values = [...attributes.map((_, at) => [value, ...thenBy][at] ?? null), key];
  // Lists are compared item by item, so a column of the other direction only has to change sides.
  const pairs = [...attributes, { sort: "_key", descending: keyDescending }].map(
    ({ sort, descending }, at) => {
      const pair = [attributeOf(DOC, [sort]), bound(values[at]!)];
      return descending === view.descending ? pair : pair.reverse();
    },
  );
  const side = (at: number): Query =>
    join(
      pairs.map((pair) => pair[at]!),
      ", ",
    );
  // The first filter is one that an index can start from; the second settles ties.
  return aql`FILTER ${attributeOf(DOC, [view.sort])} ${from} ${bound(value)} FILTER [${side(0)}] ${past} [${side(1)}]`;
}

/** The start of a query in which `doc` is each of the view's documents, in its order. */
export function forView(view: TableView, after?: Position): Query {
  if (view.ranked) return forRanked(view, after);
  const { attributes, keyDescending } = sortsOf(view);
  const direction = (descending: boolean): Query => (descending ? aql`DESC` : aql`ASC`);
  const first = attributes.map(
    ({ sort, descending }) => aql`${attributeOf(DOC, [sort])} ${direction(descending)},`,
  );
  return aql`${forMatching(view)} ${after && beyond(view, after)} SORT ${join(first)} doc._key ${direction(keyDescending)}`;
}
