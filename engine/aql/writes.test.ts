import { beforeEach, expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root, run, rows, errorOf } = aqlOfTestEngine();

const contents = () => rows('FOR d IN items SORT d._key RETURN UNSET(d, "_id", "_rev")');
const INITIAL = [
  { _key: "a", n: 1, sub: { x: 1 } },
  { _key: "b", n: 2 },
];

beforeEach(async () => {
  for (const name of ["items", "log"]) await root.send("DELETE", `/_api/collection/${name}`);
  await root.collection("items", {}, INITIAL);
  await root.collection("log");
});

test("each operation gives OLD and NEW", async () => {
  expect(await rows('INSERT { _key: "c", n: 3 } INTO items RETURN NEW._id')).toEqual(["items/c"]);
  expect(await rows('UPDATE "a" WITH { sub: { y: 2 } } IN items RETURN [OLD.sub, NEW.sub]')).toEqual([
    [{ x: 1 }, { x: 1, y: 2 }],
  ]);
  expect(await rows('REPLACE { _key: "b", m: 5 } IN items RETURN [OLD.n, NEW.n, NEW.m]')).toEqual([
    [2, null, 5],
  ]);
  expect(await rows("FOR d IN items FILTER d.n == 3 REMOVE d IN items RETURN OLD._key")).toEqual(["c"]);
  expect(await root.count("items")).toBe(2);
});

test("a query's writes land whole or not at all, in every collection", async () => {
  const query = 'FOR key IN ["x", "y", "a"] INSERT { _key: key } IN log INSERT { _key: key } IN items';
  expect(await errorOf(query)).toBe(1210);
  expect([await contents(), await root.count("log")]).toEqual([INITIAL, 0]);
});

test("a loop does not meet the documents that it inserts", async () => {
  await rows("FOR i IN 1..3000 INSERT {} IN log");
  const { result, extra } = await run('FOR d IN log INSERT { _key: CONCAT("z", d._key) } IN log');
  expect([result, extra.stats.writesExecuted, await root.count("log")]).toEqual([[], 3000, 6000]);
});

test("writes are made even where their rows are never used", async () => {
  await rows(
    "LET unused = (FOR i IN 1..3 INSERT {} IN log) FOR i IN 1..5 INSERT {} IN items LIMIT 1 FILTER i > 9 RETURN 1",
  );
  expect([await root.count("log"), await root.count("items")]).toEqual([3, 7]);
});

test.each<[string, number]>([
  ["INSERT 1 IN items", 1227],
  ["UPDATE { n: 1 } IN items", 1226],
  ['UPDATE "a" IN items', 1227],
  ['REPLACE "a" WITH [] IN items', 1227],
  ["REMOVE null IN items", 1227],
  ['REMOVE "none" IN items', 1202],
  ['FOR i IN 1..2 REMOVE "a" IN items', 1202],
  ['UPDATE { _key: "a", _rev: "_old" } WITH {} IN items OPTIONS { ignoreRevs: false }', 1200],
  ['REMOVE { _key: "a", _rev: "_old" } IN items OPTIONS { ignoreRevs: false }', 1200],
  ['UPSERT { n: 1 } INSERT {} UPDATE { _rev: "_old" } IN items OPTIONS { ignoreRevs: false }', 1200],
  ["UPSERT { [RAND()]: 1 } INSERT {} UPDATE {} IN items", 10],
  ["INSERT {} IN items RETURN OLD", 1203],
  ['REMOVE "a" IN items RETURN NEW', 1203],
])("%s fails with %i", async (query, errorNum) => {
  expect([await errorOf(query), await contents()]).toEqual([errorNum, INITIAL]);
});

test("ignoreErrors passes over the writes that fail", async () => {
  const { result, extra } = await run(
    'FOR k IN ["a", "none", 1] REMOVE k IN items OPTIONS { ignoreErrors: true } RETURN OLD._key',
  );
  expect(result).toEqual(["a"]);
  expect(extra.stats).toMatchObject({ writesExecuted: 1, writesIgnored: 2 });
});

test("keepNull, mergeObjects, the overwrite modes and versionAttribute", async () => {
  await rows(
    'UPDATE "a" WITH { n: null, sub: { y: 2 } } IN items OPTIONS { keepNull: false, mergeObjects: false }',
  );
  expect((await contents())[0]).toEqual({ _key: "a", sub: { y: 2 } });
  const overwrite = (overwriteMode: string) =>
    rows(
      'INSERT { _key: "b", m: 1 } IN items OPTIONS { overwriteMode: @overwriteMode } RETURN NEW && [NEW.n, NEW.m]',
      { overwriteMode },
    );
  expect([await overwrite("ignore"), await overwrite("update"), await overwrite("replace")]).toEqual([
    [null],
    [[2, 1]],
    [[null, 1]],
  ]);
  expect(
    await rows(
      'FOR m IN [5, 3] UPDATE "b" WITH { m } IN items OPTIONS { versionAttribute: "m" } RETURN NEW.m',
    ),
  ).toEqual([5, 5]);
});

test("UPSERT sees its own writes", async () => {
  const query =
    "FOR n IN [1, 7, 7, 1] UPSERT { n } INSERT { n, hits: 1 } UPDATE { hits: OLD.hits + 1 } IN items RETURN [OLD != null, NEW.hits]";
  expect(await rows(query)).toEqual([
    [true, 1],
    [false, 1],
    [true, 2],
    [true, 2],
  ]);
});

test("UPSERT FILTER replaces the first match", async () => {
  await rows("UPSERT FILTER CURRENT.n > 1 AND CURRENT.sub == null INSERT {} REPLACE { was: OLD.n } IN items");
  expect(await contents()).toEqual([INITIAL[0], { _key: "b", was: 2 }]);
});

test("UPSERT looks its document up in an index", async () => {
  await root.ok("POST", "/_api/index?collection=items", { type: "persistent", fields: ["n"], unique: true });
  const { extra } = await run(
    "FOR i IN 1..200 UPSERT { n: i % 100 } INSERT { n: i % 100 } UPDATE {} IN items",
  );
  expect([extra.stats.scannedFull, extra.stats.scannedIndex, await root.count("items")]).toEqual([
    0, 102, 100,
  ]);
});
