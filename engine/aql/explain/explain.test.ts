import { beforeAll, expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root, run, planOf } = aqlOfTestEngine();

beforeAll(async () => {
  await root.collection("things", {}, [{ _key: "a", n: 1 }, { n: 2 }, { n: 3 }]);
  await root.collection("links", { type: 3 });
});

const typesOf = (plan: any) => plan.nodes.map(({ type }: any) => type.replace("Node", "")).join(" ");

test("a plan tells of writes without making them", async () => {
  const plan = await planOf("FOR t IN things REMOVE t IN things");
  expect(typesOf(plan)).toBe("Singleton EnumerateCollection Remove");
  expect(plan).toMatchObject({
    isModificationQuery: true,
    estimatedNrItems: 3,
    collections: [{ name: "things", type: "write" }],
  });
  expect(await root.count("things")).toBe(3);
});

test.each([
  [
    "UPSERT { _key: 'a' } INSERT {} UPDATE {} IN things",
    "SubqueryStart Index Limit SubqueryEnd Calculation Calculation Calculation Upsert",
  ],
  ["FOR t IN things RETURN DISTINCT t.n", "EnumerateCollection Calculation Collect Return"],
  ["FOR v, e, p IN 1..2 ANY 'things/a' links FILTER p.edges[*].n ALL > 1 RETURN v", "Traversal Return"],
  ["FOR p IN ANY K_SHORTEST_PATHS 'things/a' TO 'things/b' links RETURN p", "EnumeratePaths Return"],
  [
    "FOR t IN things WINDOW { preceding: 'unbounded' } AGGREGATE n = COUNT() RETURN n",
    "EnumerateCollection Window Return",
  ],
])("%s", async (query, types) => {
  expect(typesOf(await planOf(query))).toBe(`Singleton ${types}`);
});

test("a profile counts the rows of each node, in subqueries too", async () => {
  const { extra } = await run("FOR t IN things FILTER t.n > 1 RETURN (FOR i IN 1..t.n RETURN i)", {
    profile: 2,
  });
  const items = extra.plan.nodes.map(
    ({ type, id }: any) => `${type} ${extra.stats.nodes.find((node: any) => node.id === id).items}`,
  );
  expect(items.filter((line: string) => !line.startsWith("Calculation"))).toEqual([
    "SingletonNode 1",
    "EnumerateCollectionNode 3",
    "FilterNode 2",
    "SubqueryStartNode 2",
    "EnumerateListNode 5",
    "SubqueryEndNode 2",
    "ReturnNode 2",
  ]);
});

test.each([false, true])("each phase of a profile takes some time (stream: %s)", async (stream) => {
  const { extra } = await run("RETURN 1", { profile: true, stream });
  expect(Object.values<number>(extra.profile).map((seconds) => seconds > 0)).toEqual(Array(9).fill(true));
});

test("explaining takes the right to read", async () => {
  await root.ok("POST", "/_api/user", { user: "guest", passwd: "secret" });
  await root.ok("PUT", "/_api/user/guest/database/_system", { grant: "ro" });
  await root.ok("PUT", "/_api/user/guest/database/_system/things", { grant: "none" });
  const outcome = (query: string) => root.as("guest", "secret").outcome("POST", "/_api/explain", { query });
  expect([await outcome("FOR t IN things RETURN t"), await outcome("FOR l IN links RETURN l")]).toEqual([
    "403 11",
    "200",
  ]);
});

test("parsing lists a query's collections and parameters, whether or not they exist", async () => {
  const query =
    "FOR a IN one FOR v IN ANY a GRAPH g FOR b IN @@two FILTER a.x == @x INSERT { b, c: v.c[* RETURN CURRENT] } IN three RETURN NEW";
  expect(await root.ok("POST", "/_api/query", { query })).toMatchObject({
    parsed: true,
    collections: ["one", "three"],
    bindVars: ["@two", "x"],
  });
});
