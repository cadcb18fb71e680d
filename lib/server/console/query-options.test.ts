import { expect, test } from "vitest";
import { NO_OPTIONS, readOptions, type TypedOptions } from "@/lib/domain/console/query-options";
import { testDatabases } from "@/testing/test-databases";
import { runQuery } from "./run-query";

const { newDatabase } = testDatabases();

test("each option reaches the server", async () => {
  const db = await newDatabase();
  await db.request("POST", "/_api/collection", { body: { name: "c" } });
  async function run(query: string, typed: Partial<TypedOptions>) {
    const options = readOptions({ ...NO_OPTIONS, ...typed }).value;
    const request = { query, bindVars: {}, options, profile: true, mayWrite: false };
    return (await runQuery(db, request, new AbortController().signal)).batch!;
  }
  await expect(run("RETURN SLEEP(5)", { seconds: "0.02" })).rejects.toMatchObject({ errorNum: 1500 });
  const large = "FOR i IN 1..50000 SORT -i RETURN i";
  await expect(run(large, { mebibytes: "0.1" })).rejects.toMatchObject({ errorNum: 32 });
  await expect(run("RETURN 1 / 0", { failOnWarning: true })).rejects.toMatchObject({ errorNum: 1562 });
  expect((await run("FOR i IN 1..9 LIMIT 2 RETURN i", { fullCount: true })).statistics?.fullCount).toBe(9);
  const lookUp = "FOR d IN c FILTER d._key == 'a' RETURN d";
  expect((await run(lookUp, {})).plan?.rules).toContain("use-indexes");
  expect((await run(lookUp, { rules: "-all" })).plan?.rules).toEqual([]);
});

test.each<[Partial<TypedOptions>, string]>([
  [{ seconds: "soon" }, "The time limit must be a number of seconds."],
  [{ mebibytes: "-1" }, "The memory limit must be more than 0."],
  [{ rules: "-all, use-indexes" }, "Put - or + before each optimizer rule, as in -use-indexes."],
])("%j is refused", (typed, problem) => {
  expect(readOptions({ ...NO_OPTIONS, ...typed })).toEqual({ problem });
});
