import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runCommand } from "./support/command";
import { Edgewise, externalServer } from "./support/edgewise";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

const project = path.resolve(import.meta.dirname, "..");

test("the packed file holds no secret, and serves the main job from elsewhere", async ({
  signedOutPage: page,
}) => {
  test.skip(Boolean(externalServer), "ARANGO_URL is set");
  const folder = mkdtempSync(path.join(tmpdir(), "edgewise-package-"));
  const edgewise = await Edgewise.prepare();
  try {
    const run = (program: string, cwd: string, ...args: string[]) =>
      execFileSync(program, args, { cwd, stdio: "pipe" });
    run("npm", project, "pack", "--ignore-scripts", "--pack-destination", folder, "--loglevel", "error");
    // Its one dependency is lent from here, as fetching and compiling it may take minutes.
    const sqlite = path.join(project, "node_modules/better-sqlite3");
    const [packed] = readdirSync(folder);
    writeFileSync(path.join(folder, "package.json"), "{}");
    run("npm", folder, "install", "--offline", "--ignore-scripts", "--no-audit", sqlite, `./${packed}`);
    const installed = path.join(folder, "node_modules/edgewise");
    const files = (readdirSync(installed, { recursive: true }) as string[]).filter((file) =>
      statSync(path.join(installed, file)).isFile(),
    );
    expect(files.filter((file) => !file.startsWith("dist/")).sort()).toEqual(
      expect.arrayContaining(["LICENSE", "bin/edgewise.js", "package.json"]),
    );
    expect(
      files.filter((file) => /(^|\/)(\.env|\.edgewise|auth-secret|\.npmrc)|\.(pem|key|sqlite)$/.test(file)),
    ).toEqual([]);
    const read = (file: string) => JSON.parse(readFileSync(path.join(installed, file), "utf8"));
    expect(read("dist/dashboard/.next/server/server-reference-manifest.json").encryptionKey).toMatch(/^A+=$/);

    const { dependencies, version } = read("package.json");
    expect(Object.keys(dependencies)).toEqual(["better-sqlite3"]);
    edgewise.bin = path.join(folder, "node_modules/.bin/edgewise");
    expect((await runCommand(["--help"], { bin: edgewise.bin })).stdout).toContain("serve");
    expect((await runCommand(["--version"], { bin: edgewise.bin })).stdout).toBe(`${version}\n`);

    await edgewise.start();
    await signIn(page, edgewise.root, edgewise.url);
    const explore = `${edgewise.url}/db/sample/graphs/social/explore?start=female/alice&depth=2&direction=outbound`;
    await page.goto(explore);
    await expect(page.getByRole("status")).toContainText("4 vertices · 4 edges");
    const server = [
      "--server.endpoint",
      edgewise.databaseUrl,
      "--server.password",
      edgewise.root.password,
      "--server.database",
      "sample",
    ];
    const input = "_from,_to\nfemale/alice,female/diana\n";
    const imported = await runCommand(["import", "-", "--collection", "relation", ...server], {
      bin: edgewise.bin,
      input,
    });
    expect(imported.status).toBe(0);
    await page.goto(explore);
    await expect(page.getByRole("status")).toContainText("4 vertices · 5 edges");
  } finally {
    await edgewise.dispose();
    rmSync(folder, { recursive: true, force: true });
  }
});
