import type { Query } from "@/lib/domain/aql/aql";
import { parseJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { recordQuery } from "@/lib/server/telemetry/record-query";
import { apiPath } from "./api-path";
import { ReadAhead } from "./read-ahead";
import { ReplyTooLargeError, withFittingSize } from "./reply-size";
import type { HttpReply } from "./transport";

export interface QueryOptions {
  batchSize?: number;
  /** Starts again with smaller batches while the first is large. Only for a query that writes nothing. */
  fitBatches?: boolean;
  /** A lower bound on the first reply than the connection's own. */
  maxBytes?: number;
  count?: boolean;
  /** Seconds that the server keeps the cursor between batches. A streaming one is kept alive for longer. */
  ttl?: number;
  /** Bytes. */
  memoryLimit?: number;
  /** Seconds. */
  maxRuntime?: number;
  stream?: boolean;
  fullCount?: boolean;
  profile?: 1 | 2;
  optimizer?: { rules: string[] };
  /** Heeded only for an interactive query. */
  failOnWarning?: boolean;
  /** A user's own query, whose cursor is theirs to read on. By default the server decides whether a warning fails it. */
  isInteractive?: boolean;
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
  readonly isInTransaction: boolean;
  keepSignedIn(): () => void;
  request<T>(method: "GET" | "DELETE", path: string): Promise<T>;
  requestRaw(
    method: "POST",
    path: string,
    options: { body?: unknown; signal?: AbortSignal; maxBytes?: number },
  ): Promise<HttpReply>;
}

export type MeasuredBatch<T> = CursorBatch<T> & { replyLength: number };

const DEFAULT_BATCH_SIZE = 5000;
const STREAM_TTL_SECONDS = 600;
/** The server lists only the first 4,096 bytes of a running query, and a character takes up to three. */
const LISTED_CHARACTERS = 1300;
/** An abort can overtake its query on the way to the server, so look more than once. */
const KILL_DELAYS_MS = [0, 250, 1000];

function batchIn<T>({ text }: HttpReply): MeasuredBatch<T> {
  return { ...parseJson<CursorBatch<T>>(text), replyLength: text.length };
}

/** `outside` is the same user outside any transaction, which would be busy with the query. */
export async function* readCursor<T>(
  db: Requester,
  outside: Requester,
  { query, bindVars }: Query,
  {
    signal,
    batchSize = DEFAULT_BATCH_SIZE,
    fitBatches,
    maxBytes,
    count,
    ttl: givenTtl,
    memoryLimit,
    isInteractive,
    ...more
  }: QueryOptions,
): AsyncGenerator<MeasuredBatch<T>> {
  signal?.throwIfAborted();
  // Edgewise's own queries expect warnings, such as that for the missing end of an edge.
  const options = { ...more, failOnWarning: isInteractive ? more.failOnWarning : false };
  const ttl = givenTtl ?? (options.stream ? STREAM_TTL_SECONDS : undefined);
  let tag: string | undefined;
  let rest: ReadAhead<MeasuredBatch<T>> | undefined;
  let batch: MeasuredBatch<T> | undefined;

  async function open(size: number, limit: number | undefined): Promise<MeasuredBatch<T>> {
    // A query has no id until its first batch is read, so one that may be cancelled carries a comment.
    tag = signal && `edgewise ${crypto.randomUUID()}`;
    const body = { query: tagged(query, tag), bindVars, batchSize: size, count, ttl, memoryLimit, options };
    const started = performance.now();
    try {
      const reply = await db.requestRaw("POST", "/_api/cursor", { body, signal, maxBytes: limit });
      recordQuery(query, performance.now() - started, false);
      return batchIn<T>(reply);
    } catch (error) {
      const isUnread = error instanceof ReplyTooLargeError;
      recordQuery(query, performance.now() - started, !signal?.aborted && !isUnread);
      if (isUnread && tag && options.stream) void killTagged(outside, tag).catch(() => undefined);
      throw error;
    }
  }

  try {
    batch = await (fitBatches ? withFittingSize(batchSize, open) : open(batchSize, maxBytes));
    const { id = "" } = batch;
    rest = new ReadAhead(batch, async () =>
      batchIn<T>(await db.requestRaw("POST", apiPath`/_api/cursor/${id}`, { signal })),
    );
    // A transaction takes one request at a time, so none can be sent while its owner works.
    if (batch.hasMore && ttl && !isInteractive && !db.isInTransaction) rest.keepAlive(ttl, db.keepSignedIn());
    yield batch;
    while (batch.hasMore) yield (batch = await rest.next());
  } finally {
    rest?.stop();
    // Clean-up is a courtesy: what it misses ends by the cursor's ttl and the query's maxRuntime.
    if (tag && signal?.aborted && batch?.hasMore !== false)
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
