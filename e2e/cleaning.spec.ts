import type { Page } from "@playwright/test";
import { aql, type Query } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { sameValue } from "@/lib/domain/changes/edits";
import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { readWholeFlights, storeFlights } from "@/testing/flights";
import { contents, createLibrary, insert } from "@/testing/library";
import { button, cell, field } from "./support/editing";
import { expect, test } from "./support/test";

const MISSPELT = {
  340: "Germnay",
  341: "Germnay",
  342: "GERMANY ",
  16: "Icelnd",
  507: "Kingdom, United",
  2397: "Filipeens",
};
const DOUBLED = { 16: "Keflavik Internatonal Airport", 2497: "Argentinas Malvinas Airprot" };

/** Names the first document that differs, where a diff of all 74,000 would take minutes. */
async function expectStored(db: Connection, loop: Query, wanted: { _key: string }[]) {
  const found = await db.query<StoredDocument>(aql`${loop} RETURN doc`);
  const byKey = new Map(wanted.map((document) => [document._key, document]));
  expect(found.length).toBe(wanted.length);
  expect(
    found.find(({ _id, _rev, ...content }) => !sameValue(content, byKey.get(content._key))),
  ).toBeUndefined();
}

async function openClean(page: Page, attribute: string, way: string) {
  await button(page, "Clean").click();
  await field(page, "Attribute").fill(attribute);
  await page.getByRole("tab", { name: way }).click();
}

async function change(page: Page, documents: string) {
  await button(page, `Change ${documents}`).click();
  await expect(page.getByRole("dialog", { name: "Clean values" })).toBeHidden();
}

test("flights with misspelt countries and doubled airports are cleaned from the screen, and restored exactly", async ({
  page,
  db,
  createUser,
}) => {
  const flights = readWholeFlights();
  test.skip(!flights, "The flights data is absent.");
  test.slow();
  const airports = flights!.vertices;
  const edges = flights!.edges.map((edge, at) => ({ _key: `f${at}`, ...edge }));
  const doubles = airports
    .filter(({ _key }) => _key in DOUBLED)
    .map((airport) => ({ ...airport, _key: `twin${airport._key}`, Name: DOUBLED[airport._key] }));
  const strayed = (id: string, at: number) =>
    at % 4 === 0 && id.split("/")[1] in DOUBLED ? id.replace("/", "/twin") : id;
  const dirty = {
    vertices: [
      ...airports.map((airport) => ({ ...airport, Country: MISSPELT[airport._key] ?? airport["Country"] })),
      ...doubles,
    ],
    edges: edges.map((edge, at) => ({ ...edge, _from: strayed(edge._from, at), _to: strayed(edge._to, at) })),
  };
  const moved = dirty.edges
    .filter(({ _from, _to }) => `${_from}${_to}`.includes("twin"))
    .map(({ _key }) => _key);
  expect(moved.length).toBeGreaterThan(10);
  await storeFlights(db, dirty);
  await enableTeamFeatures(db);

  await page.goto(collectionAddress(db.database, "airports"));
  await expect(cell(page, "Goroka")).toBeVisible();
  await openClean(page, "Country", "Unify spellings");
  const cluster = (name: string) => page.getByRole("listitem", { name, exact: true });
  await expect(cluster("Germany")).toContainText(/Germany\d{3}.*GERMANY "1.*Germnay2/);
  await page.getByRole("radio", { name: "Sound" }).click();
  await expect(cluster("Philippines")).toBeVisible();
  await button(page, "Unify 1 sure cluster").click();
  await expect(cluster("United Kingdom")).toContainText("Unified");
  for (const name of ["Philippines", "Germany", "Iceland"]) {
    await button(cluster(name), "Unify").click();
    await expect(cluster(name)).toContainText("Unified");
  }

  await page.goto(graphAddress(db.database, "flights", "duplicates"));
  for (const name of ["City", "Country", "AirportID2"]) await field(page, name).check();
  await button(page, "Find duplicates").click();
  for (const { _key } of doubles) {
    const group = page.getByRole("listitem").filter({ has: field(page, `Include airports/${_key}`) });
    await button(group, "Compare…").click();
    await expect(field(page, `Keep airports/${_key.replace("twin", "")}`)).toBeChecked();
    await button(page.getByRole("dialog"), "Merge").click();
    await expect(group).toContainText("Merged");
  }
  await expectStored(db, aql`FOR doc IN airports`, airports);
  await expectStored(
    db,
    aql`FOR doc IN flights FILTER doc._key IN ${moved}`,
    edges.filter(({ _key }) => moved.includes(_key)),
  );

  const colleague = await (await createUser()).openPage();
  await colleague.goto(databaseAddress(db.database, "activity"));
  const entries = colleague.getByRole("listitem", { name: /^(Merged|Unified)/ });
  await expect(entries).toHaveCount(6);
  for (const entry of await entries.all()) {
    await button(entry, "Revert").click();
    await button(colleague.getByRole("dialog"), "Revert").click();
    await expect(colleague.getByRole("dialog")).toBeHidden();
  }
  await expectStored(db, aql`FOR doc IN airports`, dirty.vertices);
  await expectStored(db, aql`FOR doc IN flights`, dirty.edges);
});

test("a contributor proposes to trim, recase and replace, and an editor splits and joins the selected rows", async ({
  page,
  db,
  createUser,
}) => {
  await createLibrary(db);
  await insert(db, "authors", [{ _key: "bronte", name: " BRONTË,  anne\t" }]);
  const theirs = await (await createUser("ro", { edgewise_proposals: "rw" })).openPage();
  await theirs.goto(collectionAddress(db.database, "authors"));
  await expect(cell(theirs, "Jane Austen")).toBeVisible();
  await openClean(theirs, "name", "Trim");
  await expect(theirs.getByText("1 of 3 documents will change.")).toBeVisible();
  await button(theirs, "Change 1 document").click();
  await field(theirs, "Name of the proposal").fill("Names");
  await button(theirs, "Propose").click();
  await openClean(theirs, "name", "Change case");
  await change(theirs, "1 document");
  await openClean(theirs, "name", "Find and replace");
  await field(theirs, "Regular expression").check();
  await field(theirs, "Find").fill("(.+), (.+");
  await expect(theirs.getByRole("dialog").getByRole("alert")).toContainText("missing closing )");
  await field(theirs, "Find").fill("(.+), (.+)");
  await field(theirs, "Replace with").fill("$2 $1");
  await change(theirs, "1 document");
  await expect(cell(theirs, "Anne Brontë")).toBeVisible();
  expect((await contents(db, "authors"))[1].name).toBe(" BRONTË,  anne\t");

  await page.goto(databaseAddress(db.database, "proposals"));
  await page.getByRole("link", { name: "Names" }).click();
  await button(page, "Approve").click();
  await button(page.getByRole("dialog"), "Approve").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.goto(collectionAddress(db.database, "authors"));
  for (const key of ["bronte", "shelley"]) await field(page, `Select ${key}`).check();
  await openClean(page, "name", "Split");
  await field(page, "Separator").fill(" ");
  await field(page, "Into attributes").fill("given, family");
  await change(page, "2 documents");
  await openClean(page, "family", "Join");
  await field(page, "With attributes").fill("born");
  await field(page, "Keep the originals").uncheck();
  await change(page, "1 document");
  expect(await contents(db, "authors")).toEqual([
    { _key: "austen", name: "Jane Austen", born: 1775 },
    { _key: "bronte", name: "Anne Brontë", given: "Anne", family: "Brontë" },
    { _key: "shelley", name: "Mary Shelley", given: "Mary", family: "Shelley 1797" },
  ]);
});
