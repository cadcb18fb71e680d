import { z } from "zod";
import { aql } from "@/lib/domain/aql/aql";
import { SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import type { Page } from "@/lib/domain/collections/page";
import { getAttribute, type JsonObject } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { MAX_QUERY_SECONDS } from "@/lib/domain/table/filter-query";
import {
  forView,
  positionSchema,
  tableViewSchema,
  type Position,
  type TableView,
} from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";

export const pageRequestSchema = tableViewSchema.extend({ after: positionSchema.optional() });

export interface TableRow {
  /** Without the attributes that are in `previews`. */
  document: StoredDocument;
  /** The beginnings of the values that are too long for a cell. */
  previews?: JsonObject;
}

export const PAGE_SIZE = 100;
const MAX_CELL_LENGTH = 300;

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

function rowOf(document: StoredDocument): TableRow {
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
): Promise<Page<TableRow, Position>> {
  const found = await readFollowing(db, view, after, PAGE_SIZE + 1, signal);
  const last = found.length > PAGE_SIZE ? found[PAGE_SIZE - 1] : undefined;
  return {
    items: found.slice(0, PAGE_SIZE).map(rowOf),
    next: last && { key: last._key, value: getAttribute(last, view.sort) },
  };
}
