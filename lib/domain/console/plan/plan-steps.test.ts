import { describe, expect, test } from "vitest";
import { sharedJson } from "@/testing/shared-material";
import { ExpressionWriter } from "./expression-writer";
import { writesOf, type PlanExpression } from "./plan";
import { planSteps } from "./plan-steps";

const exchanges = sharedJson("reference/http-exchanges.json");
const reply = (name: string) => exchanges.find((exchange: any) => exchange.name === name).response.body;

describe.skipIf(!exchanges)("plans recorded from ArangoDB", () => {
  test("a full scan is pointed out", () => {
    expect(planSteps(reply("RestExplainValid").plan)).toMatchObject([
      { depth: 0, statement: "FOR p IN products", fullScan: { collection: "products", filteredBy: [] } },
      { depth: 1, statement: "RETURN p", estimatedRows: 10 },
    ]);
  });

  test("an index is named, and a projection reads as its attribute", () => {
    expect(planSteps(reply("RestExplainOptimizerRules").plan)).toMatchObject([
      { statement: "FOR p IN products FILTER p.id == 4", indexes: ["persistent index on id"] },
      { statement: "LIMIT 1" },
      { statement: "RETURN p.name" },
    ]);
  });

  test("the optimizer's variables are written out where they are used", () => {
    const statements = planSteps(reply("RestExplainOptions").plans[0]).map(({ statement }) => statement);
    expect(statements.slice(1, 3)).toEqual(["LET a = p.id", "FILTER a == 4"]);
  });

  test("every recorded plan reads as steps that end in what is returned", () => {
    const plans = exchanges
      .map(({ response }: any) => response.body)
      .flatMap((body: any) => body?.plans ?? body?.plan ?? body?.extra?.plan ?? []);
    expect(plans.length).toBeGreaterThan(5);
    for (const plan of plans) {
      const statements = planSteps(plan).map(({ statement }) => statement);
      expect(statements.at(-1)).toMatch(/^RETURN \S/);
      expect(statements.join("\n")).not.toMatch(/undefined|\[object/);
      expect(writesOf(plan)).toEqual([]);
    }
  });

  test("each step of a profile has its own time", () => {
    const { plan, stats } = reply("RestCursorProfileQuery").extra;
    expect(planSteps(plan, stats.nodes)).toMatchObject([
      { statement: "LET s = SLEEP(0.25)", seconds: expect.closeTo(0.25, 2), rows: 1 },
      { statement: "LET t = SLEEP(0.5)", seconds: expect.closeTo(0.5, 2) },
      { statement: "RETURN 1", seconds: expect.closeTo(0, 2) },
    ]);
  });
});

test("expressions get brackets only where they need them", () => {
  const value = (number: number) => ({ type: "value", value: number });
  const node = (type: string, ...subNodes: PlanExpression[]) => ({ type, subNodes });
  const sum = node("plus", value(1), value(2));
  const write = (expression: PlanExpression) => new ExpressionWriter().expression(expression);
  expect(write(node("compare not in", node("times", sum, value(3)), node("array", sum)))).toBe(
    "(1 + 2) * 3 NOT IN [1 + 2]",
  );
  expect(write(node("minus", sum, sum))).toBe("1 + 2 - (1 + 2)");
});
