import { expect, onTestFinished, test } from "vitest";
import { jsonAnswer, startProxy, type Exchange } from "@/testing/proxy";
import { cannedServer } from "@/testing/replies/canned-server";
import { Connection } from "./connection";
import { withDriver } from "./driver";

/** A server that echoes each request's token, but never answers /slow. */
async function echoServer() {
  const seen: Exchange[] = [];
  const server = await startProxy("", (exchange) => {
    seen.push(exchange);
    return exchange.path.endsWith("/slow")
      ? new Promise(() => {})
      : Promise.resolve(jsonAnswer(exchange.headers.authorization));
  });
  onTestFinished(server.close);
  const as = (user: string) =>
    new Connection({ urls: [`${server.url}/`], database: "a b", user, token: () => user });
  return { seen, as };
}

test("slow requests hold up no other, and an abort ends only its own", async () => {
  const { seen, as } = await echoServer();
  const aborts = Array.from({ length: 8 }, () => new AbortController());
  const outcomes: unknown[] = [];
  for (const { signal } of aborts)
    as("ada")
      .request("POST", "/slow", { signal })
      .catch((reason) => outcomes.push(reason));
  await expect.poll(() => seen.length).toBe(8);
  aborts[3]!.abort("fourth");
  expect(await as("bob").request("GET", "/quick")).toBe("bearer bob");
  expect(outcomes).toEqual(["fourth"]);
});

test("a request that is aborted while its driver starts is not sent", async () => {
  const { seen, as } = await echoServer();
  const abort = new AbortController();
  const write = as("ada").request("POST", "/write", { signal: abort.signal });
  queueMicrotask(() => abort.abort("early"));
  await expect(write).rejects.toBe("early");
  await as("ada").request("GET", "/quick");
  expect(seen.map(({ path }) => path)).toEqual(["/_db/a%20b/quick"]);
});

test("each request carries its own user's token, and its length", async () => {
  const { seen, as } = await echoServer();
  for (const round of ["first", "second"]) {
    const users = Array.from({ length: 20 }, (_, index) => round + index);
    const echoes = await Promise.all(users.map((user) => as(user).request("POST", "/quick", { body: "é" })));
    expect(echoes).toEqual(users.map((user) => `bearer ${user}`));
  }
  expect(new Set(seen.map(({ headers }) => headers["content-length"]))).toEqual(new Set(["4"]));
});

test("a driver is used again", async () => {
  const borrow = () => withDriver("http://127.0.0.1/", undefined, async (driver) => driver);
  expect(await borrow()).toBe(await borrow());
});

test("a redirection is named and not followed", async () => {
  const asked: string[] = [];
  const db = await cannedServer((_, path) => {
    asked.push(path);
    return { status: 307, headers: { location: "/elsewhere" }, body: "" };
  });
  await expect(db.request("POST", "/_api/cursor", { body: {} })).rejects.toThrow("redirects to /elsewhere");
  expect(asked).toEqual(["/_api/cursor"]);
});

test("the page of a gateway that fails is an error with its status", async () => {
  const db = await cannedServer(() => ({
    status: 502,
    headers: { "content-type": "text/html" },
    body: "<h1>",
  }));
  await expect(db.request("GET", "/_api/version")).rejects.toMatchObject({
    status: 502,
    message: "Bad Gateway",
  });
});
