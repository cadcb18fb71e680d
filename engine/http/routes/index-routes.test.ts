import { beforeEach, expect, test } from "vitest";
import { type EngineClient, rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const INDEXES = "/_api/index?collection=items";
let db: EngineClient;

const ensure = (definition: object) => db.outcome("POST", INDEXES, { type: "persistent", ...definition });
const insert = async (...documents: object[]) =>
  (await db.ok("POST", "/_api/document/items", documents)).map((item: any) => item.errorNum ?? "ok");
const types = async () => (await db.ok("GET", INDEXES)).indexes.map(({ type }: any) => type);

beforeEach(async () => {
  db = await root.freshDatabase();
  await db.collection("items");
});

test("asking again finds the index, under its older type names too", async () => {
  expect(await ensure({ fields: ["a"], name: "byA" })).toBe("201");
  for (const type of ["persistent", "hash", "skiplist"])
    expect(await ensure({ type, fields: ["a"] })).toBe("200");
  expect(await ensure({ fields: ["b"], name: "byA" })).toBe("409 1207");
  await db.ok("DELETE", "/_api/index/items/byA");
  expect(await db.outcome("DELETE", "/_api/index/items/0")).toBe("403 11");
  expect(await types()).toEqual(["primary"]);
});

test("a unique index counts a missing value as null, unless it is sparse", async () => {
  await ensure({ fields: ["a.b"], unique: true });
  await ensure({ fields: ["s"], unique: true, sparse: true });
  expect(
    await insert({}, { a: { b: null } }, { a: { b: 1 } }, { a: { b: "1" }, s: 1 }, { a: { b: 2 }, s: 1 }),
  ).toEqual(["ok", 1210, "ok", "ok", 1210]);
});

test("a unique index over an array's elements frees them when they go", async () => {
  await ensure({ fields: ["tags[*]"], unique: true });
  expect(await insert({ _key: "k", tags: [1, 1, 2] }, { tags: [2] }, {}, {})).toEqual([
    "ok",
    1210,
    "ok",
    "ok",
  ]);
  await db.ok("PATCH", "/_api/document/items/k", { tags: [1] });
  expect(await insert({ tags: [2] })).toEqual(["ok"]);
});

test("a unique index tells neighbouring 64-bit integers apart", async () => {
  await ensure({ fields: ["n"], unique: true });
  const body = '[{"n":9007199254740992},{"n":9007199254740993},{"n":9007199254740993}]';
  const results = await db.ok("POST", "/_api/document/items", body);
  expect(results.map((item: any) => item.errorNum)).toEqual([undefined, undefined, 1210]);
});

test("duplicates, however far apart, keep a unique index from being made", async () => {
  await insert(...Array.from({ length: 4500 }, (_, at) => ({ n: at % 4499 })));
  expect(await ensure({ fields: ["n"], unique: true })).toBe("409 1210");
  expect(await types()).toEqual(["primary"]);
  expect(await insert({ n: 1 })).toEqual(["ok"]);
});

test("a TTL index removes documents whose time has passed, by number or by date", async () => {
  const now = Date.now() / 1000;
  await insert({ at: now - 7200 }, { at: "2001-01-01T00:00:00Z" });
  await insert({ _key: "young", at: now }, { _key: "odd", at: "soon" }, { _key: "none" });
  await ensure({ type: "ttl", fields: ["at"], expireAfter: 3600 });
  await expect.poll(() => db.count("items"), { timeout: 30_000 }).toBe(3);
  const left = await db.ok("PUT", "/_api/document/items?onlyget=true", ["young", "odd", "none"]);
  expect(left.map((item: any) => item._key)).toEqual(["young", "odd", "none"]);
  expect(await ensure({ type: "ttl", fields: ["other"], expireAfter: 1 })).toBe("400 10");
});

test("geo, mdi and inverted indexes are listed", async () => {
  await ensure({ type: "geo", fields: ["place"], geoJson: true });
  await ensure({ type: "mdi", fields: ["x", "y"], fieldValueTypes: "double" });
  await ensure({ type: "inverted", fields: ["text"] });
  expect(await types()).toEqual(["primary", "geo", "mdi", "inverted"]);
});

test.each([
  [{ fields: [] }, "400 10"],
  [{ fields: ["a", "a"] }, "400 10"],
  [{ fields: ["_id"] }, "400 10"],
  [{ fields: ["a[0]"] }, "400 1220"],
  [{ type: "ttl", fields: ["a"] }, "400 10"],
  [{ type: "constructor", fields: ["a"] }, "400 10"],
  [{ type: "fulltext", fields: ["a"] }, "501 9"],
])("%j is refused", async (definition, outcome) => {
  expect(await ensure(definition)).toBe(outcome);
});
