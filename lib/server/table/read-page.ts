import { z } from "zod";
import { aql } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import type { Page } from "@/lib/domain/collections/page";
import { MAX_QUERY_SECONDS } from "@/lib/domain/table/filter-query";
import { isByKey } from "@/lib/domain/table/table-order";
import { PAGE_SIZE, rowOf, type TableRow } from "@/lib/domain/table/table-row";
import {
  forView,
  positionOf,
  positionSchema,
  tableViewSchema,
  type Position,
  type TableView,
} from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import type { QueryOptions } from "@/lib/server/arango/cursor";
import { withFittingSize } from "@/lib/server/arango/reply-size";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { hasSeveralShards, keysAcrossShards } from "./keys-across-shards";

export const pageRequestSchema = tableViewSchema.extend({ after: positionSchema.optional() });

type Following = { documents: StoredDocument[]; next?: Position };

/** A page of the view's documents that follow `after`, or fewer if they are large. */
function readFollowing(
  db: Connection,
  view: TableView,
  after: Position | undefined,
  options: QueryOptions,
): Promise<Following> {
  return withFittingSize(PAGE_SIZE, async (size, maxBytes) => {
    const query = aql`${forView(view, after)} LIMIT ${size + 1} RETURN [doc, ${view.ranked ? aql`score` : aql`null`}]`;
    const found = await db.query<[StoredDocument, score: number | null]>(query, { ...options, maxBytes });
    const [last, score] = found.length > size ? found[size - 1]! : [];
    return {
      documents: found.slice(0, size).map(([document]) => document),
      next: last && (view.ranked ? { key: last._key, value: score } : positionOf(view, last)),
    };
  });
}

async function readFollowingAcrossShards(
  db: Connection,
  view: TableView,
  after: Position | undefined,
  options: QueryOptions,
): Promise<Following> {
  const keys = await keysAcrossShards(db, view, after?.key, PAGE_SIZE + 1, options);
  return withFittingSize(PAGE_SIZE, async (size, maxBytes) => {
    const ids = keys.slice(0, size).map((key) => `${view.collection}/${key}`);
    const found = await readDocuments(db, ids, maxBytes);
    const key = keys.length > size ? keys[size - 1] : undefined;
    return {
      documents: ids.flatMap((id) => found.get(id) ?? []),
      next: key === undefined ? undefined : { key, value: key },
    };
  });
}

export async function readPage(
  db: Connection,
  { after, ...view }: z.output<typeof pageRequestSchema>,
  signal?: AbortSignal,
): Promise<Page<TableRow, Position>> {
  const isMerged = isByKey(view) && !view.ranked && (await hasSeveralShards(db, view.collection));
  const read = isMerged ? readFollowingAcrossShards : readFollowing;
  const { documents, next } = await read(db, view, after, { signal, maxRuntime: MAX_QUERY_SECONDS });
  return { items: documents.map(rowOf), next };
}
