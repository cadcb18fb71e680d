import type { Page } from "@playwright/test";
import { editOf } from "@/lib/domain/changes/change";
import { mayWrite, TEAM_COLLECTIONS } from "@/lib/domain/team/team-collections";
import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { propose } from "@/lib/server/proposals/propose";
import { contents, createLibrary, edit, insert, stored } from "@/testing/library";
import { readCanvas } from "./support/canvas";
import { button, field, inspector, openDocument } from "./support/editing";
import { pollNow, withoutPolls } from "./support/live";
import { expect, test } from "./support/test";

const CONTRIBUTOR = Object.fromEntries(
  TEAM_COLLECTIONS.filter((team) => mayWrite("contributor", team)).map(({ name }) => [name, "rw" as const]),
);

const proposeSwitch = (page: Page) => page.getByRole("switch", { name: "Propose changes" });
const navigationLink = (page: Page) =>
  page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: /^Proposals/ });
const differences = (page: Page) => page.getByRole("region", { name: "Differences" });
const inboxLink = (page: Page) =>
  page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: /^Inbox/ });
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
  await expect(field(theirs, "year")).toHaveValue("1816");
  await expect(inspector(theirs)).toContainText("Proposed The data still has 1815");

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
  await expect(theirs.getByRole("region", { name: "Proposed edges" })).toContainText("Sanditon");
  await openDocument(theirs, db, "books/frankenstein");
  await decide(theirs, "Delete");
  await added(theirs, "Austen");
  const proposedRows = theirs.getByRole("row").filter({ hasText: "Proposed" });
  await expect(proposedRows).toHaveText([/Sanditon/, /Emma1816/, /Frankenstein/]);
  await theirs.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "wrote" }).click();
  await expect(proposedRows).toHaveText([/^\(new 1\)/, /^w3/]);
  expect((await contents(db, "books")).map(({ year }) => year)).toEqual([1815, 1818, 1817]);

  await openProposal(page, db, "Austen");
  await expect(navigationLink(page)).toHaveText("Proposals1 open");
  await expect(differences(page).getByRole("listitem")).toHaveText([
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
  await withoutPolls(page);
  await openProposal(page, db, "Dates");
  const dialog = page.getByRole("dialog");

  await edit(db, "books/emma", { year: 1900 });
  await decide(page, "Approve");
  await expect(dialog.getByRole("alert")).toContainText("Nothing was applied");
  await button(dialog, "Cancel").click();
  await expect(differences(page)).toContainText(
    /Conflict: books\/emma has been changed since, by root.year1815→1900/,
  );
  await expect(button(page, "Approve")).toBeDisabled();

  await editYear(theirs, db, "1817");
  await expect(theirs.getByRole("radio", { name: "Theirs · root 1900" })).toBeVisible();
  await theirs.getByRole("radio", { name: "Mine 1817" }).check();
  await button(theirs, "Keep these values").click();
  await added(theirs, "Dates");
  await page.reload();
  await expect(differences(page).getByRole("listitem")).toHaveText(["ChangedEmmayear1900→1817"]);
  await editYear(theirs, db, "3000");
  await added(theirs, "Dates");
  await decide(page, "Approve");
  await expect(dialog.getByRole("alert")).toContainText("has changed since you opened it");
  await button(dialog, "Cancel").click();
  await expect(differences(page)).toContainText("1900→3000");

  await button(page, "Reject").click();
  await field(dialog, "Reason").fill("Too late a year.");
  await button(dialog, "Reject").click();
  await expect(page.getByText("Rejected by root")).toBeVisible();
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1900 });
  await theirs.goto(page.url());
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
  await expect(differences(page)).toContainText("Merged Mary Shelley into mary shelley");
  await decide(page, "Approve");
  await expect(page.getByText("Approved by root")).toBeVisible();
  expect([await stored(db, "authors/shelley"), (await stored(db, "wrote/w3"))._from]).toEqual([
    undefined,
    "authors/twin",
  ]);
});

