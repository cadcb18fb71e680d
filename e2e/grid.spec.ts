import type { Page } from "@playwright/test";
import { collectionAddress, databaseAddress } from "@/lib/domain/urls/addresses";
import { contents, createLibrary, edit, insert, stored } from "@/testing/library";
import { button, cell, field, inspector } from "./support/editing";
import { expect, test } from "./support/test";

const keys = (page: Page) => page.getByRole("row").locator("[role=gridcell]:nth-child(2)");
const listed = (page: Page, name: string) => page.getByRole("table", { name }).locator("tbody tr");

async function press(page: Page, ...pressed: string[]) {
  for (const key of pressed) await page.keyboard.press(key);
}

/** Puts the cursor in the first row, this many columns after the key. */
async function startAt(page: Page, column: number) {
  await page.getByRole("grid").press("Control+Home");
  await press(page, "Home", ...Array(column).fill("ArrowRight"));
}

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await press(page, "ControlOrMeta+v");
}

async function openBooks(page: Page, database: string) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(collectionAddress(database, "books"));
  await expect(page.getByRole("columnheader")).toHaveText(["", "_key", "title", "year", "shelf"]);
}

test.beforeEach(({ db }) => createLibrary(db));

test("cells are typed, copied, filled and pasted, while a colleague changes one of them", async ({
  page,
  db,
  createUser,
}) => {
  const theirs = await (await createUser()).openPage();
  for (const each of [theirs, page]) await openBooks(each, db.database);

  await startAt(page, 1);
  for (const [text, key] of [
    ["Emma  II", "Tab"],
    ["5000000000000000001", "Tab"],
    ["007", "Enter"],
  ]) {
    await page.keyboard.type(text);
    await press(page, key);
  }
  const ime = await page.context().newCDPSession(page);
  await ime.send("Input.imeSetComposition", { text: "ふらん", selectionStart: 3, selectionEnd: 3 });
  await expect(field(page, "title")).toHaveValue("ふらん");
  await ime.send("Input.insertText", { text: "フラン" });
  await press(page, "Alt+Enter", "2", "Enter");
  await page.keyboard.type("dropped");
  await press(page, "Escape");
  await expect
    .poll(() => contents(db, "books"))
    .toEqual([
      { _key: "emma", title: "Emma  II", year: 5000000000000000001n, shelf: "007" },
      { _key: "frankenstein", title: "フラン\n2", year: 1818, shelf: "B" },
      { _key: "persuasion", title: "Persuasion", year: 1817, shelf: "A" },
    ]);
  await expect(cell(page, "Emma II").getByTitle("Space")).toHaveCount(2);
  await expect(page.getByTitle("Line break")).toBeVisible();

  await startAt(page, 1);
  await press(page, "Shift+End", "Shift+ArrowDown", "ControlOrMeta+c");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Emma {2}II\t5000000000000000001\t007\r?\n"フラン\n2"\t1818\tB$/,
  );
  await cell(page, '"007"').hover();
  await page.mouse.down();
  await cell(page, "A").hover();
  await page.mouse.up();
  await press(page, "ControlOrMeta+d");
  await expect(cell(page, '"007"')).toHaveCount(3);

  await expect(page.getByText("Filled 2 cells")).toBeVisible();
  await press(page, "ControlOrMeta+z");
  await expect(cell(page, '"007"')).toHaveCount(1);
  await press(page, "ControlOrMeta+d");
  await expect(cell(page, '"007"')).toHaveCount(3);
  const before = await contents(db, "books");
  await cell(page, "Emma II").dblclick();
  await paste(
    page,
    'Emma\t1.815,5\t1\r\n"Two\nlines"\tsoon\t\r\nPersuasion\t1900\t3\r\nSanditon\t1925\t4\r\n',
  );
  await expect(listed(page, "Cannot change")).toHaveText([/year1818soonThis is not a number/]);
  await startAt(theirs, 2);
  await press(theirs, "ArrowDown", "ArrowDown", "7", "Enter");
  await expect(theirs.getByText("Saved Persuasion")).toBeVisible();
  await button(page, "Paste 10 cells").click();
  await expect(listed(page, "Cannot change").last()).toContainText("Someone has changed it meanwhile.");
  await button(page, "Paste 9 cells").click();
  await expect(keys(page)).toHaveCount(4);
  expect(await contents(db, "books")).toEqual([
    { _key: expect.any(String), title: "Sanditon", year: 1925, shelf: "4" },
    { _key: "emma", title: "Emma", year: 1815.5, shelf: "1" },
    { _key: "frankenstein", title: "Two\nlines", year: 1818 },
    { _key: "persuasion", title: "Persuasion", year: 7, shelf: "3" },
  ]);
  await theirs.goto(databaseAddress(db.database, "activity"));
  await button(theirs.getByRole("listitem", { name: "Pasted 9 cells in books" }), "Revert").click();
  await button(theirs.getByRole("dialog"), "Revert").click();
  await expect.poll(() => contents(db, "books")).toEqual([before[0], before[1], { ...before[2], year: 7 }]);
});

