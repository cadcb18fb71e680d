import { aql, Database } from "arangojs";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { startTestEngine, type TestEngine } from "@/testing/test-engine";

// The driver's own API, as a team's scripts would use it.

let engine: TestEngine;
let system: Database;
let db: Database;
let databases = 0;

beforeAll(async () => {
  engine = await startTestEngine();
  system = new Database({ url: engine.url });
  await system.login("root", engine.rootPassword);
});
beforeEach(async () => void (db = await system.createDatabase(`db${++databases}`)));
afterAll(async () => {
  system.close();
  await engine.close();
});

test("the server and its databases", async () => {
  expect(await db.version()).toMatchObject({ server: "arango", version: expect.stringMatching(/^3\.12\./) });
  expect((await db.status()).serverInfo.role).toBe("SINGLE");
  expect([await db.availability(), await db.renewAuthToken(), await db.listServices()]).toEqual([
    "default",
    null,
    [],
  ]);
  expect(await db.get()).toMatchObject({ name: db.name, isSystem: false });
  expect(await system.listUserDatabases()).toContain(db.name);
  await system.dropDatabase(db.name);
  expect([await db.exists(), await system.listDatabases()]).toEqual([false, ["_system"]]);
});

test("collections and indexes", async () => {
  const items = await db.createCollection("items", { keyOptions: { type: "padded" }, schema: { rule: {} } });
  const index = await items.ensureIndex({ type: "persistent", fields: ["n"], unique: true, name: "byN" });
  expect([index.isNewlyCreated, (await items.index("byN")).id]).toEqual([true, index.id]);
  await items.save({ n: 1 });
  await expect(items.save({ n: 1 })).rejects.toMatchObject({ errorNum: 1210 });
  await items.dropIndex(index);
  expect(await items.indexes({ withHidden: true, withStats: true })).toMatchObject([{ type: "primary" }]);
  expect((await items.properties({ waitForSync: true })).waitForSync).toBe(true);
  expect((await items.figures(true)).count).toBe(1);
  expect([await items.recalculateCount(), await items.loadIndexes()]).toEqual([true, true]);
  const { revision } = await items.revision();
  await items.truncate();
  expect((await items.checksum()).revision).not.toBe(revision);
  await items.rename("things");
  expect(await db.listCollections()).toMatchObject([{ name: "things" }]);
  await db.collection("things").drop();
  expect(await db.collection("things").exists()).toBe(false);
});

test("documents, one by one and in bulk", async () => {
  const items = await db.createCollection("items");
  const saved = await items.save({ _key: "a", n: 1 });
  expect((await items.update(saved, { m: 2 }, { returnNew: true })).new).toMatchObject({ n: 1, m: 2 });
  await expect(items.replace("a", {}, { ifMatch: saved._rev })).rejects.toMatchObject({ code: 412 });
  expect([await items.documentExists("a"), await items.documentExists("z")]).toEqual([true, false]);
  expect(await items.document("z", { graceful: true })).toBeNull();
  expect(await items.saveAll([{ _key: "a" }, { _key: "b" }])).toMatchObject([
    { errorNum: 1210 },
    { _key: "b" },
  ]);
  await items.replaceAll([{ _key: "a", n: 3 }]);
  await items.updateAll([{ _key: "b", n: 4 }]);
  expect(await items.documents(["a", "b"])).toMatchObject([{ n: 3 }, { n: 4 }]);
  expect((await items.import([{ _key: "c" }, { _key: "d" }])).created).toBe(2);
  expect(
    (
      await items.import([
        ["_key", "n"],
        ["e", 5],
      ])
    ).created,
  ).toBe(1);
  await items.remove("a");
  await items.removeAll(["b", "c"]);
  expect((await items.count()).count).toBe(2);
});

