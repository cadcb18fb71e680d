import { expect, test } from "vitest";
import type { Connection } from "@/lib/server/arango/connection";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { testDatabases } from "../test-databases";

const { newDatabase } = testDatabases("cluster");
const run = (db: Connection, query: string, bindVars = {}) => db.query<any>({ query, bindVars });
const post = (db: Connection, path: string, body: unknown) =>
  db.request<any>("POST", `/_api/${path}`, { body });

test("it says that it is a cluster, and keeps how collections are sharded", async () => {
  const db = await newDatabase();
  expect(await readCapabilities(db)).toMatchObject({ cluster: true });
  await post(db, "collection", { name: "a", numberOfShards: 5, shardKeys: ["region"] });
  await post(db, "collection", { name: "b", distributeShardsLike: "a", shardKeys: ["zone"] });
  expect(await db.request("GET", "/_api/collection/b/properties")).toMatchObject({
    numberOfShards: 5,
    shardKeys: ["zone"],
  });
  const index = (fields: string[]) =>
    post(db, "index?collection=b", { type: "persistent", unique: true, fields });
  await expect(index(["name"])).rejects.toThrow("shard key 'zone'");
  await index(["name", "zone"]);
});

test("custom shard keys forbid a given key, on every route that makes documents", async () => {
  const db = await newDatabase();
  await post(db, "collection", { name: "a", shardKeys: ["region"] });
  const refused = { errorNum: 1466 };
  await expect(post(db, "document/a", { _key: "k" })).rejects.toMatchObject(refused);
  expect(await post(db, "document/a", [{ _key: "k" }, {}])).toMatchObject([refused, { _id: /^a/ }]);
  await expect(run(db, "INSERT { _key: 'k' } INTO a")).rejects.toMatchObject(refused);
  await run(db, "UPSERT { n: 1 } INSERT { n: 1 } UPDATE {} IN a");
  const search = { collection: "a", type: "documents", details: true };
  expect(await db.request("POST", "/_api/import", { search, text: '{"_key":"k"}\n{}\n' })).toMatchObject({
    created: 1,
    details: [expect.stringContaining("must not specify _key")],
  });
  expect(await run(db, "RETURN LENGTH(a)")).toEqual([3]);
});

test("a graph loop fails at a collection that it was not told of", async () => {
  const db = await newDatabase();
  await post(db, "gharial", { name: "g", edgeDefinitions: [{ collection: "e", from: ["v"], to: ["v"] }] });
  await post(db, "collection", { name: "other" });
  await post(db, "document/v", [{ _key: "1" }, { _key: "2" }]);
  await post(db, "document/e", [
    { _from: "v/1", _to: "v/2" },
    { _from: "v/2", _to: "other/3" },
  ]);
  const refused = { errorNum: 1521 };
  await expect(run(db, "FOR x IN OUTBOUND 'v/1' e RETURN x")).rejects.toMatchObject(refused);
  expect(await run(db, "WITH v FOR x IN OUTBOUND 'v/1' e RETURN x._key")).toEqual(["2"]);
  expect(await run(db, "FOR x IN OUTBOUND 'v/1' GRAPH g RETURN x._key")).toEqual(["2"]);
  await expect(run(db, "FOR x IN 1..2 OUTBOUND 'v/1' GRAPH g RETURN x")).rejects.toThrow("WITH other");
  const search = "FOR p IN OUTBOUND K_SHORTEST_PATHS 'v/1' TO 'v/2' e RETURN 1";
  await expect(run(db, `WITH v ${search}`)).rejects.toMatchObject(refused);
  expect(await run(db, `WITH v, other ${search}`)).toEqual([1]);
});

test("shards' keys are merged in an order that paging by key cannot follow", async () => {
  const db = await newDatabase();
  const keys = [..."abcdefghijABCDEFGHIJ_-:"];
  await post(db, "collection", { name: "a" });
  await post(
    db,
    "document/a",
    keys.map((_key) => ({ _key })),
  );
  expect((await run(db, "FOR d IN a SORT d._key RETURN d._key")).sort()).toEqual(keys.toSorted());
  const seen = [""];
  const next = () =>
    run(db, "FOR d IN a FILTER d._key > @k SORT d._key LIMIT 4 RETURN d._key", { k: seen.at(-1) });
  for (let page = await next(); page.length > 0; page = await next()) seen.push(...page);
  expect(keys.filter((key) => !seen.includes(key))).not.toEqual([]);
});
