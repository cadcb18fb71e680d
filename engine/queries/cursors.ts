import { nextHandle } from "@/engine/catalogue/next-handle";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import type { Batch, QueryRun } from "./query-run";

const DEFAULT_TTL_SECONDS = 30;

/** The rows as JSON text, and the other attributes of the reply. */
export interface CursorPage {
  json: string;
  attributes: ValueObject;
}

interface Cursor {
  id: string;
  run: QueryRun;
  /** What a query that is not streamed has left to hand out, last batch first. */
  waiting?: Batch[];
  count?: number;
  batchId: number;
  latest?: CursorPage;
  expires: number;
  isBusy: boolean;
}

export class Cursors {
  readonly byId = new Map<string, Cursor>();

  async open(run: QueryRun): Promise<CursorPage> {
    const cursor: Cursor = { id: nextHandle(), run, batchId: 0, expires: Infinity, isBusy: false };
    const { count, options } = run.request;
    if (!options.stream) {
      cursor.waiting = await run.perform(() => allBatches(run));
      if (count ?? options.count) cursor.count = cursor.waiting.reduce((sum, batch) => sum + batch.count, 0);
    }
    this.byId.set(cursor.id, cursor);
    return this.advance(cursor);
  }

  /** `batchId` may name the next batch or, with `allowRetry`, the latest once more. */
  async next(session: Session, id: string, batchId: string | undefined): Promise<CursorPage> {
    const cursor = this.find(session, id);
    if (cursor.latest && batchId === String(cursor.batchId)) {
      cursor.expires = expiryOf(cursor);
      return cursor.latest;
    }
    if (
      cursor.latest?.attributes.hasMore === false ||
      (batchId !== undefined && batchId !== String(cursor.batchId + 1))
    ) {
      throw new EngineError(ERRORS.httpNotFound, "batch with the given id not found");
    }
    return this.advance(cursor);
  }

  close(session: Session, id: string): void {
    this.discard(this.find(session, id));
  }

  expire(now: number): void {
    for (const cursor of this.byId.values()) if (!cursor.isBusy && cursor.expires < now) this.discard(cursor);
  }

  private async advance(cursor: Cursor): Promise<CursorPage> {
    const { id, run, waiting, count } = cursor;
    cursor.isBusy = true;
    try {
      const { json, hasMore } = waiting?.pop() ?? (await run.perform(() => run.nextBatch()));
      cursor.batchId++;
      const attributes = {
        hasMore,
        ...(hasMore && { id, nextBatchId: String(cursor.batchId + 1) }),
        ...(count !== undefined && { count }),
        ...((waiting || !hasMore) && { extra: run.extra() }),
        cached: false,
      };
      // A client that never learnt the id cannot retry or close the cursor.
      if (run.request.options.allowRetry && (hasMore || cursor.batchId > 1))
        cursor.latest = { json, attributes };
      else if (!hasMore) this.discard(cursor);
      return { json, attributes };
    } catch (error) {
      this.discard(cursor);
      throw error;
    } finally {
      cursor.isBusy = false;
      cursor.expires = expiryOf(cursor);
    }
  }

  private find(session: Session, id: string): Cursor {
    const cursor = this.byId.get(id);
    if (cursor?.isBusy && cursor.run.session.isSame(session)) throw new EngineError(ERRORS.cursorBusy);
    if (cursor?.run.session.isSame(session) && cursor.expires >= Date.now()) return cursor;
    throw new EngineError(ERRORS.cursorNotFound);
  }

  private discard({ id, run }: Cursor): void {
    run.kill();
    this.byId.delete(id);
  }
}

async function allBatches(run: QueryRun): Promise<Batch[]> {
  const batches = [await run.nextBatch()];
  while (batches.at(-1)!.hasMore) batches.push(await run.nextBatch());
  return batches.reverse();
}

function expiryOf({ run }: Cursor): number {
  return Date.now() + (run.request.ttl || DEFAULT_TTL_SECONDS) * 1000;
}
