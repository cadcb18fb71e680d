import { writeFileSync } from "node:fs";
import { deletionOf } from "@/lib/domain/changes/change";
import { TEAM_COLLECTIONS } from "@/lib/domain/team/team-collections";
import { apply, contents, createLibrary, edit, stored } from "@/testing/library";
import { button, field, inspector, openDocument, save } from "./support/editing";
import { withoutPolls } from "./support/live";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createLibrary(db));

test("two people's changes are merged, or shown side by side to choose from", async ({
  page: mine,
  db,
  createUser,
}) => {
  const other = await createUser("rw");
  const theirs = await other.openPage();
  for (const page of [mine, theirs]) {
    await withoutPolls(page);
    await openDocument(page, db, "books/emma");
  }
  await field(mine, "year").fill("1816");
  await field(theirs, "shelf").fill("C");
  await save(theirs);
  await save(mine);
  await expect(mine.getByText("Both changes are kept.")).toBeVisible();
  await expect(field(mine, "shelf")).toHaveValue("C");

  for (const [page, whose] of [
    [mine, "Mine"],
    [theirs, "Theirs"],
  ] as const) {
    await field(page, "title").fill(`${whose} title`);
    await field(page, "shelf").fill(`${whose} shelf`);
  }
  await save(theirs);
  await button(mine, "Save").click();
  await mine.getByRole("radio", { name: `Theirs · ${other.username} Theirs title` }).check();
  await mine.getByRole("radio", { name: "Mine shelf" }).check();
  await button(mine, "Keep these values").click();
  await expect(field(mine, "title")).toHaveValue("Theirs title");
  expect(await stored(db, "books/emma")).toMatchObject({
    title: "Theirs title",
    shelf: "Mine shelf",
    year: 1816,
  });

  await button(theirs, "Delete").click();
  await button(theirs.getByRole("dialog"), "Delete").click();
  await expect(theirs.getByRole("dialog")).toContainText(/Nothing was deleted.*Mine shelf/);
  await field(mine, "year").fill("1817");
  await button(theirs, "Delete anyway").click();
  await expect(inspector(theirs)).toContainText("There is no document");
  await button(mine, "Save").click();
  await button(mine, "Create again").click();
  await expect(mine.getByText("Unsaved changes")).toBeHidden();
  expect(await stored(db, "books/emma")).toMatchObject({ title: "Theirs title", year: 1817 });
});

test("one person reverts another's change, and is shown the later work in its way", async ({
  page,
  db,
  createUser,
}) => {
  const other = await createUser("rw");
  const theirs = await other.openPage();
  await openDocument(theirs, db, "books/emma");
  for (const [name, value] of [
    ["shelf", "First"],
    ["year", "1900"],
    ["shelf", "Second"],
  ]) {
    await field(theirs, name).fill(value);
    await save(theirs);
  }
  await openDocument(page, db, "books/emma");
  await page.getByRole("tab", { name: "History" }).click();
  const changes = page.getByRole("list", { name: "Changes" }).getByRole("listitem");
  await expect(changes).toHaveText([/First→Second/, new RegExp(`${other.username}.*1815→1900`), /A→First/]);
  async function revert(words) {
    await button(changes.filter({ hasText: words }), "Revert").click();
    await button(page.getByRole("dialog"), "Revert").click();
  }
  await revert("1815→1900");
  await expect(changes.first()).toHaveText(/root.*1900→1815/);
  await revert("A→First");
  await expect(page.getByRole("list", { name: "Conflicts" })).toHaveText(/was changed later.*Second→A/);
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1815, shelf: "Second" });
  await button(page, "Overwrite later work").click();
  await expect(changes.first()).toHaveText(/Second→A/);

  await db.request("PATCH", "/_api/document/books/emma", { body: { year: 1 } });
  await button(page, "Reload").click();
  await expect(changes.first()).toHaveText(/another client/);
});

