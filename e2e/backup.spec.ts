import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import type { Connection } from "@/lib/server/arango/connection";
import { externalServer } from "@/testing/external-server";
import { storedIn } from "@/testing/stored-in";
import { startCommand } from "./support/command";
import { expect, test, uniqueName } from "./support/test";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const keysIn = async (db: Connection) => (await storedIn(db)).map(({ _key }) => _key);
const add = (db: Connection, _key: string) => db.request("POST", "/_api/document/rows", { body: { _key } });

test.beforeEach(async ({ db }) => {
  await db.request("POST", "/_api/collection", { body: { name: "rows" } });
  await add(db, "old");
});

/** Until the page is hydrated, a button does nothing. */
async function openDialog(page: Page, opener: ReturnType<Page["locator"]>) {
  await expect(async () => {
    await opener.click();
    await expect(page.getByRole("dialog")).toBeVisible({ timeout: 1000 });
  }).toPass();
}

async function download(page: Page, label: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, label).click()]);
  return { name: file.suggestedFilename(), mimeType: "", buffer: readFileSync(await file.path()) };
}

test("a killed restore is announced, the wizard finishes it, and its safety copy is put back", async ({
  page,
  db,
  cli,
  edgewise,
  proxyBefore,
}) => {
  const dump = test.info().outputPath("dump");
  await cli(["export", "--type", "dump", "--output", dump]);
  await add(db, "new");
  const proxy = await proxyBefore(edgewise.databaseUrl, ({ path, forward }) => {
    if (!path.includes("isRestore")) return forward();
    command.signal("SIGKILL");
  });
  const { username, password } = edgewise.root;
  const server = Object.entries({ endpoint: proxy.url, username, password, database: db.database });
  const command = startCommand(
    ["import", dump, "--overwrite", ...server.flatMap(([name, value]) => [`--server.${name}`, value])],
    { env: { EDGEWISE_DATA_DIR: edgewise.dataDir } },
  );
  expect((await command.ended).stderr).toContain(`is saved in ${edgewise.dataDir}`);

  await page.goto(`/db/${db.database}/import`);
  await expect(page.getByText(/The restore of the backup of .* has not finished/)).toBeVisible();
  await page.locator("input[webkitdirectory]").setInputFiles(dump);
  await button(page, "Import now").click();
  await expect(page.getByRole("heading", { name: "The restore is done" })).toBeVisible();
  expect(await keysIn(db)).toEqual(["old"]);

  await button(page, "Import more").click();
  const copies = page.getByRole("list", { name: "Safety copies" }).getByRole("listitem");
  await expect(copies).toContainText(["Half restored", "1 collection"]);
  await expect(page.getByText("has not finished")).toBeHidden();
  await copies.last().getByRole("button", { name: "Put back" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Put back" }).click();
  await expect(button(page, "Done")).toBeVisible();
  await button(page, "Done").click();
  expect(await keysIn(db)).toEqual(["new", "old"]);

  await expect(copies).toHaveCount(3);
  await copies.first().getByRole("button", { name: "Delete" }).click();
  await button(page, "Delete safety copy").click();
  await expect(copies).toHaveCount(2);
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, "Download").last().click()]);
  expect(readFileSync(await file.path()).includes("safety-copy.json")).toBe(true);
});

test("a database is copied from the page and by the command", async ({ page, db, cli }) => {
  const [byPage, byCommand] = [uniqueName("edgewise_test"), uniqueName("edgewise_test")];
  await page.goto(`/db/${db.database}/databases`);
  await openDialog(page, page.getByRole("row", { name: db.database }).getByRole("button", { name: "Copy" }));
  await page.getByLabel("Name of the copy").fill(byPage);
  await button(page, "Copy database").click();
  await button(page, "Done").click();
  await expect(page.getByRole("row", { name: byPage })).toBeVisible();
  expect(await cli(["copy-database", byPage, byCommand])).toMatchObject({ status: 0 });
  expect(await keysIn(db.use(byCommand))).toEqual(["old"]);
  for (const name of [byPage, byCommand]) await db.use("_system").request("DELETE", `/_api/database/${name}`);
});

test("all databases are backed up with their users, and restored in the wizard", async ({
  page,
  db,
  createUser,
}) => {
  test.skip(Boolean(externalServer), "It would restore every database of that server.");
  const { username } = await createUser("ro");
  await page.goto(`/db/${db.database}/databases`);
  await openDialog(page, button(page, "Back up all"));
  await page.getByLabel("Include users").check();
  const archive = await download(page, "Download");
  await add(db, "new");
  await db.use("_system").request("DELETE", `/_api/user/${username}`);

  await page.getByRole("link", { name: "Import and export" }).click();
  await page.locator("input[type=file]").first().setInputFiles(archive);
  await expect(page.getByLabel("This is a backup of all databases")).toBeChecked();
  await page.getByLabel("Replace collections").check();
  await button(page, "Import now").click();
  await page.getByLabel("Type “all databases”").fill("all databases");
  await button(page, "Save and replace").click();
  await expect(page.getByRole("heading", { name: "The restore is done" })).toBeVisible({ timeout: 20_000 });
  await expect(page.getByText(`Set one for each new user: ${username}.`)).toBeVisible();
  expect(await keysIn(db)).toEqual(["old"]);
});
