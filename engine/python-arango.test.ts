import { beforeEach, expect, test } from "vitest";
import { type EngineClient, rootOfTestEngine } from "@/testing/engine-client";

// The requests behind the common calls of python-arango 8, as its source makes them. It writes flags as 0 and 1.

const root = rootOfTestEngine();
let db: EngineClient;

beforeEach(async () => {
  db = await root.freshDatabase();
  const keyOptions = { type: "traditional", allowUserKeys: true };
  const settings = { name: "items", waitForSync: false, isSystem: false, keyOptions, type: 2 };
  await db.ok("POST", "/_api/collection?waitForSyncReplication=1&enforceReplicationFactor=0", settings);
  const items = [1, 2, 3].map((n) => ({ _key: `k${n}`, n, odd: n % 2 === 1, at: [n, n] }));
  await db.ok("POST", "/_api/document/items?returnNew=0&silent=0&overwrite=0&returnOld=0", items);
});

const cursor = (query: string, bindVars = {}) =>
  db.ok("POST", "/_api/cursor", { query, bindVars: { "@collection": "items", ...bindVars }, count: true });
const EACH = "FOR doc IN @@collection";

test.each<[string, string, object, number[]]>([
  ["all()", `${EACH} LIMIT 0, null`, {}, [1, 2, 3]],
  ["all(skip=1)", `${EACH} LIMIT 1, null`, {}, [2, 3]],
  ["find()", `${EACH} FILTER doc.\`odd\` == true LIMIT 0, null SORT doc.n DESC`, {}, [3, 1]],
  [
    "find_in_range()",
    `${EACH} FILTER doc.@field >= 1 && doc.@field < 3 LIMIT 0, @limit`,
    { field: "n", limit: null },
    [1, 2],
  ],
  [
    "find_in_box()",
    `LET rect = GEO_POLYGON([[[0, 0], [2.5, 0], [2.5, 2.5], [0, 2.5], [0, 0], // closed\n]])
     ${EACH} FILTER GEO_CONTAINS(rect, doc.at) LIMIT 0, null`,
    {},
    [1, 2],
  ],
])("%s finds its documents", async (_, loop, bindVars, expected) => {
  const { result, count } = await cursor(`${loop} RETURN doc`, bindVars);
  expect([result.map((item: any) => item.n), count]).toEqual([expected, expected.length]);
});

test("has(), get_many() and random() read", async () => {
  expect(await db.outcome("HEAD", "/_api/document/items/none")).toBe("404");
  const found = await db.ok("PUT", "/_api/document/items?onlyget=1", ["items/k1", "none", "k3"]);
  expect(found.flatMap((item: any) => item._id ?? [])).toEqual(["items/k1", "items/k3"]);
  expect((await cursor(`${EACH} SORT RAND() LIMIT 1 RETURN doc`)).count).toBe(1);
});

test("update_match() reads its count from the statistics", async () => {
  const options = "OPTIONS { keepNull: @keep_none, mergeObjects: @merge , waitForSync: True }";
  const { extra } = await cursor(
    `${EACH} FILTER doc.odd == true UPDATE doc WITH @body IN @@collection ${options}`,
    {
      body: { n: null },
      keep_none: false,
      merge: true,
    },
  );
  expect(extra.stats.writesExecuted).toBe(2);
  expect((await cursor(`${EACH} RETURN HAS(doc, "n")`)).result).toEqual([false, true, false]);
});

test("create_collection() takes a cluster's options", async () => {
  const sharding = { numberOfShards: 3, shardKeys: ["a:"], replicationFactor: 2, writeConcern: 1 };
  const following = { distributeShardsLike: "items", shardingStrategy: "hash", smartJoinAttribute: "a" };
  const computedValues = [{ name: "made", expression: "RETURN true", overwrite: false }];
  await db.ok("POST", "/_api/collection", { name: "more", ...sharding, ...following, computedValues });
  expect((await db.ok("POST", "/_api/document/more?returnNew=1", {})).new.made).toBe(true);
});
