import { readFileSync } from "node:fs";
import { contents, createLibrary, edit, insert, ODD_NAMES, stored } from "@/testing/library";
import { button, cell, field } from "./support/editing";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createLibrary(db));

const keys = (page) => page.getByRole("row").locator("[role=gridcell]:nth-child(2)");
const addBooks = (db, length) =>
  insert(
    db,
    "books",
    Array.from({ length }, (_, n) => ({ _key: `z${10_000 + n}`, year: n, shelf: "Z" })),
  );

async function addFilter(page, attribute, comparison, value) {
  await button(page, "Filter").click();
  await field(page, "Attribute").fill(attribute);
  await field(page, "Comparison").selectOption({ label: comparison });
  await field(page, "Value").fill(value);
  await button(page, "Apply").click();
}

test("filter, order and columns are chosen, and outlive a reload", async ({ page, db }) => {
  await page.goto(`/db/${db.database}/collections/books`);
  await addFilter(page, "year", ">", "1815");
  await expect(keys(page)).toHaveText(["frankenstein", "persuasion"]);
  await button(page, "year").click();
  await button(page, "Columns").click();
  await page.getByRole("checkbox", { name: "shelf" }).uncheck();
  await page.reload();
  await expect(keys(page)).toHaveText(["persuasion", "frankenstein"]);
  await expect(page.getByRole("columnheader")).toHaveText(["", "_key", "title", "year"]);

  await button(page, "Export").click();
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: /\.csv/ }).click();
  expect(readFileSync(await (await download).path(), "utf8").match(/Emma|Frankenstein|Persuasion/g)).toEqual([
    "Persuasion",
    "Frankenstein",
  ]);

  await button(page, "Filter").click();
  await page.getByRole("radio", { name: "By example" }).click();
  await field(page, "Example").fill('{"shelf": "A"}');
  await button(page, "Apply").click();
  await expect(keys(page)).toHaveText(["persuasion"]);
  await page.getByRole("searchbox").fill("emma");
  await button(page, "Clear the filter").click();
  await expect(page.getByText("3 documents")).toBeVisible();

  await page.goto(`/db/${db.database}/collections/books?filter=[{`);
  await expect(page.getByText("The filter in this address cannot be read.")).toBeVisible();
});

test("odd names are ordinary attributes in filters", async ({ page, db }) => {
  await insert(db, "books", [
    { _key: "nested", a: { b: "x" } },
    ...ODD_NAMES.map((name, n) => ({ _key: `odd${n}`, [name]: "x" })),
  ]);
  await page.goto(`/db/${db.database}/collections/books`);
  for (const [n, name] of ODD_NAMES.entries()) {
    // Without its quotes, a.b is the nested attribute that this collection has too.
    await addFilter(page, /^$|\./.test(name) ? `"${name}"` : name, "is", "x");
    await expect(keys(page)).toHaveText([`odd${n}`]);
    await page.getByTitle("Remove this condition").click();
  }
});

test("scrolling loads every page, and draws only the rows in view", async ({ page, db }) => {
  await addBooks(db, 450);
  await page.goto(`/db/${db.database}/collections/books`);
  await expect(async () => {
    await page.getByRole("grid").press("Control+End");
    await expect(cell(page, "z10449")).toBeInViewport({ timeout: 300 });
  }).toPass({ intervals: [50] });
  expect(await page.getByRole("row").count()).toBeLessThan(60);
  await page.keyboard.press("Enter");
  await expect(field(page, "year")).toHaveValue("449");
});

test("a cell is edited in place, beside someone else's change, and undone", async ({ page, db }) => {
  await edit(db, "books/emma", { summary: "Long. ".repeat(100) });
  await page.goto(`/db/${db.database}/collections/books`);
  await cell(page, "1815").dblclick();
  await field(page, "year").fill("soon");
  await page.keyboard.press("Enter");
  await expect(field(page, "year")).toHaveAccessibleDescription(/Enter a number/);
  await cell(page, "Persuasion").click();
  await expect(field(page, "year")).toBeFocused();
  await edit(db, "books/emma", { shelf: "C" });
  await field(page, "year").fill("1816");
  await page.keyboard.press("Enter");
  await expect(cell(page, "1816")).toBeVisible();
  await expect(page.getByText("Saved Emma")).toBeVisible();
  expect(await stored(db, "books/emma")).toMatchObject({
    year: 1816,
    shelf: "C",
    summary: "Long. ".repeat(100),
  });
  await button(page, "Undo").click();
  await expect(cell(page, "1815")).toBeVisible();
});

