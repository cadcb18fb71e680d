import { createLibrary, stored } from "@/testing/library";
import { button, field, openDocument } from "./support/editing";
import { expect, test } from "./support/test";

async function givePreset(page, database, user, role, graph?: string) {
  await page.goto(`/db/${database}/users?user=${user.username}`);
  await page.getByRole("button", { name: `Preset for ${database}` }).click();
  if (graph) await page.getByLabel("Applies to").selectOption(graph);
  await page.getByRole("dialog").getByRole("radio", { name: role }).check();
  await button(page, "Apply preset").click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

test.beforeEach(({ db }) => createLibrary(db));

const PRESETS = [
  { role: "Viewer", saving: "refused", comments: false, models: false },
  { role: "Contributor", saving: "proposed", comments: true, models: false },
  { role: "Editor", saving: "written", comments: true, models: false },
  { role: "Administrator", saving: "written", comments: true, models: true },
];

for (const { role, saving, comments, models } of PRESETS) {
  test(`the ${role} preset allows what it should, and says why not for the rest`, async ({
    page,
    db,
    createUser,
  }) => {
    const user = await createUser("none");
    await givePreset(page, db.database, user, role);
    await expect(button(page, `Preset for ${db.database}: ${role}`)).toBeVisible();

    const theirs = await user.openPage();
    await theirs.goto("/");
    await expect(theirs).toHaveURL(`/db/${db.database}`);
    if (models) await expect(theirs.getByRole("link", { name: "New graph" })).toBeVisible();
    else
      await expect(button(theirs, "New graph")).toHaveAccessibleDescription(/needs the right to administer/);

    await openDocument(theirs, db, "books/emma");
    if (saving === "refused") {
      await expect(button(theirs, "Save")).toHaveAccessibleDescription(
        "You may read books but not change it.",
      );
    } else {
      await field(theirs, "year").fill("1816");
      await button(theirs, "Save").click();
    }
    if (saving === "proposed") {
      await field(theirs, "Name of the proposal").fill("Dates");
      await button(theirs, "Propose").click();
      await expect(theirs.getByText("Added to “Dates”")).toBeVisible();
    }
    await expect
      .poll(async () => (await stored(db, "books/emma")).year)
      .toBe(saving === "written" ? 1816 : 1815);

    // What the screens offer is a courtesy; these show that the database holds each user to the same.
    const allowed = (path, body = {}) =>
      user.db.request("POST", path, { body }).then(
        () => true,
        (error) => (error.status === 403 ? false : error),
      );
    expect(await allowed("/_api/document/books", { title: "Sanditon" })).toBe(saving === "written");
    expect(await allowed("/_api/document/edgewise_comments")).toBe(comments);
    expect(await allowed("/_api/document/edgewise_settings")).toBe(models);
    expect(await allowed("/_api/collection", { name: "shelves" })).toBe(models);

    await theirs.goto(`/db/${db.database}/databases`);
    await expect(theirs.getByText("This page is for the server's administrators.")).toBeVisible();
  });
}

test("a preset for one graph opens that graph and nothing else", async ({ page, db, createUser }) => {
  await db.request("POST", "/_api/collection", { body: { name: "salaries" } });
  const user = await createUser("none");
  await givePreset(page, db.database, user, "Editor", "library");
  const theirs = await user.openPage();
  await theirs.goto("/");
  await expect(theirs.getByRole("main").getByRole("link", { name: "books" })).toBeVisible();
  await expect(theirs.getByRole("link", { name: "salaries" })).toHaveCount(0);
  await user.db.request("POST", "/_api/document/books", { body: { title: "Sanditon" } });
  await expect(user.db.request("GET", "/_api/collection/salaries/count")).rejects.toMatchObject({
    status: 403,
  });
});

test("the Editor preset says what a cluster keeps from it in a SmartGraph", async ({
  page,
  db,
  createUser,
}) => {
  const options = { smartGraphAttribute: "region", numberOfShards: 3 };
  await db.request("POST", "/_api/gharial", { body: { name: "trade", isSmart: true, options } });
  const user = await createUser("none");
  await page.goto(`/db/${db.database}/users?user=${user.username}`);
  await page.getByRole("button", { name: `Preset for ${db.database}` }).click();
  await page.getByRole("radio", { name: "Editor" }).check();
  const warning = page.getByText("In a cluster, an Editor cannot change the edges of trade");
  await expect(warning).toBeVisible();
  await page.getByLabel("Applies to").selectOption("library");
  await expect(warning).toBeHidden();
});
