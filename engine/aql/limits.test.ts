import { expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root, rows, errorOf } = aqlOfTestEngine();

const ENDLESS = [
  "FOR i IN 1..1e15 FILTER i < 0 RETURN i",
  "FOR i IN 1..1e15 COLLECT WITH COUNT INTO n RETURN n",
  "RETURN LENGTH(FOR i IN 1..1e15 FOR j IN [] RETURN 1)",
  "RETURN SLEEP(1e9)",
];

test.each(ENDLESS)("other requests are answered during %s, and it can be killed", async (query) => {
  const outcome = errorOf(query);
  const running = async () =>
    (await root.ok("GET", "/_api/query/current")).find((run: any) => run.query === query);
  await expect.poll(running).toBeDefined();
  expect(await rows("RETURN 1")).toEqual([1]);
  await root.ok("DELETE", `/_api/query/${(await running()).id}`);
  expect(await outcome).toBe(1500);
});

test.each([
  ...ENDLESS,
  "LET a = NOOPT(1..9999) RETURN a[? ANY FILTER a[? ANY FILTER a[? ANY FILTER CURRENT < 0]]]",
])("maxRuntime ends %s", async (query) => {
  expect(await errorOf(query, {}, { maxRuntime: 0.05 })).toBe(1500);
});

test("a query that runs out of time leaves none of its writes", async () => {
  await root.collection("endless");
  expect(await errorOf("FOR i IN 1..1e15 INSERT {} IN endless", {}, { maxRuntime: 0.05 })).toBe(1500);
  expect(await root.count("endless")).toBe(0);
});

test.each([
  "FOR i IN 1..1e15 SORT i RETURN i",
  "FOR i IN 1..1e15 COLLECT k = i RETURN k",
  "FOR i IN 1..1e15 COLLECT k = 1 INTO g RETURN g",
  "FOR i IN 1..1e15 WINDOW { following: 'unbounded' } AGGREGATE s = SUM(i) RETURN s",
  "RETURN (FOR i IN 1..1e15 RETURN i)",
  "FOR i IN 1..1e15 RETURN i",
  "RETURN 1..1e6",
  "LET a = NOOPT(1..5000) RETURN LENGTH(a[* RETURN a[* RETURN CURRENT + 1]])",
  "LET a = NOOPT(1..5000) RETURN LENGTH(a[* RETURN REPEAT('x', 5000 + CURRENT)])",
])("memoryLimit ends %s", async (query) => {
  expect(await errorOf(query, {}, { memoryLimit: 1e6 })).toBe(32);
});

test("memory is given back, and a sort with a limit needs little", async () => {
  const query = "FOR i IN 1..200 RETURN SUM(FOR j IN 1..500 SORT -j RETURN j)";
  expect(await errorOf(query, {}, { memoryLimit: 1e5 })).toBeUndefined();
  expect(
    await errorOf("FOR i IN 1..50000 SORT -i LIMIT 3 RETURN i", {}, { memoryLimit: 1e5 }),
  ).toBeUndefined();
});

const times = (count: number, part: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => part(n)).join(" ");
const doubling = (first: string) => `LET v0 = ${first} ${times(60, (n) => `LET v${n + 1} = [v${n}, v${n}]`)}`;

test.each<[string, string, number]>([
  ["a huge range", "RETURN 1..1e12", 32],
  ["a value that doubles", `${doubling("RAND()")} RETURN v60`, 32],
  ["a constant that doubles", `${doubling("1")} RETURN v60`, 32],
  ["deep brackets", `RETURN ${"(".repeat(5000)}1${")".repeat(5000)}`, 1524],
  ["a long chain of operators", `RETURN ${times(20000, () => "RAND() +")} 1`, 1524],
  ["a long chain of attributes", `RETURN NOOPT({})${".a".repeat(20000)}`, 1524],
  ["too many words", `RETURN [${"1,".repeat(150_000)}]`, 1524],
  ["too long a text", `RETURN "${"x".repeat(2 ** 20)}"`, 32],
  ["too many operations", `${times(5000, (n) => `LET v${n} = RAND()`)} RETURN 1`, 1524],
])("%s is refused", async (_, query, errorNum) => {
  expect(await errorOf(query)).toBe(errorNum);
});

test("a thousand loops inside each other run", async () => {
  expect(await rows(`${times(1000, (n) => `FOR v${n} IN [1]`)} RETURN v0 + v999`)).toEqual([2]);
});
