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
import { withFittingSize } from "@/lib/server/arango/reply-size";

export const pageRequestSchema = tableViewSchema.extend({ after: positionSchema.optional() });

export const PAGE_SIZE = 100;

/** Up to `limit` of the view's documents that follow `after`, or fewer if they are large. */
export function readFollowing(
  db: Connection,
  view: TableView,
  after: Position | undefined,
  limit: number,
  signal?: AbortSignal,
): Promise<{ documents: StoredDocument[]; hasMore: boolean }> {
  return withFittingSize(limit, async (size, maxBytes) => {
    const found = await db.query<StoredDocument>(aql`${forView(view, after)} LIMIT ${size + 1} RETURN doc`, {
      signal,
      maxBytes,
      maxRuntime: MAX_QUERY_SECONDS,
    });
    return { documents: found.slice(0, size), hasMore: found.length > size };
  });
}

export async function readPage(
  db: Connection,
  { after, ...view }: z.output<typeof pageRequestSchema>,
  signal?: AbortSignal,
): Promise<Page<TableRow, Position>> {
  const { documents, hasMore } = await readFollowing(db, view, after, PAGE_SIZE, signal);
  const last = hasMore ? documents.at(-1) : undefined;
  return {
    items: documents.map(rowOf),
    next: last && { key: last._key, value: getAttribute(last, view.sort) },
  };
}
