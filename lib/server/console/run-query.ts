import { z } from "zod";
import { writtenBy, type Batch } from "@/lib/domain/console/outcome";
import { writesOf, type PlannedWrite, type QueryPlan } from "@/lib/domain/console/plan/plan";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { Json } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import type { CursorBatch } from "@/lib/server/arango/cursor";
import { ReplyTooLargeError } from "@/lib/server/arango/reply-size";
import { recordSummary, requireHistoryRight } from "@/lib/server/changes/record-history";
import { explainQuery, explainSchema } from "./explain-query";

const BATCH_SIZE = 500;
const CURSOR_SECONDS = 300;
/** A result expected to be larger is streamed: it starts at once, but has no count, and statistics only at its end. */
const STREAM_ABOVE_ROWS = 100_000;
const RESULT_LEFT_OUT = "The writes were made, but what the query returns is too large to be shown.";
const COUNTED_AS: Record<string, string> = {
  INSERT: "created",
  UPDATE: "edited",
  REPLACE: "edited",
  REMOVE: "deleted",
};

export const runSchema = explainSchema.extend({
  profile: z.boolean().default(false),
  mayWrite: z.boolean().default(false),
});

export const cursorSchema = z.object({ cursor: z.string().regex(/^\d+$/) });

/** With no batch, the query has not run, because it writes and `mayWrite` was not given. */
export interface RunReply {
  writes: PlannedWrite[];
  batch?: Batch;
}

function toBatch({ result, hasMore, id, count, extra }: CursorBatch<Json>): Batch {
  return {
    rows: result,
    cursor: hasMore ? id : undefined,
    count,
    statistics: extra?.stats,
    warnings: extra?.warnings,
    plan: extra?.plan as QueryPlan | undefined,
  };
}

/** The server's own plan decides whether a query writes, whatever the editor made of the text. */
export async function runQuery(
  db: Connection,
  { profile, mayWrite, options: own, ...query }: z.output<typeof runSchema>,
  signal: AbortSignal,
): Promise<RunReply> {
  const { plan } = await explainQuery(db, { ...query, options: own }, signal);
  const writes = writesOf(plan);
  if (plan.isModificationQuery) await requireHistoryRight(db);
  if (plan.isModificationQuery && !mayWrite) return { writes };
  // A streamed write would be rolled back unless every row was fetched, and a stream has no full count.
  const stream =
    !plan.isModificationQuery && !profile && !own?.fullCount && plan.estimatedNrItems > STREAM_ABOVE_ROWS;
  const options = { ...own, signal, stream, count: !stream, batchSize: BATCH_SIZE, ttl: CURSOR_SECONDS };
  const fitBatches = !plan.isModificationQuery;
  let batch: Batch;
  try {
    // The generator is left unfinished, which keeps the cursor open for the browser to read on.
    const first = await db
      .batches(query, { ...options, fitBatches, isInteractive: true, profile: profile ? 2 : undefined })
      .next();
    batch = toBatch(first.value as CursorBatch<Json>);
  } catch (error) {
    if (!(error instanceof ReplyTooLargeError && plan.isModificationQuery)) throw error;
    // The writes have landed. Reporting a failure would invite running them twice.
    batch = { rows: [], warnings: [{ code: ERROR.resourceLimit, message: RESULT_LEFT_OUT }] };
    await recordWrites(db, query.query, writes, batch, undefined);
    return { writes, batch };
  }
  if (writtenBy(batch) > 0) await recordWrites(db, query.query, writes, batch, writtenBy(batch));
  return { writes, batch };
}

/** `written` is unknown where the reply was not read. */
async function recordWrites(
  db: Connection,
  text: string,
  writes: PlannedWrite[],
  batch: Batch,
  written: number | undefined,
): Promise<void> {
  const [counted, ...others] = new Set(writes.map(({ operation }) => COUNTED_AS[operation]));
  try {
    await recordSummary(db, {
      kind: "query",
      label: `Ran a query that wrote ${written ? countOf(written, "document") : "an unknown number of documents"}`,
      detail: text,
      collections: [...new Set(writes.map(({ collection }) => collection))],
      counts: written && counted && others.length === 0 ? { [counted]: written } : undefined,
    });
  } catch (error) {
    // The writes have landed. Reporting a failure would invite running them twice.
    const { errorNum = 0, message } = describeFailure(error);
    const warning = { code: errorNum, message: `The writes were made, but history has no entry: ${message}` };
    batch.warnings = [...(batch.warnings ?? []), warning];
  }
}

export async function readNextBatch(
  db: Connection,
  { cursor }: z.output<typeof cursorSchema>,
  signal: AbortSignal,
): Promise<Batch> {
  return toBatch(await db.request<CursorBatch<Json>>("POST", apiPath`/_api/cursor/${cursor}`, { signal }));
}

export async function closeCursor(db: Connection, { cursor }: z.output<typeof cursorSchema>): Promise<void> {
  await db.request("DELETE", apiPath`/_api/cursor/${cursor}`).catch(undefinedOn(ERROR.cursorNotFound));
}
