import { writeFileSync } from "node:fs";
import { generate } from "selfsigned";
import { signIn as databaseSignIn } from "@/lib/server/arango/sign-in";
import { jsonAnswer } from "@/testing/proxy";
import { externalServer } from "./support/edgewise";
import { serverActions } from "./support/server-actions";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

// Local proxies before the engine stand in for the ways that a real server is deployed.
test.skip(Boolean(externalServer), "The proxies are put before the embedded engine only.");

const MADE = ["notes"];
const openNotes = async (page, origin, db) => {
  await page.goto(`${origin}/db/${db.database}`);
  await expect(page.getByRole("main").getByRole("rowheader")).toHaveText(MADE);
};

async function withVersion(forward, change) {
  const reply = JSON.parse(String((await forward()).body));
  return jsonAnswer({ ...reply, ...change });
}

test.beforeEach(({ db }) => db.request("POST", "/_api/collection", { body: { name: MADE[0] } }));

test("another coordinator takes over, but a write that may have arrived is not sent again", async ({
  signedOutPage: page,
  edgewise,
  db,
  proxyBefore,
  startEdgewise,
}) => {
  let writes = 0;
  const losesRepliesToWrites = async ({ method, path, forward }) => {
    const answer = await forward();
    if (method !== "POST" || !path.endsWith("/_api/user")) return answer;
    writes++;
  };
  const coordinators = [];
  for (let count = 0; count < 3; count++)
    coordinators.push(await proxyBefore(edgewise.databaseUrl, losesRepliesToWrites));
  const dashboard = await startEdgewise({ ARANGO_URL: coordinators.map(({ url }) => url).join(",") });
  await signIn(page, edgewise.root, dashboard.url);
  coordinators[0].close();
  await openNotes(page, dashboard.url, db);

  await page.getByRole("link", { name: "Users" }).click();
  await page.getByRole("button", { name: "New user" }).click();
  await page.getByLabel("Username").fill(db.database);
  await page.getByLabel("Password").fill("secret");
  await page.getByRole("button", { name: "Create user" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("check whether it was saved");
  expect(writes).toBe(1);
  await db.request("DELETE", `/_api/user/${db.database}`);
});

test("TLS works with a private authority, and says so when it is not trusted", async ({
  signedOutPage: page,
  edgewise,
  db,
  cli,
  proxyBefore,
  startEdgewise,
}, testInfo) => {
  const authority = await generate([{ name: "commonName", value: "Test authority" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "basicConstraints", cA: true }],
  });
  const server = await generate([{ name: "commonName", value: "127.0.0.1" }], {
    keyType: "ec",
    algorithm: "sha256",
    ca: { key: authority.private, cert: authority.cert },
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }],
  });
  const ARANGO_CA_FILE = testInfo.outputPath("authority.pem");
  writeFileSync(ARANGO_CA_FILE, authority.cert);
  const { url } = await proxyBefore(edgewise.databaseUrl, undefined, {
    key: server.private,
    cert: server.cert,
  });

  const dashboard = await startEdgewise({ ARANGO_URL: url, ARANGO_CA_FILE });
  await signIn(page, edgewise.root, dashboard.url);
  await openNotes(page, dashboard.url, db);

  const command = ["import", "--file", "-", "--type", "jsonl", "--collection", "notes"];
  command.push("--server.endpoint", url.replace("https", "ssl"));
  expect(await cli(command, { input: "{}" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not trusted"),
  });
  expect(await cli(command, { input: "{}", env: { ARANGO_CA_FILE } })).toMatchObject({ status: 0 });
});

