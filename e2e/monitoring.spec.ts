import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { externalServer } from "./support/edgewise";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

test("monitoring shows live figures and sizes, kills a query, and lists it as slow", async ({
  page,
  db,
  createUser,
}) => {
  await db.request("POST", "/_api/collection", { body: { name: "notes" } });
  await db.request("POST", "/_api/document/notes", { body: Array(1500).fill({ text: "a note" }) });
  await db.request("PUT", "/_api/query/properties", { body: { slowQueryThreshold: 0.1 } });
  const query = "FOR second IN 1..100 RETURN [SLEEP(1), @secret]";
  const running = db.query({ query, bindVars: { secret: "a bind value" } }).catch((error) => error);
  const section = (within, name) => within.getByRole("region", { name });

  const viewer = await (await createUser("ro")).openPage();
  await viewer.goto("/");
  await viewer.getByRole("link", { name: "Monitoring" }).click();
  await expect(section(viewer, "Running queries").getByRole("button", { name: "Kill" })).toBeDisabled();
  await expect(section(viewer, "Query timing")).toContainText("Only the server’s administrators");

  await page.goto(`/db/${db.database}/monitoring`);
  for (const name of [
    "Requests a second",
    "Mean latency",
    "Connections",
    "Memory",
    "Threads",
    "File descriptors",
  ])
    await expect(page.getByRole("figure", { name })).toContainText(/[1-9]/);
  await expect(page.getByRole("figure", { name: "CPU" })).toContainText(/\d%/);
  await expect(section(page, "Collection sizes").getByRole("row", { name: "notes" })).toContainText("1,500");

  await expect(section(page, "Running queries")).toContainText(query);
  await page.getByRole("button", { name: "Kill" }).click();
  expect(await running).toMatchObject({ errorNum: 1500 });
  await expect(section(page, "Slow queries")).toContainText(query);
  await expect(page.getByRole("main")).not.toContainText("a bind value");
});

test("timings reach the page, statsd and the report without bind values, and logs are structured", async ({
  signedOutPage: page,
  startEdgewise,
}, testInfo) => {
  const listener = createSocket("udp4").bind(0, "127.0.0.1");
  await once(listener, "listening");
  let received = "";
  listener.on("message", (packet) => (received += `${packet}\n`));
  const report = testInfo.outputPath("queries.jsonl");
  const edgewise = await startEdgewise({
    STATSD_HOST: "127.0.0.1",
    STATSD_PORT: String(listener.address().port),
    EDGEWISE_QUERY_REPORT: report,
  });
  await signIn(page, edgewise.root, edgewise.url);
  const query = "RETURN ASSERT(@word != 'fail', 'as asked')";
  const run = (word) =>
    page.request.post(`${edgewise.url}/api/db/_system/console/run`, { data: { query, bindVars: { word } } });
  for (const word of ["confidential", "classified"]) await expect(await run(word)).toBeOK();
  await run("fail");

  const reported = readFileSync(report, "utf8").trim().split("\n");
  const { hash } = reported.map((line) => JSON.parse(line)).find((entry) => entry.query === query);
  await expect.poll(() => received).toMatch(/^edgewise\.errors\.\w+:1\|c$/m);
  expect(received).toMatch(new RegExp(`^edgewise\\.query\\.${hash}:[\\d.]+\\|ms$`, "m"));
  expect(received).toMatch(/^edgewise\.requests_in_flight:\d+\|g$/m);

  listener.close();
  await expect(await run("with statsd dead")).toBeOK();
  await page.goto(`${edgewise.url}/db/_system/monitoring`);
  await expect(page.getByRole("row", { name: hash }).getByRole("cell")).toHaveText([
    query,
    hash,
    /^[34]$/,
    /^[01]$/,
    /\d m?s/,
    /\d m?s/,
  ]);
  expect([received, reported, edgewise.output].join()).not.toContain("confidential");
  const logged = edgewise.output.split("\n").filter((line) => line.startsWith("{"));
  expect(logged.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ level: "info", msg: "signed in", user: edgewise.root.username }),
  );
});

test("/healthz says whether the database answers", async ({ request, edgewise }) => {
  expect(await (await request.get("/healthz")).json()).toEqual({ ok: true, database: "available" });
  test.skip(Boolean(externalServer), "Only the embedded engine can be stopped.");
  await edgewise.killEngine(async () => {
    const response = await request.get("/healthz");
    expect([response.status(), await response.json()]).toEqual([
      503,
      { ok: false, database: "not answering" },
    ]);
  });
  await expect(await request.get("/healthz")).toBeOK();
});
