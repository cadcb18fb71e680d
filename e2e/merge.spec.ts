import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { contents, createLibrary, insert, stored } from "@/testing/library";
import { button, field } from "./support/editing";
import { expect, test } from "./support/test";

test("two vertices are found, compared and merged with their edges in every graph, and that is reverted", async ({
  page,
  db,
}) => {
  await createLibrary(db);
  const edgeDefinitions = [{ collection: "admires", from: ["authors"], to: ["authors"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "influence", edgeDefinitions } });
  await insert(db, "authors", [{ _key: "twin", name: " JANE  Áusten", born: 1776, town: "Steventon" }]);
  await insert(db, "wrote", [{ _key: "w4", _from: "authors/twin", _to: "books/frankenstein" }]);
  await insert(db, "admires", [{ _key: "a1", _from: "authors/shelley", _to: "authors/twin" }]);
  const state = () => Promise.all(["authors", "wrote", "admires"].map((name) => contents(db, name)));
  const before = await state();

  await page.goto(graphAddress(db.database, "library", "duplicates"));
  await expect(field(page, "name")).toBeChecked();
  await button(page, "Find duplicates").click();
  await button(page, "Compare…").click();
  await field(page, "Keep authors/austen").check();
  await field(page, "born of authors/twin").check();
  await button(page, "Merge").click();
  await expect(page.getByRole("list", { name: "duplicates" })).toContainText("Merged");
  expect(await stored(db, "authors/austen")).toMatchObject({
    name: "Jane Austen",
    born: 1776,
    town: "Steventon",
  });
  expect(await stored(db, "authors/twin")).toBeUndefined();
  expect([(await stored(db, "wrote/w4"))._from, (await stored(db, "admires/a1"))._to]).toEqual([
    "authors/austen",
    "authors/austen",
  ]);

  await page.goto(databaseAddress(db.database, "activity"));
  await button(page, "Revert").click();
  await button(page.getByRole("dialog"), "Revert").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await state()).toEqual(before);
});

test("rows of a table are merged, but not over a change made meanwhile", async ({ page, db }) => {
  await createLibrary(db);
  await page.goto(collectionAddress(db.database, "authors"));
  for (const row of [1, 2]) await page.getByRole("row").nth(row).getByRole("checkbox").check();
  await button(page, "Merge").click();
  const dialog = page.getByRole("dialog");
  await expect(field(dialog, "Keep authors/austen")).toBeChecked();
  await db.request("PATCH", "/_api/document/authors/shelley", { body: { died: 1851 } });
  await button(dialog, "Merge").click();
  await expect(dialog.getByRole("alert")).toContainText("Someone has changed authors/shelley");
  await expect(field(dialog, "died of authors/shelley")).toBeChecked();
  await button(dialog, "Merge").click();
  await expect(dialog).toBeHidden();
  expect(await contents(db, "authors")).toEqual([
    { _key: "austen", name: "Jane Austen", born: 1775, died: 1851 },
  ]);
});
