import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { type EngineClient, rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const CURSOR = "/_api/cursor";
const NUMBERS = "FOR item IN items SORT item._key RETURN item.n";
const ENDLESS = "FOR a IN 1..1000000 FOR b IN 1..1000000 FILTER a + b < 0 RETURN a";
let db: EngineClient;

const next = async (id: string) => db.ok("POST", `${CURSOR}/${id}`);

beforeEach(async () => {
  db = await root.freshDatabase();
  await db.collection(
    "items",
    {},
    Array.from({ length: 5 }, (_, n) => ({ _key: `k${n}`, n })),
  );
});
afterEach(() => vi.useRealTimers());

describe("cursors", () => {
  test("rows come in batches, by POST or the older PUT, and then the cursor is gone", async () => {
    const first = await db.ok("POST", CURSOR, { query: NUMBERS, batchSize: 2, count: true });
    expect(first).toMatchObject({ result: [0, 1], hasMore: true, count: 5 });
    expect(await db.ok("PUT", `${CURSOR}/${first.id}`)).toMatchObject({ result: [2, 3], hasMore: true });
    expect(await next(first.id)).toMatchObject({ result: [4], hasMore: false });
    expect(await db.outcome("POST", `${CURSOR}/${first.id}`)).toBe("404 1600");
  });

  test("the latest batch can be asked for again, if that was allowed", async () => {
    const { id } = await db.ok("POST", CURSOR, {
      query: NUMBERS,
      batchSize: 3,
      options: { allowRetry: true },
    });
    expect([(await next(`${id}/2`)).result, (await next(`${id}/2`)).result]).toEqual([
      [3, 4],
      [3, 4],
    ]);
    expect(await db.outcome("POST", `${CURSOR}/${id}/1`)).toBe("404 404");
  });

  test("a cursor answers to no other user, and expires when it is left alone", async () => {
    const { id } = await db.ok("POST", CURSOR, { query: NUMBERS, batchSize: 1, ttl: 100 });
    const other = (await root.user("other", { _system: "rw" })).in(db.database);
    expect(await other.outcome("POST", `${CURSOR}/${id}`)).toBe("404 1600");
    for (const [seconds, outcome] of [
      [60, "200"],
      [60, "200"],
      [101, "404 1600"],
    ] as const) {
      vi.setSystemTime(Date.now() + seconds * 1000);
      expect(await db.outcome("POST", `${CURSOR}/${id}`)).toBe(outcome);
    }
  });

  test("a streaming cursor has no count, and reads the moment of its beginning", async () => {
    await db.collection("many", {}, Array(3000).fill({ n: 1 }));
    const query = "FOR item IN many RETURN item.n";
    const first = await db.ok("POST", CURSOR, {
      query,
      batchSize: 1500,
      count: true,
      options: { stream: true },
    });
    expect(first.count).toBeUndefined();
    await db.query("FOR item IN many UPDATE item WITH { n: 2 } IN many");
    await db.ok("PUT", "/_api/collection/many/truncate");
    expect(await next(first.id)).toMatchObject({ result: Array(1500).fill(1), hasMore: false });
  });

  test("a streaming cursor can fail late, and then its writes are not kept", async () => {
    const query = "FOR n IN 1..5000 INSERT { _key: n < 5000 ? CONCAT('new', n) : 'k0' } INTO items RETURN n";
    let answer = await db.send("POST", CURSOR, { query, options: { stream: true } });
    while (answer.body.hasMore) answer = await db.send("POST", `${CURSOR}/${answer.body.id}`);
    expect(answer.body.errorNum).toBe(1210);
    expect(await db.count("items")).toBe(5);
  });

  test("64-bit integers and __proto__ pass through bind values, writes and results", async () => {
    const value = '{"__proto__":{"n":18446744073709551615}}';
    const body = `{"query":"INSERT { value: @value } INTO items RETURN NEW.value","bindVars":{"value":${value}}}`;
    expect((await db.send("POST", CURSOR, body)).text).toContain(`"result":[${value}]`);
  });
});

describe("in a stream transaction", () => {
  test("a query sees the transaction's writes, and one that fails adds none", async () => {
    const open = await db.begin({ write: "items" });
    await open.query("FOR item IN items UPDATE item WITH { n: item.n * 2 } IN items");
    const query = "FOR key IN ['fresh', 'k0'] INSERT { _key: key } INTO items";
    expect(await open.outcome("POST", CURSOR, { query })).toBe("409 1210");
    expect([await open.query(NUMBERS), await db.query(NUMBERS)]).toEqual([
      [0, 2, 4, 6, 8],
      [0, 1, 2, 3, 4],
    ]);
    await open.commit();
    expect(await db.query(NUMBERS)).toEqual([0, 2, 4, 6, 8]);
  });

  test("a query may write only what was declared", async () => {
    const open = await db.begin({ read: "items" });
    expect(await open.outcome("POST", CURSOR, { query: "INSERT {} INTO items" })).toBe("400 1652");
  });
});

describe("side by side", () => {
  const running = async () => db.ok("GET", "/_api/query/current");

  test("a long query holds up nobody, is listed, and can be killed with its writes undone", async () => {
    const query = `LET added = (INSERT { n: @n } INTO items) ${ENDLESS}`;
    const long = db.outcome("POST", CURSOR, { query, bindVars: { n: 9 } });
    await expect
      .poll(running, { timeout: 30_000 })
      .toMatchObject([{ query, bindVars: { n: 9 }, user: "root" }]);
    await db.ok("POST", "/_api/document/items", { _key: "k5", n: 5 });
    const [{ id }] = await running();
    expect(await root.outcome("DELETE", `/_api/query/${id}`)).toBe("404 1591");
    await db.ok("DELETE", `/_api/query/${id}`);
    expect(await long).toBe("410 1500");
    expect([await running(), await db.query(NUMBERS)]).toEqual([[], [0, 1, 2, 3, 4, 5]]);
  });

  test("slow queries are kept up to a number, without bind values if so set, until cleared", async () => {
    await db.ok("PUT", "/_api/query/properties", {
      slowQueryThreshold: 0,
      maxSlowQueries: 2,
      trackBindVars: false,
    });
    for (const n of [1, 2]) await db.query(`RETURN ${n} + @secret`, { secret: 1 });
    await db.send("POST", CURSOR, { query: ENDLESS, options: { maxRuntime: 0.01 } });
    const slow = await db.ok("GET", "/_api/query/slow");
    expect(slow).toMatchObject([
      { query: "RETURN 2 + @secret", exitCode: 0 },
      { query: ENDLESS, exitCode: 1500 },
    ]);
    expect(slow[0].bindVars).toEqual({});
    await db.ok("DELETE", "/_api/query/slow");
    expect(await db.ok("GET", "/_api/query/slow")).toEqual([]);
  });

  test.each(["true", "false"])("no increment is lost with exclusive: %s", async (exclusive) => {
    const query = `FOR item IN items FILTER item._key == 'k0' LET pause = SLEEP(0.005)
      UPDATE item WITH { n: item.n + 1 + pause } IN items OPTIONS { exclusive: ${exclusive} }`;
    const outcomes = await Promise.all(
      Array.from({ length: 10 }, () => db.outcome("POST", CURSOR, { query })),
    );
    const refused = outcomes.filter((outcome) => outcome !== "201");
    expect(refused).toEqual(exclusive === "true" ? [] : refused.map(() => "409 1200"));
    expect((await db.query(NUMBERS))[0]).toBe(10 - refused.length);
  });
});

test("the older simple queries find by example, nested names included", async () => {
  await db.ok("POST", "/_api/document/items", { _key: "deep", a: { b: 1, c: 2 } });
  const simple = (kind: string, body: object) =>
    db.send("PUT", `/_api/simple/${kind}`, { collection: "items", ...body });
  expect((await simple("all", { skip: 1, limit: 3, batchSize: 2 })).body).toMatchObject({
    count: 3,
    hasMore: true,
  });
  expect((await simple("by-example", { example: { "a.b": 1 } })).body.result).toMatchObject([
    { _key: "deep" },
  ]);
  expect((await simple("first-example", { example: { n: 3 } })).body.document._key).toBe("k3");
  expect((await simple("first-example", { example: { n: 9 } })).body).toMatchObject({
    code: 404,
    errorMessage: "no match",
  });
});
