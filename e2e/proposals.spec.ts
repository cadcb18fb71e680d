import type { Page } from "@playwright/test";
import { mayWrite, TEAM_COLLECTIONS } from "@/lib/domain/team/team-collections";
import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { contents, createLibrary, edit, insert, stored } from "@/testing/library";
import { readCanvas } from "./support/canvas";
import { button, field, inspector, openDocument } from "./support/editing";
import { expect, test } from "./support/test";

const CONTRIBUTOR = Object.fromEntries(
  TEAM_COLLECTIONS.filter((team) => mayWrite("contributor", team)).map(({ name }) => [name, "rw" as const]),
);

const proposeSwitch = (page: Page) => page.getByRole("switch", { name: "Propose changes" });
const navigationLink = (page: Page) =>
  page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: /^Proposals/ });
const added = (page: Page, title: string) =>
  expect(page.getByText(`Added to “${title}”`).first()).toBeVisible();

async function name(page: Page, title: string) {
  await field(page, "Name of the proposal").fill(title);
  await button(page, "Propose").click();
  await added(page, title);
}

async function editYear(page: Page, db: Connection, year: string) {
  await openDocument(page, db, "books/emma");
  await field(page, "year").fill(year);
  await button(page, "Save").click();
}

async function openProposal(page: Page, db: Connection, title: string) {
  await page.goto(databaseAddress(db.database, "proposals"));
  await page.getByRole("list", { name: "Proposals" }).getByRole("link", { name: title }).click();
  await expect(page.getByRole("heading", { name: title, level: 1 })).toBeVisible();
}

async function decide(page: Page, verb: string) {
  await button(page, verb).click();
  await button(page.getByRole("dialog"), verb).click();
}

test.beforeEach(({ db }) => createLibrary(db));

test("a contributor's changes collect in a proposal, which a reviewer sees, comments on and approves", async ({
  page,
  db,
  createUser,
}) => {
  const contributor = await createUser("ro", CONTRIBUTOR);
  const theirs = await contributor.openPage();
  await editYear(theirs, db, "1816");
  await name(theirs, "Austen");
  await expect(proposeSwitch(theirs)).toBeChecked();
  await expect(proposeSwitch(theirs)).toBeDisabled();

  const dialog = theirs.getByRole("dialog");
  await theirs.goto(collectionAddress(db.database, "books"));
  await theirs.getByRole("button", { name: /^New / }).click();
  await field(dialog, "title").fill("Sanditon");
  await button(dialog, "Create").click();
  await added(theirs, "Austen");
  await openDocument(theirs, db, "authors/austen");
  await theirs.getByRole("tab", { name: "Edges" }).click();
  await button(theirs, "Outgoing edge").click();
  await dialog.getByRole("combobox").last().fill("Sand");
  await theirs.getByRole("option", { name: "Sanditon" }).click();
  await button(dialog, "Create").click();
  await added(theirs, "Austen");
  await openDocument(theirs, db, "books/frankenstein");
  await decide(theirs, "Delete");
  await added(theirs, "Austen");
  expect((await contents(db, "books")).map(({ year }) => year)).toEqual([1815, 1818, 1817]);

  await openProposal(page, db, "Austen");
  await expect(navigationLink(page)).toHaveText("Proposals1 open");
  await expect(inspector(page).getByRole("listitem")).toHaveText([
    /^ChangedEmmayear1815→1816$/,
    /^AddedSanditon/,
    /^AddedJane Austen → Sanditon/,
    /^RemovedFrankenstein/,
    /^Removed.*with its vertex$/,
  ]);
  const colors = await readCanvas(page, (cy) =>
    Object.fromEntries(cy.nodes().map((node) => [node.data("label"), node.data("color")])),
  );
  const tokens = await page.evaluate(() =>
    ["success", "accent", "danger"].map((tone) =>
      getComputedStyle(document.body).getPropertyValue(`--${tone}-ink`),
    ),
  );
  expect([colors.Sanditon, colors.Emma, colors.Frankenstein]).toEqual(tokens);
  await page.getByRole("tab", { name: "Comments" }).click();
  await field(page, "New comment").fill("Checked against the catalogue.");
  await button(page, "Comment").click();
  await expect(page.getByRole("list", { name: "Comments" })).toContainText("Checked against");
  await decide(page, "Approve");
  await expect(page.getByText("Approved by root")).toBeVisible();
  await expect(navigationLink(page)).toHaveText("Proposals");
  expect((await contents(db, "books")).map(({ title, year }) => `${title} ${year}`).sort()).toEqual([
    "Emma 1816",
    "Persuasion 1817",
    "Sanditon undefined",
  ]);
  expect((await contents(db, "wrote")).map(({ _from }) => _from)).toEqual(Array(3).fill("authors/austen"));
  await page.goto(databaseAddress(db.database, "activity"));
  await expect(page.getByRole("listitem", { name: "Austen" })).toContainText(
    `root, as proposed by ${contributor.username}`,
  );
});