test("queries", async () => {
  const items = await db.createCollection("items");
  await db.query(aql`FOR n IN 1..25 INSERT { n } INTO ${items}`);
  const query = aql`FOR item IN ${items} FILTER item.n > ${5} SORT item.n LIMIT 10 RETURN item.n`;
  const cursor = await db.query(query, { batchSize: 3, count: true, fullCount: true, allowRetry: true });
  expect([cursor.count, cursor.extra.stats?.fullCount]).toEqual([10, 20]);
  expect(await cursor.all()).toEqual([6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
  const streaming = await db.query(query, { batchSize: 1, stream: true });
  expect(await db.listRunningQueries()).toHaveLength(1);
  await streaming.kill();
  expect(await db.listRunningQueries()).toEqual([]);
  expect((await db.explain(query)).plan.collections).toEqual([{ name: "items", type: "read" }]);
  expect((await db.query(query, { profile: 2 })).extra.plan?.nodes.length).toBeGreaterThan(2);
  expect((await db.parse(query.query)).bindVars).toHaveLength(2);
  expect((await db.queryTracking({ maxSlowQueries: 3 })).maxSlowQueries).toBe(3);
});

test("graphs", async () => {
  const graph = await db.createGraph("g", [{ collection: "knows", from: "people", to: "people" }]);
  const [people, knows] = [graph.vertexCollection("people"), graph.edgeCollection("knows")];
  const [ann, bo] = [await people.save({ name: "Ann" }), await people.save({ name: "Bo" })];
  const edge = await knows.save({ _from: ann._id, _to: bo._id });
  await knows.update(edge, { since: 2020 });
  await people.replace(bo, { name: "Bob" });
  expect([(await people.vertex(bo)).name, (await knows.edge(edge)).since]).toEqual(["Bob", 2020]);
  expect((await db.collection("knows").outEdges(ann._id)).edges).toMatchObject([{ _to: bo._id }]);
  expect(
    await (await db.query(aql`FOR v IN OUTBOUND ${ann._id} GRAPH ${graph} RETURN v.name`)).all(),
  ).toEqual(["Bob"]);
  await people.remove(bo);
  expect([await people.vertexExists(bo), await knows.edgeExists(edge)]).toEqual([false, false]);
  await graph.addVertexCollection("pets");
  await graph.addEdgeDefinition({ collection: "owns", from: "people", to: "pets" });
  await graph.replaceEdgeDefinition({ collection: "owns", from: "people", to: "cars" });
  await graph.removeVertexCollection("pets", true);
  await graph.removeEdgeDefinition("knows", true);
  expect([await graph.listVertexCollections(), await graph.listEdgeCollections()]).toEqual([
    ["cars", "people"],
    ["owns"],
  ]);
  await graph.drop(true);
  expect([await graph.exists(), await db.listGraphs(), await db.listCollections()]).toEqual([false, [], []]);
});

test("users", async () => {
  const items = await db.createCollection("items");
  await system.createUser("ada", "secret");
  await system.setUserAccessLevel("ada", { database: db }, "ro");
  await system.setUserAccessLevel("ada", { database: db, collection: items }, "rw");
  expect(await system.getUserAccessLevel("ada", { database: db, collection: items })).toBe("rw");
  await system.clearUserAccessLevel("ada", { database: db, collection: items });
  expect(await system.getUserDatabases("ada")).toEqual({ [db.name]: "ro" });
  await system.updateUser("ada", "changed");
  const ada = new Database({
    url: engine.url,
    databaseName: db.name,
    auth: { username: "ada", password: "changed" },
  });
  await expect(ada.collection("items").save({})).rejects.toMatchObject({ code: 403 });
  ada.close();
  await system.removeUser("ada");
  expect(await system.listUsers()).toMatchObject([{ user: "root" }]);
});

test("stream transactions", async () => {
  const items = await db.createCollection("items");
  const open = await db.beginTransaction(items);
  await open.step(() => items.save({}));
  expect(await open.get()).toEqual({ id: open.id, status: "running" });
  expect((await open.abort()).status).toBe("aborted");
  await db.withTransaction({ write: [items] }, (step) => step(() => db.query(aql`INSERT {} INTO ${items}`)));
  expect((await items.count()).count).toBe(1);
});

test("what the engine lacks is refused by name", async () => {
  const refusal = (feature: RegExp) => ({ code: 501, message: expect.stringMatching(feature) });
  await expect(db.createView("v", { type: "arangosearch" })).rejects.toMatchObject(refusal(/ArangoSearch/));
  await expect(db.executeTransaction([], "function () {}")).rejects.toMatchObject(refusal(/JavaScript/));
});
