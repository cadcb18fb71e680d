import { z } from "zod";
import { aql } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import type { Page } from "@/lib/domain/collections/page";
import { getAttribute } from "@/lib/domain/json/exact-json";
import { MAX_QUERY_SECONDS } from "@/lib/domain/table/filter-query";
import { rowOf, type TableRow } from "@/lib/domain/table/table-row";
import {
  forView,
  positionSchema,
  tableViewSchema,
  type Position,
  type TableView,
} from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";

export const pageRequestSchema = tableViewSchema.extend({ after: positionSchema.optional() });

export const PAGE_SIZE = 100;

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
