import { contentOf } from "@/lib/domain/changes/document";
import {
  contents,
  createLibrary,
  FRAGILE_VALUES,
  insert,
  ODD_KEYS,
  ODD_NAMES,
  stored,
} from "@/testing/library";
import { externalServer } from "./support/edgewise";
import { button, field, inspector, openDocument, save } from "./support/editing";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createLibrary(db));

test("fragile values and odd names are shown as they are, and survive a save", async ({ page, db }) => {
  const named = (value) => Object.fromEntries(ODD_NAMES.map((name) => [name, value]));
  await insert(db, "books", [{ _key: "x", title: "Old", ...FRAGILE_VALUES, ...named("before") }]);
  await openDocument(page, db, "books/x");
  for (const name of ODD_NAMES) await field(page, name || '""').fill("after");
  await save(page);
  await page.getByRole("radio", { name: "JSON" }).click();
  const json = field(page, "Document as JSON");
  await json.fill((await json.inputValue()).replace("Old", "New"));
  await save(page);
  await page.getByRole("radio", { name: "Form" }).click();
  await expect(field(page, "v")).toHaveValue("5000000000000000001");
  await expect(page.getByRole("gridcell", { name: "5000000000000000001" })).toBeAttached();
  expect(Object.entries(contentOf(await stored(db, "books/x"))).sort()).toEqual(
    Object.entries({ title: "New", ...FRAGILE_VALUES, ...named("after") }).sort(),
  );
});

test("odd keys each open, link, save and delete only themselves", async ({ page, db }) => {
  await insert(
    db,
    "books",
    ODD_KEYS.map((_key) => ({ _key, title: `Book ${_key}` })),
  );
  await insert(
    db,
    "cites",
    ODD_KEYS.map((key) => ({ _from: "books/emma", _to: `books/${key}` })),
  );
  await page.goto(`/db/${db.database}/collections/cites`);
  for (const [index, key] of ODD_KEYS.entries()) {
    await page.getByRole("link", { name: `Book ${key} ${key}`, exact: true }).click();
    await expect(field(page, "title")).toHaveValue(`Book ${key}`);
    await field(page, "title").fill("Marked");
    await save(page);
    expect((await contents(db, "books")).filter(({ title }) => title === "Marked")).toEqual([
      { _key: key, title: "Marked" },
    ]);
    await button(page, "Delete").click();
    await expect(page.getByRole("dialog")).toContainText("1 edge will be deleted");
    await button(page.getByRole("dialog"), "Delete").click();
    await expect(inspector(page)).toContainText("There is no document");
    expect((await contents(db, "cites")).map(({ _to }) => _to).sort()).toEqual(
      ODD_KEYS.slice(index + 1)
        .map((left) => `books/${left}`)
        .sort(),
    );
    await page.goBack();
  }
  expect(await contents(db, "books")).toHaveLength(3);
});

test("a schema makes the form, and refusals stand at their field with the edit kept", async ({
  page,
  db,
}) => {
  const rule = {
    properties: {
      title: { type: "string" },
      year: { type: "number", minimum: 1450 },
      shelf: { enum: ["A", "B"], default: "B" },
    },
    required: ["title"],
  };
  await db.request("PUT", "/_api/collection/books/properties", { body: { schema: { rule } } });
  await db.request("POST", "/_api/index", {
    search: { collection: "books" },
    body: { type: "persistent", fields: ["title"], unique: true },
  });
  await page.goto(`/db/${db.database}/collections/books`);
  await button(page, "New document").click();
  await field(page, "_key").fill("a b");
  await expect(field(page, "_key")).toHaveAccessibleDescription(/cannot contain a space/);
  await field(page, "_key").fill("mathilda");
  await field(page, "year").fill("19");
  await expect(field(page, "year")).toHaveAccessibleDescription("year must be at least 1450.");
  await field(page, "year").fill("1959");
  await button(page, "Create").click();
  await expect(field(page, "title")).toHaveAccessibleDescription("title is required.");
  // The server accepts this request, and reports the error in its item.
  await field(page, "title").fill("Emma");
  await button(page, "Create").click();
  await expect(field(page, "title")).toHaveAccessibleDescription(/books\/emma already has the same title/);
  await field(page, "title").fill("Mathilda");
  await button(page, "Create").click();
  await expect(page).toHaveURL(/key=mathilda/);
  expect(contentOf(await stored(db, "books/mathilda"))).toEqual({
    title: "Mathilda",
    year: 1959,
    shelf: "B",
  });
});

