import type { Query } from "@/lib/domain/aql/aql";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { recordQuery } from "@/lib/server/telemetry/record-query";
import { apiPath } from "./api-path";

export interface QueryOptions {
  batchSize?: number;
  count?: boolean;
  /** Seconds that the server keeps the cursor between batches. */
  ttl?: number;
  /** Bytes. */
  memoryLimit?: number;
  /** Seconds. */
  maxRuntime?: number;
  stream?: boolean;
  fullCount?: boolean;
  profile?: 1 | 2;
  /** Aborting kills the query on the server. */
  signal?: AbortSignal;
}

export interface CursorBatch<T> {
  id?: string;
  result: T[];
  hasMore: boolean;
  count?: number;
  extra?: {
    stats?: JsonObject;
    warnings?: { code: number; message: string }[];
    plan?: JsonObject;
    profile?: JsonObject;
  };
}

interface Requester {
  request<T>(
    method: "GET" | "POST" | "DELETE",
    path: string,
    options?: { body?: unknown; signal?: AbortSignal },
  ): Promise<T>;
}

const DEFAULT_BATCH_SIZE = 5000;
/** The server lists only the first 4,096 bytes of a running query, and a character takes up to three. */
const LISTED_CHARACTERS = 1300;
/** An abort can overtake its query on the way to the server, so look more than once. */
const KILL_DELAYS_MS = [0, 250, 1000];

/** `outside` is the same user outside any transaction, which would be busy with the query. */
export async function* readCursor<T>(
  db: Requester,
  outside: Requester,
  { query, bindVars }: Query,
  { signal, batchSize = DEFAULT_BATCH_SIZE, count, ttl, memoryLimit, ...options }: QueryOptions,
): AsyncGenerator<CursorBatch<T>> {
  signal?.throwIfAborted();
  // A query has no id until its first batch is back, so one that may be cancelled carries a comment.
  const tag = signal && `edgewise ${crypto.randomUUID()}`;
  const body = { query: tagged(query, tag), bindVars, batchSize, count, ttl, memoryLimit, options };
  let batch: CursorBatch<T> | undefined;
  const started = performance.now();
  try {
    batch = await db
      .request<CursorBatch<T>>("POST", "/_api/cursor", { body, signal })
      .catch((error: unknown) => {
        recordQuery(query, performance.now() - started, !signal?.aborted);
        throw error;
      });
    recordQuery(query, performance.now() - started, false);
    yield batch;
    while (batch.hasMore) {
      batch = await db.request<CursorBatch<T>>("POST", apiPath`/_api/cursor/${batch.id ?? ""}`, { signal });
      yield batch;
    }
  } finally {
    // Clean-up is a courtesy: what it misses ends by the cursor's ttl and the query's maxRuntime.
    if (tag && signal.aborted && batch?.hasMore !== false)
      void killTagged(outside, tag).catch(() => undefined);
    if (batch?.hasMore && batch.id) {
      await outside.request("DELETE", apiPath`/_api/cursor/${batch.id}`).catch(() => undefined);
    }
  }
}

/** The tag goes last where it can, which leaves the positions in error messages as they are. */
function tagged(query: string, tag: string | undefined): string {
  if (!tag) return query;
  return query.length < LISTED_CHARACTERS ? `${query}\n// ${tag}` : `/* ${tag} */ ${query}`;
}

async function killTagged(db: Requester, tag: string): Promise<void> {
  for (const delay of KILL_DELAYS_MS) {
    await new Promise((resolve) => setTimeout(resolve, delay));
    const running = await db.request<{ id: string; query: string }[]>("GET", "/_api/query/current");
    const match = running.find(({ query }) => query.includes(tag));
    if (match) return db.request("DELETE", apiPath`/_api/query/${match.id}`);
  }
}
