import { expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const COLLECTION = "/_api/replication/restore-collection";
const DATA = "/_api/replication/restore-data?collection=rows";
const structure = (parameters: object = {}) => ({ parameters: { name: "rows", ...parameters }, indexes: [] });

test("overwriting remakes a graph's collection, keeps the grants on it and continues its keys", async () => {
  const db = await root.freshDatabase();
  await db.collection("rows", {}, [{ _key: "old" }]);
  await db.ok("POST", "/_api/gharial", { name: "g", orphanCollections: ["rows"] });
  const shutOut = await root.user("shut-out", { [db.database]: "ro", [`${db.database}/rows`]: "none" });
  const dumped = structure({ keyOptions: { type: "autoincrement", lastValue: 41 } });
  expect(await db.outcome("PUT", COLLECTION, dumped)).toBe("409 1207");
  expect(await db.ok("PUT", `${COLLECTION}?overwrite=true`, dumped)).toEqual({ result: true });
  expect(await db.count("rows")).toBe(0);
  expect((await db.ok("POST", "/_api/document/rows", {}))._key).toBe("42");
  expect(await shutOut.in(db.database).outcome("GET", "/_api/document/rows/42")).toBe("403 11");
});

test("a declaration that is refused, or marked as deleted, changes nothing", async () => {
  const db = await root.freshDatabase();
  await db.collection("rows", {}, [{}]);
  const outcome = (body: object) => db.outcome("PUT", `${COLLECTION}?overwrite=true`, body);
  expect(await outcome({ parameters: { name: "rows" } })).toBe("400 400");
  expect(await outcome(structure({ keyOptions: { lastValue: -1 } }))).toBe("400 1232");
  expect(await outcome(structure({ deleted: true, type: 7 }))).toBe("400 1218");
  expect(await outcome(structure({ deleted: true }))).toBe("200");
  expect(await outcome(structure({ distributeShardsLike: "gone", isSmart: true }))).toBe("404 1203");
  expect(await db.count("rows")).toBe(1);
});

test("a prototype is only truncated while others are sharded like it", async () => {
  const db = await root.freshDatabase();
  const { id } = await db.collection("rows", { isSmart: true }, [{}]);
  await db.collection("follower", { isSmart: true, distributeShardsLike: "rows" });
  await db.ok("PUT", `${COLLECTION}?overwrite=true`, structure());
  expect(await db.ok("GET", "/_api/collection/rows/count")).toMatchObject({ id, count: 0, isSmart: true });
});

test("data keeps its keys against the generator and the schema, and its revisions only with isRestore", async () => {
  const db = await root.freshDatabase();
  await db.collection("rows", {
    keyOptions: { allowUserKeys: false },
    schema: { rule: { required: ["x"] } },
  });
  const _rev = "_hV2oH3e---";
  const lines = [
    { _key: "a", _rev },
    { type: 2300, data: { _key: "b" } },
    { type: 2302, key: "b" },
  ];
  await db.ok("PUT", DATA, lines.map((line) => JSON.stringify(line)).join("\n"));
  expect(await db.outcome("PUT", DATA, '{"_key":"c"}\n{"type":1}')).toBe("400 600");
  expect(await db.outcome("POST", "/_api/document/rows", { _key: "d", x: 1 })).toBe("400 1222");
  await db.ok("POST", "/_api/document/rows?isRestore=true", [{ _key: "d", _rev }]);
  expect(await db.query("FOR row IN rows RETURN [row._key, row._rev == @_rev]", { _rev })).toEqual([
    ["a", false],
    ["d", true],
  ]);
  expect(await db.outcome("PUT", "/_api/replication/restore-view", {})).toBe("501 9");
});