test("a server with authentication off lets anyone in, and one that is too old is named", async ({
  signedOutPage: page,
  edgewise,
  db,
  proxyBefore,
  startEdgewise,
}) => {
  const token = await databaseSignIn([edgewise.databaseUrl], edgewise.root);
  let version = "3.10.14";
  const { url } = await proxyBefore(edgewise.databaseUrl, async ({ path, headers, forward }) => {
    // From 3.12.6 such a server hands out this token; before, it refuses a name that it does not know.
    if (path === "/_open/auth")
      return version === "3.12.6" ? jsonAnswer({ jwt: "invalid" }) : jsonAnswer({}, 401);
    headers.authorization = `bearer ${token.value}`;
    return path.includes("/_api/version") ? withVersion(forward, { version }) : forward();
  });
  const dashboard = await startEdgewise({ ARANGO_URL: url });
  await page.goto(`${dashboard.url}/login`);
  await page.getByLabel("Username").fill("anyone");
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page.locator("form").getByRole("alert")).toHaveText(
    "This server runs ArangoDB 3.10.14. Edgewise needs 3.11 or later.",
  );
  for (version of ["3.11.14", "3.12.6"]) {
    await page.context().clearCookies();
    await signIn(page, { username: "anyone", password: "" }, dashboard.url);
    await openNotes(page, dashboard.url, db);
  }
});

test("on a cluster, monitoring shows servers and shards, and leaves out figures that are not reported", async ({
  signedOutPage: page,
  edgewise,
  db,
  proxyBefore,
  startEdgewise,
}) => {
  // In the shapes that the API descriptions give.
  const Health = {
    "AGNT-1": { Role: "Agent", Status: "GOOD", Endpoint: "tcp://agent:8531", Leading: true },
    "CRDN-1": { Role: "Coordinator", Status: "GOOD", ShortName: "Coordinator0001", Version: "4.0.0" },
    "PRMR-1": { Role: "DBServer", Status: "GOOD", ShortName: "DBServer0001", Version: "4.0.0" },
    "PRMR-2": { Role: "DBServer", Status: "FAILED", ShortName: "DBServer0002" },
  };
  const { url } = await proxyBefore(edgewise.databaseUrl, async ({ path, forward }) => {
    if (path.includes("/_api/version"))
      return withVersion(forward, { version: "4.0.0", details: { role: "COORDINATOR" } });
    if (path.includes("/cluster/health")) return jsonAnswer({ Health });
    if (path.includes("/shards")) return jsonAnswer({ shards: { s101: ["PRMR-1", "PRMR-2"] } });
    if (path.includes("/metrics"))
      return { status: 200, body: "arangodb_process_statistics_number_of_threads 48\n" };
    return forward();
  });
  const dashboard = await startEdgewise({ ARANGO_URL: url });
  await signIn(page, edgewise.root, dashboard.url);
  await page.goto(`${dashboard.url}/db/${db.database}/monitoring`);
  const cells = (region, row) =>
    page.getByRole("region", { name: region }).getByRole("row", { name: row }).getByRole("cell");
  await expect(cells("Servers", "DBServer0002")).toHaveText([
    "DBServer0002",
    "DB-Server",
    "FAILED",
    "–",
    "–",
  ]);
  await expect(cells("Shards", "s101")).toHaveText(["notes", "s101", "DBServer0001", "DBServer0002"]);
  await expect(page.getByRole("figure")).toHaveText(["Threads48"]);
});

test("two dashboards with one secret serve one database behind a proxy", async ({
  signedOutPage: page,
  edgewise,
  db,
  proxyBefore,
  startEdgewise,
  createUser,
}) => {
  const variables = {
    ARANGO_URL: edgewise.databaseUrl,
    AUTH_SECRET: "a secret that both dashboards are given",
  };
  const dashboards = await Promise.all([startEdgewise(variables), startEdgewise(variables)]);
  let turn = 0;
  const { url } = await proxyBefore(() => dashboards[turn++ % 2].url);
  const user = await createUser("ro");
  await signIn(page, user, url);
  await openNotes(page, url, db);
  const standing = () =>
    Promise.all(dashboards.map(async ({ url }) => (await page.request.post(`${url}/api/session`)).status()));
  expect(await standing()).toEqual([200, 200]);

  // Neither dashboard is told of this; each finds it out from the database.
  await db.request("PATCH", `/_api/user/${user.username}`, { body: { active: false } });
  await expect.poll(standing, { timeout: 60_000 }).toEqual([401, 401]);
});