test("a contributor's cells are marked as proposed, and ends are named under each user's rights", async ({
  page,
  db,
  createUser,
}) => {
  const theirs = await (await createUser("ro", { edgewise_proposals: "rw", authors: "none" })).openPage();
  const before = await contents(db, "books");
  await openBooks(theirs, db.database);
  await startAt(theirs, 2);
  await theirs.keyboard.type("1816\n");
  await field(theirs, "Name of the proposal").fill("Years");
  await button(theirs, "Propose").click();
  await expect(keys(theirs).first()).toHaveText("emmaProposed");
  await expect(cell(theirs, "1816")).toBeVisible();
  await paste(theirs, "1819\tC\n1817\tA\n1925\tD");
  await button(theirs, "Paste 4 cells").click();
  await expect(keys(theirs)).toHaveText([/Proposed/, "emmaProposed", "frankensteinProposed", "persuasion"]);
  expect(await contents(db, "books")).toEqual(before);

  for (const each of [theirs, page]) await each.goto(collectionAddress(db.database, "wrote"));
  await expect(theirs.getByRole("row").nth(3)).toHaveText("w3authors/shelleyFrankenstein frankenstein");
  await expect(page.getByRole("row").nth(3)).toHaveText("w3Mary Shelley shelleyFrankenstein frankenstein");
  await page.getByRole("searchbox").fill("mary");
  await expect(keys(page)).toHaveText(["w3"]);
  await theirs.goto(page.url());
  await expect(theirs.getByText("No document matches")).toBeVisible();
});

test("rows are sorted by several columns, and a reload moves neither the view nor what is typed", async ({
  page,
  db,
}) => {
  const long = "Long. ".repeat(100);
  await insert(
    db,
    "books",
    Array.from({ length: 150 }, (_, n) => ({
      _key: `z${100 + n}`,
      title: n === 109 ? long : "Z",
      year: n,
      shelf: "Z",
    })),
  );
  await openBooks(page, db.database);
  await button(page, "shelf").click();
  await button(page, "year").click({ modifiers: ["Shift"] });
  await expect(keys(page).first()).toHaveText("emma");
  await button(page, "year").click({ modifiers: ["Shift"] });
  await expect(keys(page).first()).toHaveText("persuasion");
  await page.reload();
  await expect(keys(page).nth(3)).toHaveText("z249");

  await startAt(page, 1);
  await press(page, "PageDown", "PageDown", "PageDown", "ArrowUp", "ArrowUp", "ControlOrMeta+c");
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(long);
  await press(page, "F2");
  await expect(field(page, "title")).toHaveValue(long);
  await page.keyboard.type("And");
  const place = await cell(page, "z209").boundingBox();
  await insert(db, "books", [{ _key: "first" }, { _key: "second" }]);
  await edit(db, "books/z209", { note: "theirs" });
  await button(page, "Reload").dispatchEvent("click");
  await expect(page.getByRole("row").filter({ hasText: "z209" })).toHaveAttribute("aria-rowindex", "47");
  expect((await cell(page, "z209").boundingBox())!.y).toBe(place!.y);
  await page.keyboard.type(" more\n");
  await expect
    .poll(() => stored(db, "books/z209"))
    .toMatchObject({ title: `${long}And more`, note: "theirs" });

  // The last of these rows has not been loaded.
  await paste(page, Array.from({ length: 109 }, (_, n) => `T${n}`).join("\n"));
  await button(page, "Paste 109 cells").click();
  await expect.poll(() => stored(db, "books/z100")).toMatchObject({ title: "T108" });
  await expect(inspector(page)).toBeHidden();
});

test("what is typed outlasts its row and a reload, and a cell that is refused stays until it is mended", async ({
  page,
  db,
}) => {
  await db.request("POST", "/_api/index", {
    search: { collection: "books" },
    body: { type: "persistent", fields: ["title"], unique: true },
  });
  page.on("dialog", (question) => void question.accept());
  await page.goto(
    collectionAddress(db.database, "books", { filter: '[{"path":["shelf"],"is":"==","value":"B"}]' }),
  );
  await startAt(page, 1);
  await page.keyboard.type("Em");
  await page.reload();
  await cell(page, "Frankenstein").dblclick();
  await expect(field(page, "title")).toHaveValue("Em");
  await page.keyboard.type("ma\n");
  await expect(page.getByText("Not saved: title of Frankenstein.")).toBeVisible();
  await cell(page, "Emma").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Edit" }).click();
  await expect(field(page, "title")).toBeFocused();
  await edit(db, "books/frankenstein", { shelf: "C" });
  await button(page, "Reload").dispatchEvent("click");
  await expect(keys(page)).toHaveCount(0);
  await page.keyboard.type(" II\n");
  await expect(page.getByText("No document matches")).toBeVisible();
  await expect.poll(() => stored(db, "books/frankenstein")).toMatchObject({ title: "Emma II", shelf: "C" });
});
