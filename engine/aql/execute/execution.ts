import { setImmediate, setTimeout } from "node:timers/promises";
import type { QueryCatalogue, QueryData } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Value, ValueObject } from "@/engine/core/value";
import type { Plan } from "../plan/plan";
import { Usage } from "../plan/usage";
import type { QueryOptions } from "../query";
import { checkWeight, resourceLimit } from "../values/check-weight";
import type { Budget } from "./budget";
import { compileNodes } from "./compile-nodes";
import { PAUSE, type Run } from "./run";

/** A batch of large rows is cut short here, so that the caller can count it before more is made. */
const BATCH_BYTES = 8 * 2 ** 20;

/** One run of a plan. */
export class Execution {
  readonly run: Run;
  private readonly result: { value: Value };
  private rows: Iterator<boolean> | undefined;
  /** Whether `result` holds a row that was read ahead to tell if there are more. */
  private isAhead = false;
  private readonly killing = new AbortController();
  private readonly started = performance.now();
  private ended: number | undefined;
  private rowCount = 0;

  constructor(
    plan: Plan,
    catalogue: QueryCatalogue,
    data: QueryData,
    private readonly budget: Budget,
    private readonly options: QueryOptions,
  ) {
    this.run = {
      frame: plan.variables.map(() => null),
      budget,
      catalogue,
      data,
      functions: budget.functionContext(catalogue, data),
      usage: new Usage(plan.nodes),
      counters: {
        writesExecuted: 0,
        writesIgnored: 0,
        documentLookups: 0,
        scannedFull: 0,
        scannedIndex: 0,
        cursorsCreated: 0,
        cursorsRearmed: 0,
        filtered: 0,
      },
      profiles: Number(options.profile) >= 2 ? new Map() : undefined,
    };
    const pipeline = compileNodes(plan.nodes, this.run);
    this.result = pipeline.result;
    this.rows = pipeline.rows()[Symbol.iterator]();
  }

  async nextBatch(size: number): Promise<{ rows: Value[]; hasMore: boolean }> {
    const rows: Value[] = [];
    let bytes = 0;
    try {
      this.budget.beginSlice();
      for (;;) {
        if (this.isAhead) {
          if (rows.length >= size || bytes > BATCH_BYTES) break;
          bytes += checkWeight(this.result.value);
          rows.push(this.result.value);
        }
        if (!this.rows) throw new EngineError(ERRORS.queryKilled);
        const { done, value: signal } = this.rows.next();
        this.isAhead = !done && signal !== PAUSE;
        if (done ? this.budget.sleepOwed > 0 : signal === PAUSE) await this.pause();
        if (done) break;
      }
      this.budget.endSlice();
    } catch (error) {
      throw whileExecuting(error);
    }
    this.rowCount += rows.length;
    if (!this.isAhead) this.ended ??= performance.now();
    return { rows, hasMore: this.isAhead };
  }

  kill(): void {
    this.rows = undefined;
    this.isAhead = false;
    this.run.frame.fill(null);
    if (this.budget.sleepOwed > 0) this.killing.abort();
  }

  get seconds(): number {
    return ((this.ended ?? performance.now()) - this.started) / 1000;
  }

  get secondsSinceEnd(): number {
    return this.ended === undefined ? 0 : (performance.now() - this.ended) / 1000;
  }

  statistics(): ValueObject {
    const { fullCount = this.rowCount, ...counters } = this.run.counters;
    return {
      ...counters,
      // These count what a cluster, a cache or ArangoSearch does.
      ...{
        seeks: 0,
        searchParallelism: 1,
        cacheHits: 0,
        cacheMisses: 0,
        httpRequests: 0,
        intermediateCommits: 0,
      },
      ...(this.options.fullCount && { fullCount }),
      executionTime: this.seconds,
      peakMemoryUsage: this.budget.peakMemory,
    };
  }

  private async pause(): Promise<void> {
    const { budget } = this;
    budget.checkHeap();
    if (budget.sleepOwed > 0) {
      const wait = Math.min(budget.sleepOwed * 1000, budget.millisecondsLeft() + 1, 2 ** 31 - 1);
      await setTimeout(Math.ceil(wait), undefined, { signal: this.killing.signal }).catch(() => {});
      budget.sleepOwed = 0;
      budget.endSlice();
    } else {
      budget.endSlice();
      await setImmediate();
    }
    if (!this.rows) throw new EngineError(ERRORS.queryKilled);
    budget.beginSlice();
  }
}

function whileExecuting(error: unknown): unknown {
  // The call stack, a string or a map has reached the most that JavaScript allows.
  const known =
    error instanceof RangeError ? resourceLimit("a value is too large or nested too deeply") : error;
  if (!(known instanceof EngineError)) return known;
  return new EngineError(known, `AQL: ${known.message} (while executing)`);
}
