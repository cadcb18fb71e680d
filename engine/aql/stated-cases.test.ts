import { expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

// What ArangoDB's manual states in words, with no recorded example.

const { run, errorOf } = aqlOfTestEngine();

const square = (west: number, south: number, size: number) =>
  JSON.stringify(
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ].map(([x, y]) => [west + x! * size, south + y! * size]),
  );
const multiPolygon = (...rings: string[]) =>
  `{ type: "MultiPolygon", coordinates: [[${rings.join("], [")}]] }`;

test.each<[string, unknown, number?]>([
  ["(FOR n IN 1..3 SORT n DESC LIMIT 1, null RETURN n)", [2, 1]],
  ["(FOR n IN 1..3 LIMIT null, 2 RETURN n)", [1, 2]],
  ["(FOR n IN [[1, 2], [0, 3], [1, 1]] SORT n[0], n[1] SORT n[0] RETURN n[1])", [3, 1, 2]],
  ["[1] AT LEAST (2) == 1", false],
  ["[1] AT LEAST (-1) == 2", true, 1],
  ['[1] AT LEAST ("2") == 2', true, 1],
  ["[1] AT LEAST (1.9) == 1", true, 1],
  ["APPEND([1, 1], [], true)", [1, 1]],
  ["APPEND([1, 1], null, true)", [1, 1]],
  ["APPEND(null, [1, 1], true)", [1, 1]],
  ["APPEND([], [1, 1], true)", [1]],
  ['REGEX_TEST("a\\rb", "a.b")', false],
  ['REGEX_TEST("a\\rb", "(?s)a.b")', true],
  ['FIND_LAST("abc", "", 0, 1)', 2],
  ['DATE_FORMAT("2016-03-01", "%m%&month %")', "3month "],
  ["DATE_TIMESTAMP(2016, 12, -1)", null, 1],
  ["DATE_TIMESTAMP(1970, 1, 1, 0, 0, 0, 999)", 999],
  ['DATE_ADD("9999-12-31", 1, "day")', null, 1],
  ["SCHEMA_VALIDATE({}, {})", { valid: true }],
  ["GEO_DISTANCE({ type: 'Point', coordinates: [1, 2, 43] }, [1, 2])", 0],
  [`GEO_CONTAINS(${multiPolygon(square(0, 0, 9), square(3, 3, 3))}, [4, 4])`, false],
  [`GEO_CONTAINS(${multiPolygon(square(0, 0, 1), square(1, 1, 1))}, [0.5, 0.5])`, true],
  [`GEO_CONTAINS(${multiPolygon(square(0, 0, 1), square(1, 0, 1))}, [0.5, 0.5])`, null, 1],
])("%s", async (expression, expected, warnings = 0) => {
  const { result, extra } = await run(`RETURN ${expression}`);
  expect([result[0], extra.warnings.length]).toEqual([expected, warnings]);
});

test.each([
  "RETURN 1.",
  "RETURN 01.23",
  "RETURN 0x100000000",
  "LET _1 = 1 RETURN 1",
  "LET a$ = 1 RETURN 1",
  "RETURN 1; RETURN 2",
  "FOR n IN 1..2 COLLECT a = n AGGREGATE b = SUM(n) INTO c KEEP n RETURN c",
  "FOR n IN 1..2 COLLECT a = n INTO c = n KEEP n RETURN c",
  "FOR n IN 1..2 COLLECT AGGREGATE b = SUM(n) WITH COUNT INTO c RETURN c",
  'FOR n IN 1..2 WINDOW n WITH { preceding: "PT0.5H" } AGGREGATE c = SUM(n) RETURN c',
  'RETURN DATE_YEAR(0, "Nowhere/Town")',
])("%s is refused", async (query) => {
  expect(await errorOf(query)).toBeGreaterThan(0);
});
