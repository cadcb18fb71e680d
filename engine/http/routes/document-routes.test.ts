import { beforeAll, expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const ITEMS = "/_api/document/items";
const content = ({ _key, _id, _rev, ...rest }: any) => rest;
const read = async (key: string) => content(await root.ok("GET", `${ITEMS}/${key}`));

beforeAll(async () => {
  await root.collection("items");
  await root.collection("links", { type: 3 });
});

test("every write gives a new revision, which If-Match and _rev are held to", async () => {
  const first = await root.ok("POST", ITEMS, { _key: "a", n: 1 });
  const second = await root.ok("PATCH", `${ITEMS}/a`, { n: 2 });
  expect(second._oldRev).toBe(first._rev);
  const stale = root.with({ "if-match": `"${first._rev}"` });
  for (const method of ["GET", "PUT", "PATCH", "DELETE"]) {
    const { status, body } = await stale.send(method, `${ITEMS}/a`, method.startsWith("P") ? {} : undefined);
    expect([status, body.errorNum, body._rev]).toEqual([412, 1200, second._rev]);
  }
  expect(await root.outcome("PUT", `${ITEMS}/a?ignoreRevs=false`, first)).toBe("412 1200");
  expect(await root.with({ "if-none-match": second._rev }).outcome("GET", `${ITEMS}/a`)).toBe("304");
  expect(await root.outcome("HEAD", `${ITEMS}/a`)).toBe("200");
  const removed = await root.with({ "if-match": second._rev }).ok("DELETE", `${ITEMS}/a?returnOld=true`);
  expect(removed.old.n).toBe(2);
  expect(await root.outcome("GET", `${ITEMS}/a`)).toBe("404 1202");
});

test.each([
  ["", { a: null, deep: { x: 1, y: 2 }, list: [2] }],
  ["keepNull=false", { deep: { x: 1, y: 2 }, list: [2] }],
  ["mergeObjects=false", { a: null, deep: { y: 2 }, list: [2] }],
])("a patch with %j merges as ArangoDB does", async (option, expected) => {
  const { _key } = await root.ok("POST", ITEMS, { a: 1, deep: { x: 1 }, list: [1, 1] });
  await root.ok("PATCH", `${ITEMS}/${_key}?${option}`, { a: null, deep: { y: 2 }, list: [2] });
  expect(await read(_key)).toEqual(expected);
});

test.each([
  ["overwriteMode=conflict", "409 1210", { old: 1 }],
  ["overwriteMode=ignore", "202", { old: 1 }],
  ["overwriteMode=update", "202", { old: 1, fresh: 1 }],
  ["overwriteMode=replace", "202", { fresh: 1 }],
  ["overwrite=true", "202", { fresh: 1 }],
])("an insert with %s over an existing key", async (option, outcome, expected) => {
  const { _key } = await root.ok("POST", ITEMS, { old: 1 });
  expect(await root.outcome("POST", `${ITEMS}?${option}`, { _key, fresh: 1 })).toBe(outcome);
  expect(await read(_key)).toEqual(expected);
});

test("an older version does not replace a newer one", async () => {
  const { _key } = await root.ok("POST", ITEMS, { version: 5 });
  for (const version of [7, 6])
    await root.ok("PUT", `${ITEMS}/${_key}?versionAttribute=version`, { version });
  expect(await read(_key)).toEqual({ version: 7 });
});

test("in an array, an item that fails leaves the others alone", async () => {
  const errors = (body: any[]) => body.map((item) => item.errorNum);
  const inserted = await root.send("POST", ITEMS, [
    { _key: "m" },
    { _key: "m" },
    { _key: "é" },
    1,
    { _key: "n" },
  ]);
  expect([inserted.status, ...errors(inserted.body)]).toEqual([202, undefined, 1210, 1221, 1227, undefined]);
  expect(errors(await root.ok("PATCH", ITEMS, [{ _key: "m", n: 1 }, { _key: "none" }, {}]))).toEqual([
    undefined,
    1202,
    1205,
  ]);
  expect(errors(await root.ok("PUT", `${ITEMS}?ignoreRevs=false`, [{ _key: "m", _rev: "old" }]))).toEqual([
    1200,
  ]);
  expect(await root.ok("PUT", `${ITEMS}?onlyget=true`, ["m", "none"])).toMatchObject([
    { n: 1 },
    { errorNum: 1202 },
  ]);
  expect(errors(await root.ok("DELETE", ITEMS, ["m", "items/n", "m"]))).toEqual([undefined, undefined, 1202]);
});

test("keys take ArangoDB's characters and length, and no others", async () => {
  for (const _key of ["_-.@()+,=;$!*'%:", "k".repeat(254)]) {
    await root.ok("POST", ITEMS, { _key });
    expect((await root.ok("GET", `${ITEMS}/${encodeURIComponent(_key)}`))._key).toBe(_key);
  }
  for (const _key of ["", "a b", "a/b", "a\n", "k".repeat(255), 7, null]) {
    expect(await root.outcome("POST", ITEMS, { _key })).toBe("400 1221");
  }
});

test("an edge needs both ends, which may change; another document loses them", async () => {
  const ends = { _from: "items/a", _to: "items/b" };
  expect(await root.outcome("POST", "/_api/document/links", { ...ends, _to: "b" })).toBe("400 1233");
  await root.ok("POST", "/_api/document/links", { _key: "e", ...ends });
  expect(await root.outcome("PUT", "/_api/document/links/e", { _from: "items/a" })).toBe("400 1233");
  const moved = await root.ok("PATCH", "/_api/document/links/e?returnNew=true", { _to: "items/c" });
  expect(content(moved.new)).toEqual({ ...ends, _to: "items/c" });
  expect(await read((await root.ok("POST", ITEMS, ends))._key)).toEqual({});
});

test("64-bit integers are kept exactly, through a patch too", async () => {
  const numbers = "[9007199254740993,-9223372036854775808,18446744073709551615,0.1,1e+300]";
  await root.ok("POST", ITEMS, `{"_key":"big","numbers":${numbers},"text":"9007199254740993"}`);
  await root.ok("PATCH", `${ITEMS}/big`, '{"deep":{"n":9223372036854775807}}');
  expect((await root.send("GET", `${ITEMS}/big`)).text).toContain(
    `"numbers":${numbers},"text":"9007199254740993","deep":{"n":9223372036854775807}}`,
  );
});

test("__proto__ and constructor are attributes like any other", async () => {
  await root.ok("POST", ITEMS, '{"_key":"proto","__proto__":{"a":1},"constructor":1}');
  await root.ok("PATCH", `${ITEMS}/proto`, '{"__proto__":{"b":9007199254740993},"toString":{"c":3}}');
  expect((await root.send("GET", `${ITEMS}/proto`)).text).toContain(
    '"__proto__":{"a":1,"b":9007199254740993},"constructor":1,"toString":{"c":3}}',
  );
  expect({}).not.toHaveProperty("b");
});

test.each([
  ['{"a":', "400 600"],
  ['{"a":1e999}', "400 600"],
  [`{"a":${"[".repeat(20_000)}${"]".repeat(20_000)}}`, "400 600"],
  ['"text"', "400 1227"],
  ["", "400 1227"],
])("bad body %# is refused", async (body, outcome) => {
  expect(await root.outcome("POST", ITEMS, body)).toBe(outcome);
});

test("older drivers may name the collection in a parameter, and state any content type", async () => {
  for (const type of ["application/x-www-form-urlencoded", "nonsense"]) {
    const client = root.with({ "content-type": type });
    expect(await client.outcome("POST", "/_api/document?collection=items&waitForSync=true", {})).toBe("201");
  }
});

test.each([
  ["", {}],
  ["&keepNull=true", { a: null }],
])("an insert that updates, with %j, removes what is null unless told to keep it", async (option, kept) => {
  for (const wrap of [(document: object) => document, (document: object) => [document]]) {
    const { _key } = await root.ok("POST", `${ITEMS}?overwriteMode=update`, { a: 1, untouched: null });
    await root.ok("POST", `${ITEMS}?overwriteMode=update${option}`, wrap({ _key, a: null }));
    expect(await read(_key)).toEqual({ untouched: null, ...kept });
  }
});
