import { describe, expect, test, vi } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { jsonLines, runImport, sourceOf } from "@/testing/import-harness";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";

const single = testDatabases();

test("an update keeps an attribute that is null", async () => {
  const db = await single.newDatabase();
  await runImport(db, jsonLines({ _key: "x", a: 1, b: { c: 1 } }));
  await runImport(db, jsonLines({ _key: "x", a: null, b: { c: null } }), { onDuplicate: "update" });
  expect(await storedIn(db)).toEqual([{ _key: "x", a: null, b: { c: null } }]);
});

test("where the import route keeps only the lines before one it cannot read, the rest is sent again", async () => {
  const db = await single.newDatabase();
  const request = db.request.bind(db);
  vi.spyOn(db, "request").mockImplementation((method, path, options) =>
    request(method, path, { ...options, text: options?.text?.replace('"unreadable"', "{") }),
  );
  const { tally, rejections } = await runImport(db, jsonLines({ n: 1 }, { n: "unreadable" }, { n: 3 }));
  expect(tally).toMatchObject({ created: 2, rejected: 1 });
  expect(rejections).toMatchObject([{ line: 2 }]);
  expect((await storedIn(db)).map(({ n }) => n).sort()).toEqual([1, 3]);
});

test.each([
  ["its unique index", ["a", "b"], true],
  ["an index in another order", ["b", "a", "c"], true],
  ["an index on one of them", ["b"], true],
  ["no index", [], false],
])("matching by two attributes with %s multiplies no lists", async (what, fields, isIndexed) => {
  const db = await single.newDatabase();
  const rows = Array.from({ length: 30 }, (_, n) => ({ a: n, b: n }));
  await runImport(db, jsonLines(...rows, { a: 1, b: 2 }));
  const unique = what.includes("unique");
  const body = { type: "persistent", fields, unique, sparse: unique };
  if (isIndexed) await db.request("POST", "/_api/index", { search: { collection: "rows" }, body });
  const spy = vi.spyOn(db, "query");
  const file = jsonLines(...rows.map((row) => ({ ...row, c: 1 })));
  const { tally } = await runImport(db, file, { matchOn: ["a", "b"], onDuplicate: "update" });
  expect(tally).toMatchObject({ updated: 30, created: 0 });
  const [query] = spy.mock.calls[0]!;
  expect(query.query.match(/document\.@\w+ IN @/g)?.length ?? 0).toBeLessThan(2);
  expect(await db.query(query)).toHaveLength(30);
  const { plan } = await db.request<any>("POST", "/_api/explain", { body: query });
  expect(plan.nodes.some(({ type }: any) => type === "IndexNode")).toBe(isIndexed);
});

describe("with custom shard keys", () => {
  const cluster = testDatabases("cluster");

  async function sharded(): Promise<[Connection, string]> {
    const db = await cluster.newDatabase();
    await db.request("POST", "/_api/collection", { body: { name: "rows", shardKeys: ["land"] } });
    await runImport(db, jsonLines({ land: "is", email: "a", n: 1 }), {}, { runId: "r" });
    return [db, (await storedIn(db))[0]._key];
  }

  test.each([
    ["update", { updated: 1, rejected: 1 }, { email: "a", n: 2 }],
    ["replace", { updated: 1, rejected: 1 }, { n: 2 }],
    ["ignore", { ignored: 1, rejected: 1 }, { email: "a", n: 1 }],
    ["error", { rejected: 2 }, { email: "a", n: 1 }],
  ] as const)(
    "a stored key can be met with %s, and a new one is refused",
    async (onDuplicate, counts, kept) => {
      const [db, _key] = await sharded();
      const file = jsonLines({ _key, land: "is", n: 2 }, { _key: "mine", land: "is" }, { land: "no" });
      const dry = await runImport(db, file, { onDuplicate }, { dryRun: true });
      const { tally, rejections } = await runImport(db, file, { onDuplicate });
      expect(tally).toMatchObject({ created: 1, ...counts });
      expect(dry.tally).toEqual(tally);
      expect(rejections.at(-1)!.reason).toContain("sharded by land");
      expect(await storedIn(db)).toContainEqual({ _key, land: "is", ...kept });
    },
  );

  test("rows are matched by an attribute and updated", async () => {
    const [db, _key] = await sharded();
    const { tally } = await runImport(db, jsonLines({ email: "a", n: 2 }), {
      matchOn: ["email"],
      onDuplicate: "update",
    });
    expect(tally).toMatchObject({ updated: 1, rejected: 0 });
    expect(await storedIn(db)).toEqual([{ _key, land: "is", email: "a", n: 2 }]);
  });
});

test("the history has the entry before the first row is sent, and loses it if nothing changes", async () => {
  const db = await single.newDatabase();
  await enableTeamFeatures(db);
  const history = () => db.query<any>(aql`FOR entry IN edgewise_history RETURN entry`);
  const request = db.request.bind(db);
  let early: unknown;
  vi.spyOn(db, "request").mockImplementation(async (method, path, options) => {
    if (path === "/_api/import") early ??= await history();
    return request(method, path, options);
  });
  await runImport(db, jsonLines({ _key: "a" }));
  expect(early).toMatchObject([{ label: "Imported rows.jsonl (not to the end)", collections: ["rows"] }]);
  await runImport(db, jsonLines({ _key: "a" }), { onDuplicate: "ignore" });
  expect(await history()).toMatchObject([{ label: "Imported rows.jsonl", counts: { created: 1 } }]);
});

test("an edge dangles only if its vertex never comes, and a closed collection is not guessed at", async () => {
  const db = await single.newDatabase();
  const edge = (key: string, _to: string) => ({ _id: `e/${key}`, _from: "v/a", _to });
  const file = jsonLines(edge("1", "v/a"), edge("2", "v/gone"), { _id: "v/a" });
  for (const dryRun of [true, false]) {
    const { tally, danglingEdges } = await runImport(
      db,
      file,
      { collection: null },
      { dryRun, batchBytes: 1 },
    );
    expect(tally).toMatchObject({ created: 3, dangling: 1 });
    expect(danglingEdges).toMatchObject([{ line: 2, from: "v/a", missing: ["v/gone"] }]);
  }
  const user = await single.newUser(db, "rw", { v: "none" });
  const { tally, notes } = await runImport(user, sourceOf("e.csv", "_from,_to\nv/a,v/a"), {
    collection: "e",
  });
  expect(tally).toMatchObject({ created: 1, dangling: 0 });
  expect(notes).toEqual([expect.stringContaining("may not read")]);
});