test("a cell's edit reloads the rows only if it can move them", async ({ page, db }) => {
  await addBooks(db, 150);
  await page.goto(`/db/${db.database}/collections/books?sort=year&order=desc`);
  await expect(page.getByText("153 documents")).toBeVisible();
  await expect(keys(page).first()).toHaveText("frankenstein");
  const asked = [];
  page.on("request", (request) =>
    asked.push(/\/api\/db\/[^/]+\/(?!live\/poll)(.+)/.exec(request.url())?.[1]),
  );
  async function change(attribute, from, to) {
    await cell(page, from).dblclick();
    await field(page, attribute).fill(to);
    await page.keyboard.press("Enter");
    await expect(cell(page, to)).toBeVisible();
  }
  await change("title", "Emma", "Emma!");
  await expect.poll(() => asked.filter(Boolean)).toEqual(["documents/shape"]);
  await change("year", "1815", "1900");
  await expect(keys(page).first()).toHaveText("emma");
  expect(asked.filter((route) => route?.startsWith("table/"))).toEqual(["table/page"]);
});

test("selected rows get an attribute, lose one, and are deleted with their edges", async ({ page, db }) => {
  await page.goto(`/db/${db.database}/collections/books`);
  async function onTwoRows(action) {
    await expect(page.getByText("3 documents")).toBeVisible();
    for (const key of ["emma", "persuasion"]) await field(page, `Select ${key}`).check();
    await button(page, action).click();
  }
  await onTwoRows("Set attribute");
  await field(page, "Attribute").fill("year");
  await field(page, "Value").fill("1900");
  await button(page, "Set on 2 documents").click();
  await expect(cell(page, "1900")).toHaveCount(2);
  await onTwoRows("Remove attribute");
  await field(page, "Attribute").fill("shelf");
  // The rows are deleted before they have reloaded, and one's own edit is no conflict.
  const held = [];
  await page.route("**/table/page", (route) => void held.push(route));
  await button(page, "Remove from 2 documents").click();
  await onTwoRows("Delete rows");
  await expect(page.getByRole("dialog")).toContainText("2 edges will be deleted");
  expect((await contents(db, "books"))[0]).toEqual({ _key: "emma", title: "Emma", year: 1900 });
  await button(page, "Delete").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.unroute("**/table/page");
  await Promise.allSettled(held.map((route) => route.continue()));
  await expect(keys(page)).toHaveText(["frankenstein"]);
  expect(await contents(db, "wrote")).toMatchObject([{ _key: "w3" }]);
});

test("all that match are counted, changed in batches and reverted, and the index is offered", async ({
  page,
  db,
}) => {
  await addBooks(db, 10_000);
  const onShelf = async (shelf) =>
    (await contents(db, "books")).filter((book) => book.shelf === shelf).length;
  await page.goto(`/db/${db.database}/collections/books`);
  await addFilter(page, "year", "≥", "4900");
  await button(page, "Create index").click();
  await expect(page.getByText("This view reads the whole collection")).toBeHidden();
  await field(page, "Select all rows").check();
  await button(page, "Select all 5,100 that match").click();
  await button(page, "Set attribute").click();
  await expect(page.getByRole("dialog")).toContainText("runs in batches");
  await field(page, "Attribute").fill("shelf");
  await field(page, "Value").fill("Y");
  await button(page, "Set on 5,100 documents").click();
  await expect(page.getByRole("dialog")).toBeHidden({ timeout: 30_000 });
  expect(await onShelf("Y")).toBe(5100);

  await page.getByRole("link", { name: "Changes" }).click();
  await button(page.getByRole("listitem", { name: "Set shelf to Y" }), "Revert").click();
  await button(page.getByRole("dialog"), "Revert").click();
  await expect(page.getByText("Undone")).toBeVisible({ timeout: 30_000 });
  expect(await onShelf("Z")).toBe(10_000);
});

test("a reader sees the table and the form, and is told why nothing can be changed", async ({
  db,
  createUser,
}) => {
  const page = await (await createUser("ro")).openPage();
  await page.goto(`/db/${db.database}/collections/books?key=emma`);
  await expect(field(page, "title")).not.toBeEditable();
  for (const name of ["Save", "Delete", "New document"])
    await expect(button(page, name)).toHaveAccessibleDescription("You may read books but not change it.");
  await page.goto(`/db/${db.database}/collections/films`);
  await expect(page.getByText("There is no collection “films”")).toBeVisible();
});
