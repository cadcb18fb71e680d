import { z } from "zod";
import { stringifyJson } from "@/lib/arango/exact-json";
import { parseTypedJson } from "@/lib/documents/typed-json";
import { describeFailure } from "@/lib/failure/describe-failure";
import { filterSchema } from "./condition";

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
