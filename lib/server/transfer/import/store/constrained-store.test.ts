import fc from "fast-check";
import { expect, test } from "vitest";
import type { Constraints } from "@/lib/domain/constraints/constraints";
import { findViolations } from "@/lib/server/constraints/find-violations";
import { changeSchema } from "@/lib/server/constraints/store-constraints";
import { jsonLines, runImport } from "@/testing/import-harness";
import { createRuledGraph, endsIn } from "@/testing/ruled-graph";
import { testDatabases } from "@/testing/test-databases";

const { newDatabase } = testDatabases();
const schema = { rule: { properties: { bad: { not: {} } } } };
const reasonsIn = ({ rejections }) => rejections.map(({ line, reason }) => `${line}: ${reason}`);

test.each([true, false])(
  "a row that breaks a rule is rejected with the reason (dry run: %s)",
  async (dryRun) => {
    const constraints: Constraints = { perSource: { min: 1, max: 1 }, forbid: ["cycles"] };
    const db = await createRuledGraph(await newDatabase(), constraints, ["a>b"]);
    await changeSchema(db, "links", { schema });
    // The third row fails the schema, which leaves its place to the fourth.
    const rows = [endsIn("a>c"), endsIn("b>c"), { ...endsIn("d>e"), bad: 1 }, endsIn("d>f"), endsIn("c>a")];
    const report = await runImport(db, jsonLines(...rows), { collection: "links" }, { dryRun });
    expect(reasonsIn(report)).toEqual([
      "1: v/a may have at most one outgoing edge in links.",
      expect.stringMatching(/^3: It does not fit the schema/),
      "5: links forbids cycles, and this would close one: v/c → v/a → v/b → v/c.",
    ]);
    expect(report.tally.created).toBe(2);
    expect(JSON.stringify(report)).toContain(
      "Each vertex in v or w needs at least one outgoing edge in links.",
    );
  },
);

test("no import breaks a rule, and its dry run rejects the same rows", async () => {
  const constraints: Constraints = { perSource: { max: 2 }, forbid: ["cycles"] };
  const db = await createRuledGraph(await newDatabase(), constraints);
  await changeSchema(db, "links", { schema });
  const vertex = fc.constantFrom(..."abcd");
  const row = fc
    .tuple(vertex, vertex, fc.constantFrom(..."pqrst", undefined), fc.nat(5))
    .map(([from, to, _key, luck]) => ({ _key, ...endsIn(`${from}>${to}`), bad: luck === 5 || undefined }));
  const target = fc.record({
    collection: fc.constant("links"),
    onDuplicate: fc.constantFrom(...(["error", "ignore", "update", "replace"] as const)),
    emptyFirst: fc.boolean(),
  });
  const search = {
    db,
    name: "links",
    definition: { from: ["v"], to: ["v"], constraints },
    readable: ["v"],
    maxExamples: 1,
  };
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 5, maxLength: 12 }), target, async (rows, wanted) => {
      const rejected = async (dryRun: boolean) =>
        (await runImport(db, jsonLines(...rows), wanted, { dryRun, batchBytes: 200 })).rejections.map(
          ({ line }) => line,
        );
      expect(await rejected(true)).toEqual(await rejected(false));
      expect((await findViolations(search)).violations).toEqual([]);
    }),
    { seed: 1, numRuns: 15 },
  );
}, 60_000);
