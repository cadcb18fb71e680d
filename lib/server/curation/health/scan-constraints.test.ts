import { expect, test } from "vitest";
import { faultsIn, subjectOf } from "@/lib/domain/curation/health-report";
import { findViolations } from "@/lib/server/constraints/find-violations";
import { createRuledGraph } from "@/testing/ruled-graph";
import { testDatabases } from "@/testing/test-databases";
import { checkGraph } from "./check-graph";

const { newDatabase } = testDatabases();

test("the report counts what breaks each rule, with examples", async () => {
  const db = await createRuledGraph(
    await newDatabase(),
    {
      perSource: { min: 1, max: 2 },
      forbid: ["loops", "repeats", "cycles"],
      excludedPairs: [{ from: "w", to: "v" }],
    },
    ["a>b", "b>c", "c>a", "c>d", "d>d", "e>f", "e>f", "e>f", "w/x>a"],
  );
  const report = await checkGraph(db, "g");
  const broken = report.findings.filter(({ kind }) => kind === "brokenRules");
  expect(
    broken.map((one) => [
      one.constraint,
      subjectOf(one),
      ...one.examples.map(({ id, caption }) => `${id}: ${caption}`),
    ]),
  ).toEqual([
    ["minimum", "1 vertex in v", "v/f: 0 outgoing edges"],
    ["maximum", "1 vertex in v", "v/e: 3 outgoing edges"],
    ["loops", "1 edge in links", "links/e4: v/d → v/d"],
    ["repeats", "2 edges in links", "links/e7: v/e → v/f"],
    ["cycles", "4 edges in links", "links/e0: v/a → v/b → v/c → v/a", "links/e4: v/d → v/d"],
    ["pair", "1 edge in links", "links/e8: w/x → v/a"],
  ]);
  expect(faultsIn(report)).toBe(10);
  expect(report.unchecked).toBeUndefined();

  const definition = { from: ["v"], to: ["v"], constraints: { forbid: ["cycles" as const] } };
  const search = { db, name: "links", definition, readable: ["v"], maxExamples: 1, maxCycleEdges: 2 };
  expect((await findViolations(search)).unchecked).toEqual([expect.stringContaining("may have more cycles")]);
});