test("a key that exists offers to cancel, keep, update or replace", async ({ page, db }) => {
  await page.goto(`/db/${db.database}/collections/books`);
  const question = page.getByRole("dialog", { name: /already exists/ });
  for (const [way, result] of [
    ["Keep", { title: "Emma", year: 1815, shelf: "A" }],
    ["Update", { title: "Update", year: 1815, shelf: "A" }],
    ["Replace", { title: "Replace" }],
  ] as const) {
    await button(page, "New document").click();
    const form = page.getByRole("dialog", { name: "New document" });
    await field(form, "_key").fill("emma");
    await field(form, "title").fill(way);
    await button(form, "Create").click();
    await button(question, "Cancel").click();
    await expect(field(form, "title")).toHaveValue(way);
    await button(form, "Create").click();
    await question.getByRole("radio", { name: way }).click();
    await button(question, `${way} existing`).click();
    await expect(page.getByRole("dialog")).toHaveCount(0);
    expect(contentOf(await stored(db, "books/emma"))).toEqual(result);
  }
});

test("attributes are added, removed and made null, and leaving asks first", async ({ page, db }) => {
  await openDocument(page, db, "books/emma");
  await page.getByTitle("Type of year").click();
  await page.getByRole("menuitem", { name: "Remove attribute" }).click();
  await page.getByTitle("Type of shelf").click();
  await page.getByRole("menuitemradio", { name: "Null" }).click();
  await button(page, "Add attribute").click();
  await field(page, "New attribute").fill("code");
  await page.keyboard.press("Enter");
  await field(page, "code").fill("007");
  for (const way of [
    page.getByRole("gridcell", { name: "Persuasion", exact: true }),
    page.getByRole("link", { name: "authors" }),
  ]) {
    await way.click();
    await button(page, "Keep editing").click();
  }
  await save(page);
  expect(contentOf(await stored(db, "books/emma"))).toEqual({ title: "Emma", shelf: null, code: "007" });

  await field(page, "title").fill("Dropped");
  await page.getByRole("gridcell", { name: "Persuasion", exact: true }).click();
  await button(page, "Discard changes").click();
  await expect(field(page, "title")).toHaveValue("Persuasion");
});

test("a vertex lists its edges, whose ends are picked by search within the definition", async ({
  page,
  db,
}) => {
  await openDocument(page, db, "books/emma");
  await page.getByRole("tab", { name: "Edges" }).click();
  const incoming = page.getByRole("region", { name: "Incoming wrote" });
  await expect(incoming).toContainText("Jane Austen");
  await incoming.getByTitle("Open the edge wrote/w1").click();
  await field(page, "_from").fill("frankenstein");
  await expect(page.getByText("No vertex matches")).toBeVisible();
  await field(page, "_from").fill("mary");
  await page.getByRole("option", { name: /Mary Shelley/ }).click();
  await save(page);
  expect((await stored(db, "wrote/w1"))._from).toBe("authors/shelley");
});

test("broken JSON and documents past a limit are refused, and the text stays", async ({ page, db }) => {
  await openDocument(page, db, "books/emma");
  await page.getByRole("radio", { name: "JSON" }).click();
  const json = field(page, "Document as JSON");
  for (const [text, words] of [
    ['{"title": Emma}', /line 1, column 11/],
    [`{"a": ${"[".repeat(70)}${"]".repeat(70)}}`, /at most 64 levels/],
    [`{"a": "${"x".repeat(2 ** 20)}"}`, /at most 1 MiB/],
  ] as const) {
    await json.fill(text);
    await button(page, "Save").click();
    await expect(json).toHaveAccessibleDescription(words);
    expect((await json.inputValue()).length).toBe(text.length);
  }
  expect((await stored(db, "books/emma")).title).toBe("Emma");
});

test("unsaved work survives a stopped engine", async ({ page, db, edgewise }) => {
  test.skip(Boolean(externalServer), "Only the embedded engine can be stopped.");
  await openDocument(page, db, "books/emma");
  await field(page, "title").fill("Emma, again");
  await edgewise.killEngine(async () => {
    await button(page, "Save").click();
    await expect(inspector(page).getByRole("alert")).toContainText("is not answering");
    await button(page, "Reload").click();
    await expect(page.getByText("is not answering")).toHaveCount(2);
  });
  await save(page);
  expect((await stored(db, "books/emma")).title).toBe("Emma, again");
});

test("unsaved work survives a session that has ended", async ({ db, createUser }) => {
  const user = await createUser("rw");
  const page = await user.openPage();
  await openDocument(page, db, "books/emma");
  await field(page, "title").fill("Emma, again");
  await page.context().clearCookies();
  await button(page, "Save").click();
  await field(page.getByRole("dialog", { name: "Your session has ended" }), "Password").fill(user.password);
  await button(page, "Sign in").click();
  await expect(page.getByText("Saved Emma, again")).toBeVisible();
  expect((await stored(db, "books/emma")).title).toBe("Emma, again");
});
