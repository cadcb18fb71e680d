import { expectDrawn } from "./support/explorer";
import { expect, test } from "./support/test";

test.beforeEach(async ({ db }) => {
  await db.request("POST", "/_api/gharial", {
    body: { name: "roads", edgeDefinitions: [{ collection: "links", from: ["towns"], to: ["towns"] }] },
  });
  await db.request("POST", "/_api/collection", { body: { name: "notes" } });
  await db.request("POST", "/_api/document/towns", {
    body: Array.from({ length: 1200 }, (_, n) => ({ _key: `t${n}` })),
  });
  await db.request("POST", "/_api/document/links", { body: { _from: "towns/t0", _to: "towns/t1" } });
});

test("the switcher opens a database, whose home lists graphs and collections with counts", async ({
  page,
  db,
}) => {
  await page.goto("/db/_system");
  await page.getByRole("button", { name: "Database: _system" }).click();
  await page.getByRole("menuitemradio", { name: db.database }).click();

  await expect(page.getByRole("listitem", { name: "roads" })).toContainText("1,200 vertices · 1 edge");
  await expect(page.getByRole("row").getByRole("cell")).toHaveText([
    ...["Documents", "–", "0"],
    ...["Vertices", "roads", "1,200"],
    ...["Edges", "roads", "1"],
  ]);

  await page.goto("/");
  await expect(page).toHaveURL(`/db/${db.database}`);
});

test("the palette reaches graphs, collections and actions from the keyboard", async ({ page, db }) => {
  await page.goto(`/db/${db.database}`);
  await expect(page.getByText("1,200 vertices")).toBeVisible();
  const choose = async (text) => {
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox", { name: "Go to or do anything" }).fill(text);
    await expect(page.getByRole("dialog").getByRole("option", { selected: true })).toContainText(text, {
      ignoreCase: true,
    });
    await page.keyboard.press("Enter");
    await expect(page.getByRole("combobox", { name: "Go to or do anything" })).toBeHidden();
  };

  await choose("dark");
  await expect(page.locator("html")).toHaveClass(/dark/);
  await choose("roads: model");
  await expect(page).toHaveURL(`/db/${db.database}/graphs/roads/model`);
  await choose("roads: explore");
  await expectDrawn(page, /vertices/);
  await choose("Measures");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Measures");
  await choose("Layout");
  await expect(page.getByRole("menuitem", { name: "Radial" })).toBeVisible();
  await page.keyboard.press("Escape");
  for (const title of ["New vertex", "Change password"]) {
    await choose(title);
    await expect(page.getByRole("dialog").getByRole("heading")).toHaveText(
      new RegExp(title.replace(" ", ".*")),
    );
    await page.keyboard.press("Escape");
  }
  await choose("notes");
  await expect(page).toHaveURL(`/db/${db.database}/collections/notes`);
});
