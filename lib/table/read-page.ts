import { z } from "zod";
import { aql, type Query } from "@/lib/arango/aql";
import type { Connection } from "@/lib/arango/connection";
import { getAttribute, type JsonObject } from "@/lib/arango/exact-json";
import { jsonSchema } from "@/lib/arango/json-schemas";
import { type StoredDocument, SYSTEM_ATTRIBUTES } from "@/lib/documents/document";
import { previewOf } from "@/lib/documents/field-value";
import type { Page } from "@/lib/documents/page";
import { attributeOf, bound, DOC, forMatching, MAX_QUERY_SECONDS } from "./filter-query";
import { type TableView, tableViewSchema } from "./table-view";

/** The last row seen. The server keeps nothing between pages, so no pause is too long. */
const positionSchema = z.object({ key: z.string(), value: jsonSchema.optional() });
export type Position = z.output<typeof positionSchema>;

export const pageRequestSchema = tableViewSchema.extend({ after: positionSchema.optional() });

export interface Row {
  /** Without the attributes that are in `previews`. */
  document: StoredDocument;
  /** The beginnings of the values that are too long for a cell. */
  previews?: JsonObject;
}

export const PAGE_SIZE = 100;
const MAX_CELL_LENGTH = 300;

function beyond({ sort, descending }: TableView, { key, value = null }: Position): Query {
  const [past, from] = descending ? [aql`<`, aql`<=`] : [aql`>`, aql`>=`];
  if (sort === "_key") return aql`FILTER doc._key ${past} ${key}`;
  const sorted = attributeOf(DOC, [sort]);
  // The first filter is one that an index can start from; the second settles ties.
  return aql`FILTER ${sorted} ${from} ${bound(value)} FILTER [${sorted}, doc._key] ${past} ${[value, key]}`;
}

/** The start of a query in which `doc` is each of the view's documents, in its order. */
export function forView(view: TableView, after?: Position): Query {
  const direction = view.descending ? aql`DESC` : aql`ASC`;
  const first = view.sort === "_key" ? undefined : aql`${attributeOf(DOC, [view.sort])} ${direction},`;
  return aql`${forMatching(view)} ${after && beyond(view, after)} SORT ${first} doc._key ${direction}`;
}

/** Up to `limit` of the view's documents that follow `after`. */
export function readFollowing(
  db: Connection,
  view: TableView,
  after: Position | undefined,
  limit: number,
  signal?: AbortSignal,
): Promise<StoredDocument[]> {
  return db.query<StoredDocument>(aql`${forView(view, after)} LIMIT ${limit} RETURN doc`, {
    signal,
    maxRuntime: MAX_QUERY_SECONDS,
  });
}

function rowOf(document: StoredDocument): Row {
  const short: [string, unknown][] = [];
  const long: [string, string][] = [];
  for (const [name, value] of Object.entries(document)) {
    const preview = previewOf(value, MAX_CELL_LENGTH);
    if (preview.length > MAX_CELL_LENGTH && !SYSTEM_ATTRIBUTES.includes(name)) long.push([name, preview]);
    else short.push([name, value]);
  }
  return long.length === 0
    ? { document }
    : { document: Object.fromEntries(short) as StoredDocument, previews: Object.fromEntries(long) };
}

export async function readPage(
  db: Connection,
  { after, ...view }: z.output<typeof pageRequestSchema>,
  signal?: AbortSignal,
): Promise<Page<Row, Position>> {
  const found = await readFollowing(db, view, after, PAGE_SIZE + 1, signal);
  const last = found.length > PAGE_SIZE ? found[PAGE_SIZE - 1] : undefined;
  return {
    items: found.slice(0, PAGE_SIZE).map(rowOf),
    next: last && { key: last._key, value: getAttribute(last, view.sort) },
  };
}
