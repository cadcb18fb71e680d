import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { runQuery } from "@/lib/server/console/run-query";
import { connectAs } from "@/lib/server/session/session";
import { startProxy } from "@/testing/proxy";
import { ROOT_PASSWORD, startTestEngine, type TestEngine } from "@/testing/test-engine";
import { connect, signIn } from "./sign-in";

const ROOT = { username: "root", password: ROOT_PASSWORD };
let engine: TestEngine;
beforeAll(async () => void (engine = await startTestEngine({ sessionTimeoutSeconds: 600 })));
afterAll(() => engine.close());
beforeEach(() => void vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] }));
afterEach(() => void vi.useRealTimers());

const asDashboard = async (urls = [`${engine.url}/`]) =>
  connectAs(urls, { user: "root", token: await signIn(urls, ROOT) });

/** After each step, a request of its own gives those that the timers sent the time to be answered. */
async function wait(minutes: number) {
  for (let step = 0; step < minutes * 2; step++) {
    await vi.advanceTimersByTimeAsync(30_000);
    await (await fetch(`${engine.url}/_admin/server/availability`)).text();
  }
}

test("the dashboard's work keeps its token through a silence, and only while it runs", async () => {
  const db = await asDashboard();
  await db.whileSignedIn(async () => {
    await wait(21);
    expect(await db.query(aql`RETURN 1`)).toEqual([1]);
  });
  await wait(11);
  await expect(db.query(aql`RETURN 1`)).rejects.toMatchObject({ status: 401 });
});

test("a command signs in again after a silence of any length", async () => {
  const db = await connect([`${engine.url}/`], ROOT, "_system");
  vi.setSystemTime(Date.now() + 86_400_000);
  expect(await Promise.all([db.query(aql`RETURN 1`), db.query(aql`RETURN 2`)])).toEqual([[1], [2]]);
});

test("a streaming cursor outlives its ttl and its token while its reader is busy", async () => {
  const db = await asDashboard();
  const rows: unknown[] = [];
  for await (const { result } of db.batches(aql`FOR n IN 1..9 RETURN n`, { stream: true, batchSize: 1 })) {
    if (rows.push(...result) <= 2) await wait(12);
  }
  expect(rows).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("a server that fails on warnings does so for a user's query, and for none of Edgewise's", async () => {
  const strict = await startProxy(engine.url, ({ path, body, forward }) => {
    if (!path.endsWith("/cursor")) return forward();
    const { options, ...request } = JSON.parse(String(body));
    return forward(JSON.stringify({ ...request, options: { failOnWarning: true, ...options } }));
  });
  onTestFinished(strict.close);
  const db = await asDashboard([`${strict.url}/`]);
  const query = aql`FOR n IN [0] RETURN 1 / n`;
  expect(await db.query(query)).toEqual([null]);
  const typed = { ...query, profile: false, mayWrite: false };
  await expect(runQuery(db, typed, new AbortController().signal)).rejects.toThrow("division by zero");
});
