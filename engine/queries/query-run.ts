import type { PreparedQuery, RunningQuery } from "@/engine/aql/query";
import { nextHandle } from "@/engine/catalogue/next-handle";
import type { Session } from "@/engine/catalogue/session";
import { beginTransaction, type StreamTransaction } from "@/engine/catalogue/stream-transactions";
import { declare, Workspace } from "@/engine/catalogue/workspace";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { stringifyJson } from "@/engine/core/json";
import { pacer } from "@/engine/core/pacer";
import type { ValueObject } from "@/engine/core/value";
import { prepare, type QueryRequest } from "./query-request";

const ROWS_AT_ONCE = 1000;

/** What the results that wait for their client may take up; one JavaScript string holds little more. */
const MAX_RESULT_CHARACTERS = 400 * 2 ** 20;

export interface Batch {
  /** The rows as JSON, without the array's brackets. */
  json: string;
  count: number;
  hasMore: boolean;
}

/** One query with its transaction, which it commits after the last row and aborts on any failure. */
export class QueryRun {
  readonly id = nextHandle();
  readonly started = Date.now();
  readonly prepared: PreparedQuery;
  running: RunningQuery | undefined;
  state: "executing" | "killed" | "finished" = "executing";
  /** The error number that it ended with, or 0. */
  exitCode: number | undefined;
  private scope: { commit(): void; abort(): void } | undefined;
  private heldCharacters = 0;
  private readonly pace = pacer();

  constructor(
    readonly session: Session,
    readonly request: QueryRequest,
    private readonly transaction: StreamTransaction | undefined,
    private readonly onEnd: (run: QueryRun) => void,
  ) {
    this.prepared = prepare(session, request);
  }

  /** Within a stream transaction, `work` waits for its turn. Any failure ends the query. */
  async perform<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await (this.transaction ? this.transaction.inTurn(work) : work());
    } catch (error) {
      this.end(error instanceof EngineError ? error.errorNum : ERRORS.internal.errorNum);
      throw error;
    }
  }

  async nextBatch(): Promise<Batch> {
    const size = Math.floor(this.request.batchSize ?? 1000);
    const running = (this.running ??= await this.start());
    const parts: string[] = [];
    let count = 0;
    let hasMore = true;
    if (this.request.options.stream) this.heldCharacters = 0;
    while (hasMore && count < size) {
      await this.pace();
      this.requireAlive();
      const next = await running.nextBatch(Math.min(size - count, ROWS_AT_ONCE));
      if (next.rows.length > 0) parts.push(this.hold(stringifyJson(next.rows).slice(1, -1)));
      count += next.rows.length;
      hasMore = next.hasMore;
    }
    if (!hasMore) {
      this.requireAlive();
      this.scope!.commit();
      this.end(0);
    }
    return { json: parts.join(","), count, hasMore };
  }

  extra(): ValueObject {
    return this.running!.extra();
  }

  kill(): void {
    if (this.state !== "executing") return;
    this.state = "killed";
    this.end(ERRORS.queryKilled.errorNum);
  }

  private async start(): Promise<RunningQuery> {
    const { session, prepared } = this;
    const declared = declare(session, prepared.collections);
    if (this.transaction) {
      const { step, data } = this.transaction.beginStep(declared);
      this.scope = step;
      return prepared.start(data);
    }
    const { maxTransactionSize } = this.request.options;
    const transaction = await beginTransaction(session, declared, { maxTransactionSize });
    this.scope = transaction;
    return prepared.start(new Workspace(session, transaction, declared));
  }

  private hold(json: string): string {
    this.heldCharacters += json.length;
    if (this.heldCharacters <= Math.min(this.request.options.memoryLimit || Infinity, MAX_RESULT_CHARACTERS))
      return json;
    const message =
      "query would use more memory than allowed for its result; use a streaming cursor with smaller batches";
    throw new EngineError(ERRORS.resourceLimit, message);
  }

  private requireAlive(): void {
    if (this.state !== "executing") throw new EngineError(ERRORS.queryKilled);
    this.transaction?.requireRunning();
  }

  /** Called again when a query that was killed while it waited for a lock has got that lock. */
  private end(exitCode: number): void {
    if (exitCode !== 0) this.running?.kill();
    this.scope?.abort();
    if (this.exitCode !== undefined) return;
    this.exitCode = exitCode;
    if (this.state === "executing") this.state = "finished";
    this.onEnd(this);
  }
}
