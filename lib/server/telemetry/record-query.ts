import { createHash } from "node:crypto";
import { processWide } from "@/lib/server/process/process-wide";
import { QueryReport } from "./query-report";
import { QueryTimings } from "./query-timings";
import { statsd } from "./statsd";

export const queryTimings = processWide("query-timings", () => new QueryTimings());

/** `milliseconds` is the time until the first batch, which is the whole run unless the query streams. */
export function recordQuery(query: string, milliseconds: number, failed: boolean): void {
  const hash = createHash("sha256").update(query).digest("hex").slice(0, 12);
  queryTimings.add(hash, query, milliseconds, failed);
  statsd()?.add(`query.${hash}`, Math.round(milliseconds * 100) / 100, "ms");
  if (failed) statsd()?.add("errors.query", 1, "c");
  const file = process.env.EDGEWISE_QUERY_REPORT;
  if (file) processWide("query-report", () => new QueryReport(file)).add(hash, query);
}
