import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import path from "node:path";
import { aql } from "@/lib/domain/aql/aql";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { runCommand, startCommand } from "./support/command";
import { dashboardPid } from "./support/dashboard-process";
import { Edgewise, externalServer } from "./support/edgewise";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

const answers = (url: string) => fetch(url).then(Boolean, () => false);

test("--help lists the commands, --version gives a number, and a wrong command fails", async () => {
  const help = await runCommand(["--help"]);
  expect(help.status).toBe(0);
  for (const command of ["serve", "engine", "import", "export", "example"])
    expect(help.stdout).toContain(command);
  expect((await runCommand(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(await runCommand(["serv"])).toMatchObject({ status: 1, stderr: expect.stringContaining("serve") });
});

test.describe("with the embedded engine", () => {
  test.skip(Boolean(externalServer), "ARANGO_URL is set");

  test("the first start shows root's password, once, and Ctrl-C stops everything", async ({
    startEdgewise,
    signedOutPage: page,
  }) => {
    const edgewise = await startEdgewise({ EDGEWISE_ROOT_PASSWORD: "", EDGEWISE_LOG_LEVEL: "warn" });
    const root = { username: "root", password: /Password: (\S+)/.exec(edgewise.output)![1] };
    expect(edgewise.output).toContain(edgewise.url);
    await signIn(page, root, edgewise.url);
    const sample = await edgewise.connect("sample", root);
    expect((await listGraphs(sample)).map(({ name }) => name)).toEqual(["kitchen", "social"]);

    expect(await edgewise.stop()).toMatchObject({ status: 0, stderr: "" });
    expect([await answers(edgewise.url), await answers(edgewise.databaseUrl)]).toEqual([false, false]);
    expect(readdirSync(edgewise.dataDir)).not.toContain("first-start.json");

    await edgewise.start();
    expect(edgewise.output.split(root.password)).toHaveLength(2);
    await page.reload();
    await expect(page).toHaveURL(/\/db\//);
  });

  test("a first start that was cut short is finished by the next", async ({ startEdgewise }) => {
    const edgewise = await startEdgewise();
    const sample = await edgewise.connect("sample");
    const dishes = await countDocuments(sample, "dishes");
    await sample.query(aql`FOR dish IN dishes FILTER dish.course == "main" REMOVE dish IN dishes`);
    await sample.request("DELETE", "/_api/gharial/social", { search: { dropCollections: true } });
    await edgewise.stop("SIGKILL");
    expect([await answers(edgewise.url), await answers(edgewise.databaseUrl)]).toEqual([false, false]);

    const note = path.join(edgewise.dataDir, "first-start.json");
    writeFileSync(note, JSON.stringify({ version: 1, generatedPassword: edgewise.root.password }));
    await edgewise.start();
    expect(await countDocuments(sample, "dishes")).toBe(dishes);
    expect(await countDocuments(sample, "relation")).toBe(4);
    expect(edgewise.output).toContain(`Password: ${edgewise.root.password}`);
    expect(existsSync(note)).toBe(false);
  });

  test("an engine that dies is started again, with what it had acknowledged", async ({ edgewise, db }) => {
    await db.request("POST", "/_api/collection", { body: { name: "notes" } });
    await db.request("POST", "/_api/document/notes", { body: { _key: "kept" } });
    await edgewise.killEngine(() => expect.poll(() => answers(edgewise.databaseUrl)).toBe(false));
    expect(await db.query(aql`FOR note IN notes RETURN note._key`)).toEqual(["kept"]);
  });

  test("a dashboard that dies is started again, and keeps its sessions", async ({ edgewise, page, db }) => {
    test.skip(!existsSync("/proc/self/status"), "Its process is found through /proc.");
    process.kill(Number(dashboardPid(edgewise)), "SIGKILL");
    await expect
      .poll(() => edgewise.output, { timeout: 30_000 })
      .toContain(`Edgewise is back at ${edgewise.url}`);
    expect((await page.request.post(`/api/db/${db.database}/outline`)).status()).toBe(200);
  });

  test("a taken port or data folder gets one line that says what to set", async ({ edgewise }) => {
    const squatter = createServer().listen(0, "127.0.0.1");
    await once(squatter, "listening");
    const taken = String((squatter.address() as AddressInfo).port);
    const other = await Edgewise.prepare();
    const clashes = { PORT: taken, EDGEWISE_ENGINE_PORT: taken, EDGEWISE_DATA_DIR: edgewise.dataDir };
    for (const [name, value] of [...Object.entries(clashes), ["PORT", "http"]]) {
      const { status, stderr } = await runCommand(["serve"], { env: { ...other.variables, [name]: value } });
      expect(status).toBe(1);
      expect(stderr).toMatch(new RegExp(`^[^\\n]*\\b${name} [^\\n]*\\n$`));
    }
    squatter.close();
    await other.dispose();
  });

  test("the engine runs alone, and root's password can be reset while it is stopped", async () => {
    const own = await Edgewise.prepare();
    const env = own.variables;
    let engine = startCommand(["engine"], { env });
    try {
      await engine.printed(/The engine is at/);
      expect(await countDocuments(await own.connect("sample"), "female")).toBe(2);
      expect((await runCommand(["reset-password"], { env })).stderr).toContain("Another Edgewise");
      engine.signal("SIGTERM");
      expect((await engine.ended).status).toBe(0);

      const reset = await runCommand(["reset-password"], { env: { ...env, EDGEWISE_ROOT_PASSWORD: "" } });
      engine = startCommand(["engine"], { env });
      await engine.printed(/The engine is at/);
      await expect(own.connect()).rejects.toThrow("Wrong username or password");
      await own.connect("sample", { username: "root", password: /Password: (\S+)/.exec(reset.stdout)![1] });
    } finally {
      engine.signal("SIGTERM");
      await engine.ended;
      await own.dispose();
    }
  });
});
