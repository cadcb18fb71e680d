import type { QueryCatalogue, QueryData } from "@/engine/core/data-access";
import { EngineError } from "@/engine/core/engine-error";
import { errorKindOf, ERRORS } from "@/engine/core/errors";
import { requireHeap } from "@/engine/core/require-heap";
import type { FunctionContext } from "../functions/function-context";
import type { QueryOptions, QueryWarning } from "../query";
import { resourceLimit } from "../values/check-weight";
import { DocumentCache } from "../values/document-cache";

const DEFAULT_MEMORY_LIMIT = 512 * 2 ** 20;
/** Counts only the time spent working, so that a slow client can read a streaming cursor to its end. */
const DEFAULT_WORKING_MS = 300_000;
const DEFAULT_WARNING_COUNT = 10;
const SLICE_MS = 10;
/** One expression cannot pause, so every other request waits for it. */
const LONGEST_SLICE_MS = 5000;
const STEPS_BETWEEN_CLOCK_READS = 16;

const SMALL_QUERY_BYTES = 4 * 2 ** 20;

/** One query's time, memory and warnings. */
export class Budget {
  readonly warnings: QueryWarning[] = [];
  peakMemory = 0;
  /** Seconds that SLEEP asked for and the query has yet to wait. */
  sleepOwed = 0;
  private memory = 0;
  private readonly memoryLimit: number;
  private readonly deadline: number;
  private workingMsLeft: number;
  private sliceStart = performance.now();
  private stepsLeft = STEPS_BETWEEN_CLOCK_READS;

  constructor(private readonly options: QueryOptions) {
    this.memoryLimit = options.memoryLimit || DEFAULT_MEMORY_LIMIT;
    this.deadline = options.maxRuntime ? this.sliceStart + options.maxRuntime * 1000 : Infinity;
    this.workingMsLeft = options.maxRuntime ? Infinity : DEFAULT_WORKING_MS;
  }

  /** Asked once for each small step of work. True when it is time to let other requests run. */
  isPauseDue(): boolean {
    if (--this.stepsLeft > 0) return false;
    this.stepsLeft = STEPS_BETWEEN_CLOCK_READS;
    return this.sleepOwed > 0 || performance.now() - this.sliceStart > SLICE_MS;
  }

  /** After a step that may have been long. */
  readClockNext(): void {
    this.stepsLeft = 0;
  }

  /** For each small step of work that cannot pause. */
  step(): void {
    if (!this.isPauseDue()) return;
    this.checkTime();
    this.checkHeap();
  }

  beginSlice(): void {
    this.sliceStart = performance.now();
    this.checkTime();
  }

  endSlice(): void {
    this.workingMsLeft -= performance.now() - this.sliceStart;
  }

  /** Until the query is out of time. */
  millisecondsLeft(): number {
    return Math.min(this.deadline - performance.now(), this.workingMsLeft);
  }

  checkTime(): void {
    if (this.millisecondsLeft() <= 0) {
      const limit = this.options.maxRuntime
        ? "its maxRuntime"
        : `${DEFAULT_WORKING_MS / 1000} s, the default maxRuntime`;
      throw new EngineError(ERRORS.queryKilled, `query killed: it ran for longer than ${limit}`);
    }
    if (performance.now() - this.sliceStart < LONGEST_SLICE_MS) return;
    throw resourceLimit(`one expression takes over ${LONGEST_SLICE_MS / 1000} s; write it as a FOR loop`);
  }

  hold(bytes: number): void {
    this.memory += bytes;
    if (this.memory <= this.peakMemory) return;
    this.peakMemory = this.memory;
    if (this.memory > this.memoryLimit) throw tooMuchMemory();
  }

  release(bytes: number): void {
    this.memory -= bytes;
  }

  /** The counted bytes are estimates and concern one query, so the process's own state has the last word. */
  checkHeap(bytesMore = 0): void {
    // A small query is not to fail for what another holds.
    if (bytesMore > 0 || this.memory >= SMALL_QUERY_BYTES) requireHeap(bytesMore);
  }

  warn(code: number, message: string): void {
    if (this.options.failOnWarning)
      throw new EngineError(errorKindOf(code) ?? { errorNum: code, status: 400, message }, message);
    if (this.warnings.length < (this.options.maxWarningCount ?? DEFAULT_WARNING_COUNT))
      this.warnings.push({ code, message });
  }

  /** Before a large value is built. */
  checkMemory(bytes: number): void {
    if (this.memory + bytes > this.memoryLimit) throw tooMuchMemory();
    this.checkHeap(bytes);
  }

  functionContext(catalogue: QueryCatalogue, data: QueryData): FunctionContext {
    return {
      catalogue,
      data,
      documents: new DocumentCache(),
      warn: (code, message) => this.warn(code, message),
      checkMemory: (bytes) => this.checkMemory(bytes),
      checkTime: () => this.checkTime(),
      sleep: (seconds) => void (this.sleepOwed += seconds),
    };
  }
}

function tooMuchMemory(): EngineError {
  return new EngineError(ERRORS.resourceLimit, "query would use more memory than allowed");
}
