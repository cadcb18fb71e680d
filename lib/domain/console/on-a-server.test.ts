import { beforeAll, expect, test } from "vitest";
import type { Connection } from "@/lib/server/arango/connection";
import { queryGraph, readResultGraph } from "@/lib/server/console/result-graph";
import { runQuery } from "@/lib/server/console/run-query";
import { testDatabases } from "@/testing/test-databases";
import { findProblems } from "./language/find-problems";
import { planSteps } from "./plan/plan-steps";
import { snippetsFor } from "./snippets";

const { signal } = new AbortController();
const example = { _key: "a", _id: "old-towns/a", "full name": "Ashby" };
const exampleEdge = { _key: "ab", _from: "old-towns/a", _to: "old-towns/b" };
const snippets = snippetsFor({
  collection: "old-towns",
  example,
  graph: { name: "map", edgeCollection: "filter", exampleEdge },
});
const { newDatabase, newUser } = testDatabases();
let db: Connection;

beforeAll(async () => {
  db = await newDatabase();
  const edgeDefinitions = [{ collection: "filter", from: ["old-towns"], to: ["old-towns"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "map", edgeDefinitions } });
  await db.request("POST", "/_api/document/old-towns", { body: [example, { _key: "b" }] });
  await db.request("POST", "/_api/document/filter", { body: exampleEdge });
});

test.each(snippets)(
  "$name runs as it stands, with names that need quoting",
  async ({ query, bindVars, group }) => {
    expect(findProblems(query)).toEqual([]);
    const { writes, batch } = await runQuery(db, { query, bindVars, profile: true, mayWrite: true }, signal);
    expect(writes).toHaveLength(group === "Write" ? 1 : 0);
    expect(batch?.warnings).toEqual([]);
    expect(batch?.rows).not.toEqual([]);
    expect(planSteps(batch!.plan!).at(-1)?.statement).toMatch(/^RETURN [^#]+$/);
  },
);

test("an edge brings its ends, and what is gone or dangles is counted", async () => {
  await db.request("POST", "/_api/document/filter", {
    body: { _key: "ax", _from: "old-towns/a", _to: "old-towns/x" },
  });
  expect(await readResultGraph(db, { ids: ["filter/ab", "filter/ax", "old-towns/y"] })).toMatchObject({
    vertices: [{ _key: "a" }, { _key: "b" }],
    edges: [{ _key: "ab" }],
    leftOut: 2,
    limitReached: false,
  });
});

test("a query for the explorer may not write, and says when it was cut short", async () => {
  const run = (query: string) => queryGraph(db, { query, bindVars: {} }, signal);
  await expect(run('REMOVE "a" IN `old-towns`')).rejects.toThrow("This query writes");
  expect(await run('FOR n IN 1..1e9 RETURN "old-towns/a"')).toMatchObject({
    vertices: [{ _key: "a" }],
    limitReached: true,
  });
});

test("an edge whose end the user may not read is left out", async () => {
  const reader = await newUser(db, "ro", { "old-towns": "none" });
  expect(await readResultGraph(reader, { ids: ["filter/ab"] })).toMatchObject({ edges: [], leftOut: 1 });
});
