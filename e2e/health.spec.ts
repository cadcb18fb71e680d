import type { Page } from "@playwright/test";
import { databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { readFlights, storeFlights } from "@/testing/flights";
import { contents, createLibrary, insert } from "@/testing/library";
import { createMistakenGraph } from "@/testing/mistaken-graph";
import { button, field } from "./support/editing";
import { expect, test } from "./support/test";

const openHealth = (page: Page, db: Connection, graph = "library") =>
  page.goto(graphAddress(db.database, graph, "health"));
const tile = (page: Page, name: string) => page.getByRole("listitem", { name, exact: true });
const verdict = (page: Page) =>
  page.getByRole("region", { name: "Summary" }).getByRole("heading", { level: 2 });

async function revert(page: Page, db: Connection, what: string, verb = "Revert") {
  await page.goto(databaseAddress(db.database, "activity"));
  await button(page.getByRole("listitem", { name: what, exact: true }), verb).click();
  await button(page.getByRole("dialog"), verb).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("the flights are repaired to a clean report, and that is reverted", async ({ page, db, cli }) => {
  test.slow();
  const flights = readFlights();
  test.skip(!flights, "../shared is absent");
  await storeFlights(db, flights!);
  await enableTeamFeatures(db);
  await openHealth(page, db, "flights");
  await expect(verdict(page)).toHaveText("26 faults in 6,459 vertices and 67,663 edges", { timeout: 60_000 });
  await expect(tile(page, "Dangling edges")).toHaveText(/^26\D/);
  await expect(tile(page, "Self-loops")).toHaveText(/^19\D/);
  await button(page, "Delete the edges…").click();
  await button(page, "Delete 26 edges").click();
  await expect(verdict(page)).toHaveText("No faults in 6,459 vertices and 67,637 edges", { timeout: 60_000 });

  await revert(page, db, "Deleted dangling edges from flights", "Restore");
  const { status, stdout } = await cli(["check", "--graph", "flights", "--json"]);
  expect(JSON.parse(stdout).counts).toMatchObject({
    danglingEdges: 26,
    misplacedEdges: 0,
    invalidDocuments: 0,
    selfLoops: 19,
  });
  expect([status, await countDocuments(db, "flights")]).toEqual([2, 67_663]);
});

test("edgewise check exits with 2 for faults only, and suggests the right prefixes", async ({ db, cli }) => {
  await createLibrary(db);
  await insert(db, "cites", [{ _from: "books/emma", _to: "books/emma" }]);
  await createMistakenGraph(db, 450);
  const [noticed, faulty, unknown] = await Promise.all([
    cli(["check", "--graph", "library"]),
    cli(["check", "--graph", "memberships", "--json"]),
    cli(["check", "--graph", "nothing"]),
  ]);
  expect(noticed).toMatchObject({ status: 0, stdout: expect.stringMatching(/No faults[^]*Self-loops: 1/) });
  expect(unknown).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("no graph “nothing”"),
  });
  const { counts, findings } = JSON.parse(faulty.stdout);
  expect([faulty.status, findings[0].suggestedPrefixes]).toEqual([2, { _from: "user", _to: "groups" }]);
  expect(counts).toEqual({
    danglingEdges: 450,
    misplacedEdges: 0,
    invalidDocuments: 0,
    duplicateEdges: 0,
    selfLoops: 0,
    isolatedVertices: 95,
  });
});

test("each kind of fault is previewed and repaired from the report", async ({ page, db }) => {
  await createLibrary(db);
  await insert(db, "books", [{ _key: "untitled" }]);
  await insert(db, "wrote", [
    { _key: "prefix", _from: "author/shelley", _to: "books/untitled" },
    { _key: "typo", _from: "authors/austin", _to: "books/untitled" },
    { _key: "lost", _from: "authors/shelley", _to: "books/mathilda" },
    { _key: "w1-again", _from: "authors/austen", _to: "books/emma" },
  ]);
  await insert(db, "cites", [{ _from: "authors/shelley", _to: "books/emma" }]);
  await db.request("PUT", "/_api/collection/books/properties", {
    body: { schema: { rule: { required: ["title"] } } },
  });
  const before = await contents(db, "books");
  const dialog = page.getByRole("dialog");
  const apply = async (label: string, faultsLeft: string) => {
    await button(dialog, label).click();
    await expect(dialog).toBeHidden();
    await expect(verdict(page)).toContainText(faultsLeft);
  };
  await openHealth(page, db);
  await expect(verdict(page)).toContainText("5 faults");

  await button(page, "Replace the prefix…").click();
  await expect(dialog.getByRole("list", { name: "Preview" })).toContainText("author/shelley→authors/shelley");
  await apply("Change 1 edge", "4 faults");
  await button(page, "Repoint the edges…").click();
  await field(dialog, "In place of").selectOption("authors/austin");
  await field(dialog, "Use this vertex").fill("Jane");
  await page.getByRole("option", { name: "Jane Austen" }).click();
  await apply("Change 1 edge", "3 faults");
  await button(page, "Create the missing vertices…").click();
  await expect(dialog).toContainText("1 vertex is left out: in books, title is required.");
  await field(dialog, "Attributes of each new vertex").fill('{"title": "Mathilda"}');
  await apply("Create 1 vertex", "2 faults");
  await button(page, "Set the missing attribute…").click();
  await field(dialog, "title").fill("Untitled");
  await apply("Change 1 document", "1 fault");
  await button(page, "Widen the definition…").click();
  await apply("Widen", "No faults");
  await button(page, "Remove the repeats…").click();
  await apply("Delete 1 edge", "No faults in 7 vertices and 7 edges");

  for (const what of [
    "Allowed cites from authors to books",
    "Set the missing title in books",
    "Created the vertices that wrote was missing",
  ])
    await revert(page, db, what);
  expect(await contents(db, "books")).toEqual(before);
  await openHealth(page, db);
  await expect(verdict(page)).toContainText("3 faults");
  await page.getByRole("link", { name: "Show wrote/lost on the canvas" }).click();
  await expect(page.getByRole("status")).toContainText(/[2-9] vertices/);
  await page.goBack();
  await page.getByRole("link", { name: "Open wrote/lost in the table" }).click();
  await expect(page.getByRole("complementary", { name: "Inspector" })).toContainText("wrote/lost");
});

test("a check can be cancelled, and run again", async ({ page, db }) => {
  await createLibrary(db);
  // Held back, so that it is still running when the button is pressed.
  await page.route("**/health/check", () => undefined, { times: 1 });
  await openHealth(page, db);
  await expect(button(page, "Check again")).toBeDisabled();
  await button(page, "Cancel").click();
  await expect(page.getByText("The check was cancelled")).toBeVisible();
  await button(page, "Check again").click();
  await expect(verdict(page)).toHaveText("No faults in 5 vertices and 3 edges");
});