test("an overtaken proposal shows its conflict, only the version shown is approved, and one is rejected", async ({
  page,
  db,
  createUser,
}) => {
  const theirs = await (await createUser("ro", CONTRIBUTOR)).openPage();
  await editYear(theirs, db, "1816");
  await name(theirs, "Dates");
  await openProposal(page, db, "Dates");
  const dialog = page.getByRole("dialog");

  await edit(db, "books/emma", { year: 1900 });
  await decide(page, "Approve");
  await expect(dialog.getByRole("alert")).toContainText("Nothing was applied");
  await button(dialog, "Cancel").click();
  await expect(inspector(page)).toContainText(/Conflict: books\/emma has been changed since.year1815→1900/);
  await expect(button(page, "Approve")).toBeDisabled();

  await editYear(theirs, db, "1817");
  await added(theirs, "Dates");
  await page.reload();
  await expect(inspector(page).getByRole("listitem")).toHaveText(["ChangedEmmayear1900→1817"]);
  await editYear(theirs, db, "3000");
  await added(theirs, "Dates");
  await decide(page, "Approve");
  await expect(dialog.getByRole("alert")).toContainText("has changed since you opened it");
  await button(dialog, "Cancel").click();
  await expect(inspector(page)).toContainText("1900→3000");

  await button(page, "Reject").click();
  await field(dialog, "Reason").fill("Too late a year.");
  await button(dialog, "Reject").click();
  await expect(page.getByText("Rejected by root")).toBeVisible();
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1900 });
  await theirs.goto(page.url());
  await theirs.getByRole("tab", { name: "Comments" }).click();
  await expect(inspector(theirs)).toContainText("Too late a year.");
  await editYear(theirs, db, "1818");
  await name(theirs, "Dates again");
});

test("an editor switches to proposing a merge, and back", async ({ page, db }) => {
  await insert(db, "authors", [{ _key: "twin", name: "mary shelley" }]);
  await page.goto(graphAddress(db.database, "library", "duplicates"));
  await proposeSwitch(page).click();
  await button(page, "Find duplicates").click();
  await button(page, "Compare…").click();
  await field(page, "Keep authors/twin").check();
  await button(page, "Merge").click();
  await name(page, "Twins");
  expect(await contents(db, "authors")).toHaveLength(3);
  await proposeSwitch(page).click();
  await editYear(page, db, "1816");
  await expect.poll(async () => (await stored(db, "books/emma")).year).toBe(1816);
  await openProposal(page, db, "Twins");
  await expect(inspector(page)).toContainText("Merged Mary Shelley into mary shelley");
  await decide(page, "Approve");
  await expect(page.getByText("Approved by root")).toBeVisible();
  expect([await stored(db, "authors/shelley"), (await stored(db, "wrote/w3"))._from]).toEqual([
    undefined,
    "authors/twin",
  ]);
});