test("a second person approves part of a proposal, and both follow it in their inboxes", async ({
  page,
  db,
  createUser,
}) => {
  const author = await createUser("rw");
  const changes = [
    editOf(await stored(db, "books/emma"), { ...(await stored(db, "books/emma")), year: 1816 }),
    editOf(await stored(db, "books/persuasion"), { ...(await stored(db, "books/persuasion")), year: 1818 }),
    { kind: "create" as const, collection: "books", document: { _key: "sanditon", title: "Sanditon" } },
    {
      kind: "create" as const,
      collection: "wrote",
      document: { _from: "authors/austen", _to: "books/sanditon" },
    },
  ];
  const theirs = await author.openPage();
  await page.goto(databaseAddress(db.database, "proposals"));
  await button(page, "Approval: by any reviewer").click();
  await page.getByRole("radio", { name: "Only someone other than its author" }).check();
  await button(page, "Save").click();
  await expect(button(page, "Approval: by a second person")).toBeVisible();
  const { key } = await propose(author.db, { into: { title: "Austen" }, changes });
  await edit(db, "books/persuasion", { year: 1900 });
  await expect(inboxLink(page)).toHaveText("Inbox1 unread", { timeout: 5000 });
  await inboxLink(page).click();
  await page.getByRole("link", { name: `${author.username} asks for a review of Austen` }).click();
  await expect(inboxLink(page)).toHaveText("Inbox");
  await expect(field(page, "Approve Persuasion")).toBeDisabled();

  await theirs.goto(databaseAddress(db.database, "proposals", key));
  await button(theirs, "Resolve…").click();
  await theirs.getByRole("radio", { name: "Theirs · root 1900" }).check();
  await button(theirs, "Keep these values").click();
  await expect(differences(theirs).getByRole("listitem")).toHaveCount(3);
  await expect(theirs.getByText("Waits for a reviewer")).toBeVisible();
  await pollNow(page);
  await expect(differences(page).getByRole("listitem")).toHaveCount(3);

  await field(page, "Approve Sanditon").uncheck();
  await expect(field(page, "Approve Jane Austen → Sanditon")).not.toBeChecked();
  await field(page, "Approve Jane Austen → Sanditon").check();
  await expect(field(page, "Approve Sanditon")).toBeChecked();
  await field(page, "Approve Emma").uncheck();
  await button(page, "Approve 2 of 3").click();
  await button(page.getByRole("dialog"), "Approve").click();
  await expect(differences(page).getByRole("listitem")).toHaveText([/Emma/]);
  expect([(await stored(db, "books/emma")).year, (await contents(db, "wrote")).length]).toEqual([1815, 4]);
  await field(page, "New comment").fill("Why 1816?");
  await button(page, "Comment").click();
  await expect(page.getByRole("list", { name: "Comments" })).toContainText("Why 1816?");
  await pollNow(theirs);
  await expect(differences(theirs)).toContainText("root has approved 2 other changes");
  await inboxLink(theirs).click();
  await expect(theirs.getByRole("list", { name: "Inbox" }).getByRole("listitem")).toHaveText([
    /^root replied on AustenWhy 1816\?/,
    /^root approved part of Austen/,
  ]);
  await button(theirs, "Mark all as read").click();
  await expect(inboxLink(theirs)).toHaveText("Inbox");

  await openDocument(theirs, db, "books/emma");
  await theirs.getByRole("tab", { name: "Comments" }).click();
  await field(theirs, "New comment").pressSequentially("See @ro");
  await expect(theirs.getByRole("option")).toHaveText(["root"]);
  await theirs.keyboard.press("Enter");
  await theirs.keyboard.type("the title page");
  await button(theirs, "Comment").click();
  await inboxLink(page).click();
  await page.getByRole("link", { name: "mentioned you on Emma" }).click();
  await expect(page.getByRole("list", { name: "Comments" })).toContainText("See @root the title page");
});
