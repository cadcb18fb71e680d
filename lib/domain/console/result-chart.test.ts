import { expect, test } from "vitest";
import type { Json } from "@/lib/domain/json/exact-json";
import { chartTable, naturalChoice, sumsOf, type ChartChoice } from "./result-chart";

test.each<[Json, ChartChoice]>([
  [
    { n: 4, country: "Chile" },
    { by: "country", sum: "n" },
  ],
  [
    { year: 1990, n: 4 },
    { by: "year", sum: "n" },
  ],
  [["Chile", 4], { by: "[0]", sum: "[1]" }],
  [4, { by: "value" }],
  [{ _key: "a", _rev: "1", name: "Ada", born: 1815 }, { by: "name" }],
])("rows like %j are charted as %j", (row, choice) => {
  expect(naturalChoice([row], chartTable([row]))).toEqual(choice);
});

test("sums keep the result's order and the labels' types, and count the rows without a number", () => {
  const rows: Json[] = [{ a: "7", n: 1 }, { a: 7, n: -2 }, { a: "7", n: 2n }, { n: 5 }, { a: 1, n: "x" }];
  expect(sumsOf(rows, chartTable(rows), "a", "n")).toEqual({
    bars: [{ label: "7", value: 3 }, { label: 7, value: -2 }, { value: 5 }],
    skipped: 1,
  });
});

test("whole documents are counted by a common attribute with few values", () => {
  const rows = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => ({
    _rev: "1",
    name: `P${n}`,
    kind: "person",
    rare: n < 3 ? n % 2 : null,
    age: n % 5,
    level: n % 3,
  }));
  expect(naturalChoice(rows, chartTable(rows))).toEqual({ by: "level" });
});
