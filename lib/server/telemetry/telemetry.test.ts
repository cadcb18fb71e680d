import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { QueryReport } from "./query-report";
import { QueryTimings } from "./query-timings";

it("gives each query's count, median and 95th percentile", () => {
  const timings = new QueryTimings();
  timings.add("b", "RETURN 2", 3, false);
  for (let run = 100; run >= 1; run--) timings.add("a", "RETURN 1", run, run <= 2);
  expect(timings.list()).toEqual([
    { hash: "a", query: "RETURN 1", count: 100, errors: 2, medianMs: 50, p95Ms: 95 },
    { hash: "b", query: "RETURN 2", count: 1, errors: 0, medianMs: 3, p95Ms: 3 },
  ]);
});

it("forgets the queries and runs that are oldest", () => {
  const timings = new QueryTimings();
  for (let run = 0; run < 2000; run++) {
    timings.add("often", "RETURN 0", run < 1000 ? 900 : 1, false);
    timings.add(`once ${run}`, `RETURN ${run}`, 1, false);
  }
  expect(timings.list()).toHaveLength(500);
  expect(timings.list()[0]).toMatchObject({ hash: "often", count: 2000, p95Ms: 1 });
});

it("reports a query once, across restarts, and survives a file that cannot be written", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "edgewise-report-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, "queries.jsonl");
  for (const report of [new QueryReport(file), new QueryReport(folder), new QueryReport(file)]) {
    report.add("ab12", 'FOR x IN y\nRETURN "z"');
    report.add("ab12", 'FOR x IN y\nRETURN "z"');
  }
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual({
    format: 1,
    hash: "ab12",
    query: 'FOR x IN y\nRETURN "z"',
  });
});
