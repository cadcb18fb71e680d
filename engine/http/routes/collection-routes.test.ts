import { beforeEach, describe, expect, test } from "vitest";
import { type EngineClient, rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const ITEMS = "/_api/document/items";
let db: EngineClient;

beforeEach(async () => void (db = await root.freshDatabase()));

test("a collection is created, changed, emptied and dropped under any extended name", async () => {
  const path = `/_api/collection/${encodeURIComponent("Straße? #1")}`;
  await db.collection("Straße? #1", { type: 3 }, [{ _from: "a/1", _to: "a/2" }]);
  expect(await db.outcome("POST", "/_api/collection", { name: "Straße? #1" })).toBe("409 1207");
  await db.ok("PUT", `${path}/properties`, { waitForSync: true });
  expect(await db.ok("GET", `${path}/count`)).toMatchObject({ type: 3, waitForSync: true, count: 1 });
  await db.ok("PUT", `${path}/truncate`);
  expect((await db.ok("GET", `${path}/count`)).count).toBe(0);
  await db.ok("DELETE", path);
  expect(await db.outcome("GET", path)).toBe("404 1203");
});

test.each(["", "1st", "_own", "a/b", "e\u0301", "x".repeat(257)])("name %# is illegal", async (name) => {
  expect(await db.outcome("POST", "/_api/collection", { name })).toBe("400 1208");
});

test("checksums follow the content, not the order of attributes", async () => {
  const sumOf = async (name: string, document: object) => {
    await db.collection(name, {}, [{ _key: "k", ...document }]);
    return (await db.ok("GET", `/_api/collection/${name}/checksum?withData=true`)).checksum;
  };
  const sum = await sumOf("a", { x: 1, y: 2 });
  expect(await sumOf("b", { y: 2, x: 1 })).toBe(sum);
  expect(await sumOf("c", { x: 1, y: 3 })).not.toBe(sum);
});

describe("key generators", () => {
  const keys = async (keyOptions: object, documents: object[]) => {
    await db.collection("items", { keyOptions });
    return (await db.ok("POST", ITEMS, documents)).map((item: any) => item._key ?? item.errorNum);
  };

  test("autoincrement keeps to its offset and increment, past the user's keys", async () => {
    const options = { type: "autoincrement", offset: 10, increment: 5 };
    expect(await keys(options, [{}, {}, { _key: "22" }, {}])).toEqual(["10", "15", "22", "25"]);
  });

  test.each([
    ["traditional", /^\d+$/],
    ["padded", /^[\da-f]{16}$/],
    ["uuid", /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
  ])("%s makes keys of its form, and may refuse the user's", async (type, form) => {
    const made = await keys({ type, allowUserKeys: false }, [{}, {}, { _key: "own" }]);
    expect(made).toEqual([expect.stringMatching(form), expect.stringMatching(form), 1222]);
  });

  test.each([{ type: "random" }, { type: "autoincrement", increment: 0 }])(
    "%j is refused",
    async (keyOptions) => {
      expect(await db.outcome("POST", "/_api/collection", { name: "items", keyOptions })).toBe("400 1232");
    },
  );
});

describe("schemas", () => {
  const rule = {
    properties: { n: { type: "number", multipleOf: 1 } },
    required: ["n"],
    additionalProperties: false,
  };
  const setSchema = (schema: unknown) => db.outcome("PUT", "/_api/collection/items/properties", { schema });

  test.each([
    ["none", [202, 202, 202]],
    ["new", [400, 202, 202]],
    ["moderate", [400, 400, 202]],
    ["strict", [400, 400, 400]],
  ])(
    "level %s, for a bad insert and a bad change of a good and of a bad document",
    async (level, expected) => {
      await db.collection("items", {}, [{ _key: "good", n: 1 }, { _key: "bad" }]);
      await setSchema({ rule, level });
      const answers = [
        await db.send("POST", ITEMS, { n: 1.5 }),
        await db.send("PATCH", `${ITEMS}/good`, { n: "x" }),
        await db.send("PATCH", `${ITEMS}/bad`, { n: "x" }),
      ];
      expect(answers.map(({ status }) => status)).toEqual(expected);
    },
  );

  test("a rule sees no system attribute, holds for imports, and gives its own message", async () => {
    await db.collection("items", { type: 3, schema: { rule, message: "n must be whole" } });
    const ends = { _from: "a/1", _to: "a/2" };
    expect(await db.outcome("POST", ITEMS, '{"_from":"a/1","_to":"a/2","n":9007199254740993}')).toBe("202");
    expect((await db.send("POST", ITEMS, ends)).body).toMatchObject({
      errorNum: 1620,
      errorMessage: "n must be whole",
    });
    expect((await db.ok("POST", "/_api/import?type=list&collection=items", [ends])).errors).toBe(1);
    await setSchema(null);
    expect(await db.outcome("POST", ITEMS, ends)).toBe("202");
  });

  test("a pattern that would backtrack for ever is matched at once, or else stopped", async () => {
    const properties = { slow: { pattern: "^(a+)+$" }, ahead: { pattern: "^(?=(x+)+\\d)" } };
    await db.collection("items", { schema: { rule: { properties } } });
    expect(await db.outcome("POST", ITEMS, { slow: "aaa", ahead: "x1" })).toBe("202");
    expect(await db.outcome("POST", ITEMS, { ahead: "x" })).toBe("400 1620");
    expect(await db.outcome("POST", ITEMS, { slow: `${"a".repeat(100)}!` })).toBe("400 1620");
    expect(await db.outcome("POST", ITEMS, { ahead: "x".repeat(100) })).toBe("500 32");
  });

  test.each([
    { rule: 1 },
    { rule, level: "some" },
    { rule: { pattern: "(" } },
    { rule: { $ref: "other.json" } },
  ])("broken schema %# is refused", async (schema) => {
    await db.collection("items");
    expect(await setSchema(schema)).toBe("400 1621");
  });
});

describe("options", () => {
  const SMART = { isSmart: true, smartGraphAttribute: "region", shardKeys: ["_key:"], numberOfShards: 3 };
  beforeEach(async () => {
    await db.collection("copied", { replicationFactor: "satellite" });
    await db.collection("follower", { replicationFactor: "satellite", distributeShardsLike: "copied" });
    await db.collection("smart", SMART);
  });

  test.each<[object, object]>([
    [
      { waitForSync: "yes", cacheEnabled: 1, keyOptions: "none" },
      { waitForSync: false, cacheEnabled: false },
    ],
    [
      { type: 7, replicationFactor: "all", writeConcern: -1, distributeShardsLike: 5, isSmart: 0 },
      { type: 2 },
    ],
    [{ distributeShardsLike: "elsewhere", numberOfShards: 0 }, { type: 2 }],
    [{ keyOptions: { type: "padded", lastValue: 255 } }, { keyOptions: { lastValue: 255 } }],
    [
      { replicationFactor: 0, shardKeys: ["a"] },
      { replicationFactor: "satellite", shardKeys: ["_key"], numberOfShards: 1 },
    ],
    [{ distributeShardsLike: "copied" }, { replicationFactor: "satellite", distributeShardsLike: "copied" }],
    [
      { type: 3, isSmart: true, distributeShardsLike: "smart" },
      { numberOfShards: 3, isSmart: true },
    ],
  ])("%j is taken", async (options, expected) => {
    expect(await db.ok("POST", "/_api/collection", { name: "made", ...options })).toMatchObject(expected);
  });

  test.each<[object, string]>([
    [{ numberOfShards: 0 }, "400 10"],
    [{ shardKeys: "a" }, "400 10"],
    [{ smartGraphAttribute: "region" }, "400 10"],
    [{ ...SMART, shardKeys: ["region"] }, "400 10"],
    [{ ...SMART, replicationFactor: "satellite" }, "400 10"],
    [{ ...SMART, distributeShardsLike: "smart", numberOfShards: 2 }, "400 10"],
    [{ ...SMART, keyOptions: { type: "autoincrement" } }, "501 1470"],
    [{ replicationFactor: "satellite", distributeShardsLike: "follower" }, "500 1484"],
    [{ replicationFactor: "satellite", distributeShardsLike: "elsewhere" }, "404 1203"],
  ])("%j is refused", async (options, outcome) => {
    expect(await db.outcome("POST", "/_api/collection", { name: "made", ...options })).toBe(outcome);
  });
});
