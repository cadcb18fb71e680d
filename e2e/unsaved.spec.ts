import { createLibrary, edit, stored } from "@/testing/library";
import { button, field, openDocument, save } from "./support/editing";
import { expect, test } from "./support/test";

test("unsaved forms survive a reload, until they are saved or their user signs out", async ({
  db,
  createUser,
}) => {
  await createLibrary(db);
  const page = await (await createUser()).openPage();
  page.on("dialog", (question) => void question.accept());
  const kept = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("unsaved")));

  await openDocument(page, db, "books/emma");
  await field(page, "title").fill("Emma II");
  await page.getByRole("tab", { name: "Comments" }).click();
  await field(page, "New comment").fill("A sequel?");
  await edit(db, "books/emma", { year: 1816 });
  await page.reload();
  await expect(field(page, "title")).toHaveValue("Emma II");
  await save(page);
  expect(await stored(db, "books/emma")).toMatchObject({ title: "Emma II", year: 1816 });
  await page.getByRole("tab", { name: "Comments" }).click();
  await expect(field(page, "New comment")).toHaveValue("A sequel?");

  await button(page, "New document").click();
  const title = field(page.getByRole("dialog"), "title");
  await title.fill("Sanditon");
  await page.reload();
  await expect(title).toHaveValue("Sanditon");

  await page.goto(`/db/${db.database}`);
  expect(await kept()).toHaveLength(2);
  await page.getByRole("button", { name: /^Account/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL(/\/login/);
  expect(await kept()).toEqual([]);
});
