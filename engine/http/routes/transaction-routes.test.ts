import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
let name = "";
let path = "";

beforeEach(async () => {
  path = `/_api/document/${(name += "x")}`;
  await root.collection(name, {}, [{ _key: "a", n: 1 }]);
});
afterEach(() => vi.useRealTimers());

test("writes show inside at once, and outside at the commit", async () => {
  const open = await root.begin({ write: [name] });
  await open.ok("POST", path, [{ _key: "b" }, { _key: "c" }]);
  await open.ok("DELETE", `${path}/a`);
  expect([await open.count(name), await open.outcome("GET", `${path}/a`)]).toEqual([2, "404 1202"]);
  expect([await root.count(name), await root.outcome("GET", `${path}/b`)]).toEqual([1, "404 1202"]);
  expect([await open.commit(), await open.commit(), await open.abort()]).toEqual(["200", "200", "400 1653"]);
  expect([await root.count(name), await root.outcome("GET", `${path}/b`)]).toEqual([2, "200"]);
});

test("an abort takes everything back, a truncation too", async () => {
  const open = await root.begin({ write: name });
  await open.ok("PUT", `/_api/collection/${name}/truncate`);
  expect(await open.count(name)).toBe(0);
  await open.abort();
  expect(await open.outcome("POST", path, {})).toBe("410 1654");
  expect(await root.count(name)).toBe(1);
});

test("a failed step does not end the transaction, and writes must be declared", async () => {
  await root.collection("undeclared");
  const open = await root.begin({ write: name, read: "undeclared" });
  expect(await open.outcome("POST", path, { _key: "a" })).toBe("409 1210");
  expect(await open.outcome("POST", "/_api/document/undeclared", {})).toBe("400 1652");
  await open.ok("POST", path, {});
  await open.commit();
  expect(await root.count(name)).toBe(2);
  const strict = await root.begin({}, { allowImplicit: false });
  expect(await strict.outcome("GET", `${path}/a`)).toBe("400 1652");
});

test("it reads the moment of its beginning, and cannot overwrite a later change", async () => {
  const open = await root.begin({ write: name });
  await root.ok("PATCH", `${path}/a`, { n: 2 });
  await root.ok("POST", path, { _key: "later" });
  expect([(await open.ok("GET", `${path}/a`)).n, await open.count(name)]).toEqual([1, 1]);
  expect(await open.outcome("PATCH", `${path}/a`, { n: 3 })).toBe("409 1200");
  expect(await open.outcome("POST", path, { _key: "later" })).toBe("409 1200");
});

test("two transactions cannot both take one key or one unique value", async () => {
  await root.ok("POST", `/_api/index?collection=${name}`, {
    type: "persistent",
    fields: ["n"],
    unique: true,
  });
  const [first, second] = [await root.begin({ write: name }), await root.begin({ write: name })];
  await first.ok("POST", path, { _key: "b", n: 2 });
  expect(await second.outcome("POST", path, { _key: "b", n: 3 })).toBe("409 1200");
  expect(await second.outcome("POST", path, { n: 2 })).toBe("409 1200");
  expect(await root.outcome("POST", path, { n: 2 })).toBe("409 1200");
  await first.commit();
  expect(await second.outcome("POST", path, { n: 2 })).toBe("409 1200");
  expect(await root.outcome("POST", path, { n: 2 })).toBe("409 1210");
});

test("two documents may swap unique values", async () => {
  await root.ok("POST", `/_api/index?collection=${name}`, {
    type: "persistent",
    fields: ["n"],
    unique: true,
  });
  await root.ok("POST", path, { _key: "b", n: 2 });
  const open = await root.begin({ write: name });
  for (const [key, n] of [
    ["a", 0],
    ["b", 1],
    ["a", 2],
  ])
    await open.ok("PATCH", `${path}/${key}`, { n });
  expect(await open.commit()).toBe("200");
  expect(await root.ok("PUT", `${path}?onlyget=true`, ["a", "b"])).toMatchObject([{ n: 2 }, { n: 1 }]);
});

test("an exclusive transaction keeps writers waiting, but not readers", async () => {
  const open = await root.begin({ exclusive: name });
  const impatient = { collections: { write: name }, lockTimeout: 0.01 };
  const waiting = root.ok("PATCH", `${path}/a?returnNew=true`, { second: true });
  expect(await root.outcome("POST", "/_api/transaction/begin", impatient)).toBe("409 18");
  await open.ok("PATCH", `${path}/a`, { first: true });
  expect(await root.count(name)).toBe(1);
  await open.commit();
  expect((await waiting).new).toMatchObject({ first: true, second: true });
});

test("its size is limited", async () => {
  const open = await root.begin({ write: name }, { maxTransactionSize: 1000 });
  expect(await open.outcome("POST", path, { text: "x".repeat(1000) })).toBe("500 32");
});

test("it answers to no other user", async () => {
  const open = await root.begin({ write: name });
  const other = await root.user("other", { _system: "rw" });
  expect(await other.with({ "x-arango-trx-id": open.id }).outcome("GET", `${path}/a`)).toBe("404 1655");
  expect(await other.outcome("PUT", `/_api/transaction/${open.id}`)).toBe("404 1655");
  expect((await other.ok("GET", "/_api/transaction")).transactions).toEqual([]);
});

test("it is aborted after a minute of idleness", async () => {
  const open = await root.begin({ write: name });
  await open.ok("PATCH", `${path}/a`, { n: 2 });
  vi.setSystemTime(Date.now() + 61_000);
  const status = async () => (await root.ok("GET", `/_api/transaction/${open.id}`)).result.status;
  await expect.poll(status, { timeout: 30_000 }).toBe("aborted");
  expect((await root.ok("PATCH", `${path}/a?returnOld=true`, {})).old.n).toBe(1);
});