test("a dashboard that is too busy says so at once, signs nobody out in name only, and recovers", async ({
  signedOutPage: page,
  newPage,
  edgewise,
  db,
  proxyBefore,
  startEdgewise,
}) => {
  let held = 0;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const { url } = await proxyBefore(edgewise.databaseUrl, async ({ path, forward }) => {
    if (path === "/_db/slow/_api/gharial") held++;
    if (path.startsWith("/_db/slow/")) await released;
    return forward();
  });
  const dashboard = await startEdgewise({ ARANGO_URL: url, EDGEWISE_MAX_REQUESTS: "10" });
  await signIn(page, edgewise.root, dashboard.url);
  await openNotes(page, dashboard.url, db);
  const newcomer = await newPage();
  await newcomer.goto(`${dashboard.url}/login`);
  await newcomer.getByLabel("Username").fill("root");
  await page.waitForLoadState("networkidle");

  const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  const ask = () => fetch(`${dashboard.url}/api/db/slow/outline`, { method: "POST", headers: { cookie } });
  const waiting = Array.from({ length: 5 }, ask);
  await expect.poll(() => held).toBe(5);
  await newcomer.getByRole("button", { name: "Sign in" }).click();
  await expect(newcomer.getByText("Edgewise is too busy.")).toBeVisible();
  waiting.push(...Array.from({ length: 5 }, ask));
  await expect.poll(() => held).toBe(10);
  expect((await ask()).status).toBe(503);
  const statusOf = async (path, body?, headers = {}) => {
    const init = {
      method: body ? "POST" : "GET",
      headers: { cookie, ...headers },
      body: JSON.stringify(body),
    };
    return (await fetch(dashboard.url + path, init)).status;
  };
  const script = await page.locator("script[src]").first().getAttribute("src");
  const kill = serverActions().find(({ name }) => name === "killQuery")!;
  expect({
    health: await statusOf("/healthz"),
    script: await statusOf(script),
    icon: await statusOf("/icon.svg?1"),
    renewal: await statusOf("/api/session?renew", {}),
    cancel: await statusOf(`/api/db/${db.database}/import/cancel`, { runId: "abcdefgh" }),
    close: await statusOf(`/api/db/${db.database}/console/close`, { cursor: "1" }),
    kill: await statusOf(`/db/${db.database}/monitoring`, ['{"id":"1"}'], { "next-action": kill.id }),
    monitoringPage: await statusOf(`/db/${db.database}/monitoring`),
  }).toEqual({
    health: 200,
    script: 200,
    icon: 200,
    renewal: 200,
    cancel: 200,
    close: 200,
    kill: 200,
    monitoringPage: 503,
  });
  await page.getByRole("button", { name: "Account: root" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page.getByText("Edgewise is too busy.")).toBeVisible();
  await expect(page).toHaveURL(`${dashboard.url}/db/${db.database}`);

  release();
  await Promise.all(waiting);
  await openNotes(page, dashboard.url, db);
});

test("behind a proxy with TLS the cookie is secure, and Next still reaches its own port", async ({
  newPage,
  edgewise,
}) => {
  for (const protocol of ["https", "http"]) {
    const page = await newPage();
    await page.setExtraHTTPHeaders({ "x-forwarded-proto": protocol });
    await signIn(page, edgewise.root, edgewise.url);
    const cookie = (await page.context().cookies()).find(({ name }) => name === "edgewise.session");
    expect(cookie).toMatchObject({ secure: protocol === "https", httpOnly: true });
  }
  expect(edgewise.output).not.toContain("failed to get redirect response");
});
