import type { Failure } from "@/lib/domain/failure/failure";
import type { Json, JsonObject } from "@/lib/domain/json/exact-json";
import { countOf, formatMilliseconds, formatNumber } from "@/lib/domain/text/format";
import type { ConsoleQuery } from "./console-query";
import type { Explanation, QueryPlan, QueryWarning } from "./plan/plan";
import type { ConsoleOptions } from "./query-options";

/** As many as a browser holds comfortably. */
export const MAX_ROWS = 100_000;

export type Mode = "run" | "profile" | "explain";

export interface Request {
  mode: Mode;
  query: ConsoleQuery;
  options?: ConsoleOptions;
}

export interface Batch {
  rows: Json[];
  /** Absent after the last batch. */
  cursor?: string;
  count?: number;
  statistics?: JsonObject;
  warnings?: QueryWarning[];
  /** Of a profiled query. */
  plan?: QueryPlan;
}

/** The batches read so far, as one. */
export interface QueryResult extends Batch {
  /** Why the rest of the rows can no longer be read. */
  brokenBy?: Failure;
}

/** What came of a request: exactly one of the last three. */
export interface QueryOutcome extends Request {
  id: number;
  result?: QueryResult;
  explanation?: Explanation;
  failure?: Failure;
}

export function withBatch(result: QueryResult, batch: Batch): QueryResult {
  return {
    ...result,
    rows: result.rows.concat(batch.rows),
    cursor: batch.cursor,
    // A streamed query reports these with its last batch.
    statistics: result.statistics ?? batch.statistics,
    warnings: batch.warnings?.length ? batch.warnings : result.warnings,
  };
}

export function isPartial({ cursor, brokenBy }: QueryResult): boolean {
  return Boolean(cursor || brokenBy);
}

export function describeRows(result: QueryResult): string {
  const { rows, count } = result;
  if (!isPartial(result)) return countOf(rows.length, "row");
  return count
    ? `${formatNumber(rows.length)} of ${countOf(count, "row")}`
    : `First ${countOf(rows.length, "row")}`;
}

export function writtenBy({ statistics }: Batch): number {
  return Number(statistics?.writesExecuted ?? 0);
}

export function formatSeconds(seconds: number): string {
  return seconds < 0.00005 ? "< 0.1 ms" : formatMilliseconds(Math.round(seconds * 10_000) / 10);
}
