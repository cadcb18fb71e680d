import { beforeEach, expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
let name = "";

const load = (options: string, body: unknown) =>
  root.send("POST", `/_api/import?collection=${name}&${options}`, body);
const read = (key: string) => root.ok("GET", `/_api/document/${name}/${key}`);

beforeEach(async () => {
  name += "x";
  await root.collection(name, {}, [{ _key: "old", kept: true }]);
});

test.each([
  ["type=documents", '{"_key":"a","n":9007199254740993,"__proto__":1}\r\n\n{"_key":"b"}'],
  ["type=auto", '[{"_key":"a","n":9007199254740993,"__proto__":1},{"_key":"b"}]'],
  ["", '["_key","n","__proto__"]\n["a",9007199254740993,1]\n["b",null,null]\n'],
])("%j reads its layout exactly", async (options, body) => {
  expect((await load(options, body)).body).toMatchObject({ created: 2, errors: 0 });
  const { text } = await root.send("GET", `/_api/document/${name}/a`);
  expect(text).toContain('"n":9007199254740993,"__proto__":1}');
  expect(Object.keys(await read("b"))).toEqual(["_key", "_id", "_rev"]);
});

test("rows that fail are counted and named, and the others are stored", async () => {
  const { body } = await load("type=documents&details=true", '{"_key":"old"}\n{broken\n{"_key":"a b"}\n{}');
  expect(body).toMatchObject({ created: 1, errors: 3 });
  expect(body.details).toEqual([
    expect.stringMatching(/^at position 2: invalid JSON.*\{broken/),
    expect.stringMatching(/^at position 0: .*unique constraint violated.*"old"/),
    expect.stringMatching(/^at position 1: .*illegal document key.*"a b"/),
  ]);
  expect(await root.count(name)).toBe(2);
});

test("among many rows, the first with each key is stored and indexed, and the repeats are refused", async () => {
  await root.ok("POST", `/_api/index?collection=${name}`, { type: "persistent", fields: ["at"] });
  const keyAt = (at: number) =>
    at % 7 === 0 || (at >= 200 && at < 260) ? "old" : `k${at % 11 === 0 ? at - 1 : at}`;
  const rows = Array.from({ length: 530 }, (_, at) => ({ _key: keyAt(at), at }));
  const firsts = rows.filter(
    ({ _key, at }) => _key !== "old" && rows.findIndex((row) => row._key === _key) === at,
  );
  const { body } = await load("type=list", rows);
  expect(body).toMatchObject({ created: firsts.length, errors: rows.length - firsts.length });
  const query = "FOR d IN @@name FILTER d.at >= 0 SORT d.at RETURN { _key: d._key, at: d.at }";
  expect(await root.query(query, { "@name": name })).toEqual(firsts);
});

test("with complete, one failure stores nothing, and takes back the emptying", async () => {
  const { status } = await load("type=list&complete=true&overwrite=true", [{ _key: "a" }, { _key: "a" }]);
  expect(status).toBe(409);
  expect(await root.count(name)).toBe(1);
  expect(await read("old")).toMatchObject({ kept: true });
});

test("with complete, a line that is not JSON ends the import, and the lines before it are stored", async () => {
  const { status, body } = await load("type=documents&complete=true", '{"_key":"a"}\n{broken\n{"_key":"b"}');
  expect([status, body]).toMatchObject([201, { created: 1, errors: 1 }]);
  expect(await root.query("FOR d IN @@name SORT d._key RETURN d._key", { "@name": name })).toEqual([
    "a",
    "old",
  ]);
});

test.each([
  ["type=documents", "{}\n5", 400, 1227],
  ["type=list", "[{},null]", 400, 1227],
  ["", '["a"]\n[1]\n[broken', 500, 4],
  ["", '["a"]\n[1]\n[1,2]', 500, 4],
])("with complete and %j, the rows %j store nothing", async (options, rows, ...expected) => {
  const { status, body } = await load(`${options}&complete=true`, rows);
  expect([status, body.errorNum]).toEqual(expected);
  expect(await root.count(name)).toBe(1);
});

test("onDuplicate=ignore also passes over a value that a unique index has", async () => {
  await root.ok("POST", `/_api/index?collection=${name}`, {
    type: "persistent",
    fields: ["kept"],
    unique: true,
  });
  const { body } = await load("type=list&onDuplicate=ignore&complete=true", [{ kept: true }, { kept: 1 }]);
  expect(body).toMatchObject({ created: 1, ignored: 1, errors: 0 });
});

test("overwrite empties the collection first", async () => {
  await load("type=list&overwrite=true", [{ _key: "a" }]);
  expect(await root.outcome("GET", `/_api/document/${name}/old`)).toBe("404 1202");
  expect(await root.count(name)).toBe(1);
});

test.each([
  ["update", "updated", [true, 1]],
  ["replace", "updated", [undefined, 1]],
  ["ignore", "ignored", [true, undefined]],
  ["error", "errors", [true, undefined]],
])("onDuplicate=%s", async (mode, counter, expected) => {
  expect((await load(`type=list&onDuplicate=${mode}`, [{ _key: "old", n: 1 }])).body[counter]).toBe(1);
  const { kept, n } = await read("old");
  expect([kept, n]).toEqual(expected);
});

test("prefixes go before bare keys only", async () => {
  await root.collection((name += "e"), { type: 3 });
  const edges = [{ _key: "e", _from: 1, _to: "other/2" }, { _from: "1" }];
  expect((await load("type=list&fromPrefix=v&toPrefix=v", edges)).body).toMatchObject({
    created: 1,
    errors: 1,
  });
  expect(await read("e")).toMatchObject({ _from: "v/1", _to: "other/2" });
});

test("an import does not join a stream transaction", async () => {
  const open = await root.begin({ write: name });
  await open.ok("POST", `/_api/import?type=list&collection=${name}`, [{}]);
  await open.abort();
  expect(await root.count(name)).toBe(2);
});
