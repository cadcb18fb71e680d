import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { startCommand } from "./support/command";
import { Edgewise } from "./support/edgewise";
import { expect, test } from "./support/test";

const project = path.resolve(import.meta.dirname, "..");
/** A page is compiled when it is asked for, beside the other tests. */
const COMPILING = { timeout: 90_000 };

/** The test edits a component, so it works on a copy. */
function copyCheckout(target: string) {
  const source = readdirSync(project).filter((name) => !/^(\.|node_modules|dist|test-results)/.test(name));
  for (const name of [...source, ".gitignore", "dist/cli"])
    cpSync(path.join(project, name), path.join(target, name), { recursive: true });
  // Hard links, as Turbopack follows no symbolic link out of its root.
  execFileSync("cp", ["-Rl", path.join(project, "node_modules"), target]);
}

test("npm run dev shows an edit without a reload, signs in, and stops on Ctrl-C", async ({ browser }) => {
  test.slow();
  const checkout = test.info().outputPath("checkout");
  copyCheckout(checkout);
  const edgewise = await Edgewise.prepare();
  const dev = startCommand([], { bin: path.join(checkout, "scripts/dev.js"), env: edgewise.variables });
  const page = await browser.newPage();
  try {
    await dev.printed(/Edgewise is ready/);
    await page.goto(`${edgewise.url}/login?next=/healthz`, { waitUntil: "networkidle" });
    await page.getByLabel("Username").fill(edgewise.root.username);
    await page.getByLabel("Password", { exact: true }).fill(edgewise.root.password);

    const form = path.join(checkout, "components/shell/session/sign-in-form.tsx");
    writeFileSync(form, readFileSync(form, "utf8").replace('"Username"', '"Edited label"'));
    await expect(page.getByLabel("Edited label")).toHaveValue(edgewise.root.username, COMPILING);
    await page.getByRole("button", { name: "Sign in" }).click();
    await expect(page).toHaveURL(`${edgewise.url}/healthz`, COMPILING);

    dev.signal("SIGINT");
    expect((await dev.ended).status).toBe(0);
    await expect(fetch(edgewise.url)).rejects.toThrow();
  } finally {
    await page.close();
    dev.signal("SIGINT");
    await dev.ended;
    await edgewise.dispose();
    rmSync(checkout, { recursive: true, force: true });
  }
});