test("one person restores the vertex that another deleted, with its edges", async ({
  page,
  db,
  createUser,
}) => {
  const before = [await contents(db, "authors"), await contents(db, "wrote")];
  const other = await createUser("rw");
  const theirs = await other.openPage();
  await openDocument(theirs, db, "authors/austen");
  await button(theirs, "Delete").click();
  await button(theirs.getByRole("dialog"), "Delete").click();
  await expect(inspector(theirs)).toContainText("There is no document");
  await edit(db, "books/emma", { year: 1816 });

  await page.goto(`/db/${db.database}`);
  await page.getByRole("link", { name: "Activity" }).click();
  const entries = page.getByRole("main").getByRole("listitem");
  await expect(entries).toHaveText([/Edited year of Emma/, /Deleted Jane Austen and 2 more/]);
  await field(page, "Collection").selectOption("books");
  await expect(entries).toHaveText([/Edited/]);
  await page.goBack();
  await field(page, "Person").selectOption(other.username);
  await expect(entries).toHaveText([/Deleted/]);
  await button(page, "Restore").click();
  await expect(page.getByRole("dialog")).toContainText("brings back 1 document and 2 edges");
  await button(page.getByRole("dialog"), "Restore").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  expect([await contents(db, "authors"), await contents(db, "wrote")]).toEqual(before);
});

test("a deleted vertex is restored from its own history", async ({ page, db }) => {
  await apply(db, deletionOf(await stored(db, "books/emma")));
  await page.goto(`/db/${db.database}/collections/books?key=emma`);
  await button(page, "See its history").click();
  await button(page, "Restore").click();
  await button(page.getByRole("dialog"), "Restore").click();
  await expect(page.getByText("3 documents")).toBeVisible();
  expect(await contents(db, "wrote")).toHaveLength(3);
});

test("someone without the right to history cannot save, but can comment for others to read", async ({
  page,
  db,
  createUser,
}) => {
  const other = await createUser("ro", { books: "rw", edgewise_comments: "rw" });
  const theirs = await other.openPage();
  await openDocument(theirs, db, "books/emma");
  await field(theirs, "year").fill("1816");
  await button(theirs, "Save").click();
  await expect(inspector(theirs).getByRole("alert")).toContainText(
    "you lack the right to write to edgewise_history",
  );
  await theirs.getByRole("tab", { name: "Comments" }).click();
  await field(theirs, "New comment").fill("<b>1816</b>, surely?");
  await button(theirs, "Comment").click();
  await expect(theirs.getByRole("tab", { name: "Comments 1" })).toBeVisible();

  await openDocument(page, db, "books/emma");
  await expect(field(page, "year")).toHaveValue("1815");
  await page.getByRole("tab", { name: "Comments 1" }).click();
  await expect(page.getByRole("list", { name: "Comments" })).toHaveText(
    new RegExp(`${other.username}.*<b>1816</b>, surely`),
  );
});

test("editing works without team features; turned on, they list summaries and take a retention", async ({
  page,
  db,
  cli,
}, info) => {
  for (const { name } of TEAM_COLLECTIONS) await db.request("DELETE", `/_api/collection/${name}`);
  await openDocument(page, db, "books/emma");
  await field(page, "year").fill("1816");
  await save(page);
  await page.getByRole("link", { name: "Activity" }).click();
  await button(page, "Turn on team features").click();
  await expect(page.getByText("No activity yet")).toBeVisible();

  writeFileSync(info.outputPath("books.csv"), "title\nMathilda\nValperga\n");
  await cli(["import", "--file", info.outputPath("books.csv"), "--type", "csv", "--collection", "books"]);
  await button(page, "Retention: for ever").click();
  await page.getByRole("radio", { name: "For a limited time" }).check();
  await field(page, "Days").fill("soon");
  await expect(page.getByRole("dialog")).toContainText("Enter a whole number of days");
  await field(page, "Days").fill("90");
  await button(page, "Save").click();
  await expect(button(page, "Retention: 90 days")).toBeVisible();
  await expect(page.getByRole("main").getByRole("listitem")).toHaveText([/books\.csv.*books · 2 created$/]);
});
