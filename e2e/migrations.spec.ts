import { aql } from "@/lib/domain/aql/aql";
import { databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { documentsOf } from "@/testing/migration-harness";
import { startCommand } from "./support/command";
import {
  apply,
  createTown,
  dialogOf,
  fillIn,
  insert,
  inspect,
  inspectorOf,
  openModel,
  press,
  propertiesOf,
  stepsOf,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

async function addMigration(page, values) {
  await press(page, "Migrate data");
  await fillIn(page, values);
  await submit(page, "Add to the draft");
}

test("a renamed and a retyped field take their values along, and the history goes back on it all", async ({
  page,
  db,
}) => {
  await createTown(db);
  await enableTeamFeatures(db);
  await db.query(
    aql`FOR doc IN people UPDATE doc WITH { zip: CONCAT("z", doc._key), seats: doc.age ? "4" : "many" } IN people`,
  );
  const rule = { properties: { zip: { type: "string" }, seats: { type: "string" } }, required: ["zip"] };
  await db.request("PUT", "/_api/collection/people/properties", { body: { schema: { rule } } });
  const index = { type: "persistent", fields: ["zip"], unique: true };
  await db.request("POST", "/_api/index", { search: { collection: "people" }, body: index });
  const before = await documentsOf(db, "people");

  await openModel(page, db.database, "town");
  await inspect(page, "people", "Fields");
  await page.getByLabel("Name of zip").fill("postcode");
  await page.keyboard.press("Enter");
  await page.getByLabel("Type of seats").selectOption("number");
  await press(page, "Move them to postcode");
  await press(page, "Convert them to a number…");
  await submit(page, "Add to the draft");
  await expect(inspectorOf(page)).not.toContainText("still have");
  await press(page, "Migrate data");
  await fillIn(page, {
    "What to do": "Extract a field into vertices",
    Field: "home.town",
    "Vertex collection": "towns",
    "Edge collection": "cars",
  });
  await press(page, "Add to the draft");
  await expect(dialogOf(page).getByRole("alert")).toHaveText("cars holds vertices.");
  await fillIn(page, { "Edge collection": "livesIn" });
  await submit(page, "Add to the draft");

  await page.getByRole("button", { name: "Run this migration earlier" }).last().click();
  await expect(page.getByRole("list", { name: "Migrations in the draft" }).getByRole("listitem")).toHaveText([
    /^Rename/,
    /^Extract/,
    /^Convert/,
  ]);

  await press(page, "Review");
  await expect(stepsOf(page).filter({ hasText: "Rename the field" })).toContainText(
    'zip: "zann" → postcode: "zann"',
  );
  await expect(stepsOf(page).filter({ hasText: "Extract" })).toContainText("makes 1 vertex and 1 edge");
  await press(page, "Apply");
  await expect(dialogOf(page)).toContainText(/Some documents need a look.*people\/cy"many" is not a number/);
  await submit(page, "Done");
  expect(await documentsOf(db, "people")).toMatchObject([
    { postcode: "zann", seats: 4, home: {} },
    {},
    { seats: "many" },
  ]);

  await db.request("POST", "/_api/index", {
    search: { collection: "cars" },
    body: { type: "persistent", fields: ["make"] },
  });
  await page.reload();
  await page.getByRole("link", { name: "See what changed" }).click();
  const differences = page.getByRole("region", { name: "Differences" });
  await expect(differences).toHaveText(/^Changedcars.*persistent index on make$/);
  const versions = page.getByRole("list", { name: "Versions" }).getByRole("button");
  await versions.filter({ hasText: "Applied" }).click();
  await expect(differences).toContainText(/Rename the field zip.*AddedlivesIn.*Changedpeople/);
  await expect(page.locator('[data-diagram] [data-node="towns"]')).toBeVisible();
  await versions.last().click();
  await press(page, "Go back to this version…");
  await expect(dialogOf(page)).toContainText("It undoes 3 migrations.");
  await press(page, "Review the way back");
  await expect(stepsOf(page).filter({ hasText: "Undo “Convert" })).toContainText("2 documents");
  await apply(page);
  expect(await documentsOf(db, "people")).toEqual(before);
  expect((await propertiesOf(db, "people")).schema).toMatchObject({ level: "strict", rule });

  await page.goto(databaseAddress(db.database, "activity"));
  await expect(page.getByRole("listitem", { name: /^Went back to the model of town/ })).toContainText("root");
});

test("a contributor proposes a draft that a reviewer applies, and what cannot be proposed says so", async ({
  page,
  db,
  createUser,
}) => {
  await createTown(db);
  await enableTeamFeatures(db);
  const contributor = await createUser("ro", { edgewise_proposals: "rw" });
  const own = await contributor.openPage();
  await openModel(own, db.database, "town");
  await inspect(own, "owns");
  await addMigration(own, { "What to do": "Reverse the edges" });
  await press(own, "Review");
  await expect(stepsOf(own).last()).toContainText("Reverses 2 of 2 edges");
  await expect(own.getByRole("button", { name: "Apply" })).toBeHidden();
  await press(own, "Propose…");
  await fillIn(own, { "Name of the proposal": "Cars point at owners" });
  await submit(own, "Propose");
  await expect(own).toHaveURL(/proposals\/t/);
  expect(await documentsOf(db, "owns")).toMatchObject([{ _from: "people/ann" }, {}]);

  await page.goto(own.url());
  await expect(stepsOf(page).last()).toContainText("Reverses 2 of 2 edges");
  await press(page, "Approve");
  await expect(dialogOf(page).getByRole("list", { name: "Steps" })).toBeVisible();
  await submit(page, "Apply");
  expect(await documentsOf(db, "owns")).toMatchObject([{ _to: "people/ann" }, { _to: "firms/acme" }]);
  await page.goto(graphAddress(db.database, "town", "history"));
  await expect(page.getByRole("listitem", { name: "Cars point at owners" })).toContainText(
    `as proposed by ${contributor.username}`,
  );

  await page.getByRole("switch", { name: "Propose changes" }).click();
  await openModel(page, db.database, "town");
  await inspect(page, "knows");
  await press(page, "Truncate");
  await expect(dialogOf(page)).toContainText(
    "Truncating acts at once. It does not become part of a proposal.",
  );
  await page.goto(databaseAddress(db.database, "query"));
  await page.getByRole("textbox", { name: "Query", exact: true }).fill("INSERT {} INTO cars");
  await press(page, "Run");
  await expect(dialogOf(page)).toContainText("A query acts at once.");
});

test("a model file's migrations run once, and an apply that is killed is finished from the modeller", async ({
  page,
  db,
  cli,
  edgewise,
  proxyBefore,
}) => {
  await createTown(db);
  await insert(
    db,
    "cars",
    Array.from({ length: 1500 }, (_, at) => ({ total: at ? String(at) : "n/a" })),
  );
  const model = JSON.parse((await cli(["model", "export", "--graph", "town"])).stdout);
  const totals = { id: "totals", op: "convert-field", collection: "cars", field: "total", to: "number" };
  const input = (migration) => JSON.stringify({ ...model, version: 2, migrations: [migration] });
  const run = (migration) => cli(["model", "apply", "--file", "-"], { input: input(migration) });

  let batches = 0;
  const proxy = await proxyBefore(edgewise.databaseUrl, async ({ path, forward }) => {
    if (!path.endsWith("/transaction/begin") || ++batches < 2) return forward();
    killed.signal("SIGKILL");
  });
  const { username, password } = edgewise.root;
  const server = Object.entries({ endpoint: proxy.url, username, password, database: db.database });
  const flags = server.flatMap(([name, value]) => [`--server.${name}`, value]);
  const killed = startCommand(["model", "apply", "--file", "-", ...flags], { input: input(totals) });
  expect((await killed.ended).status).toBeNull();

  await openModel(page, db.database, "town");
  await expect(page.getByText("A migration is unfinished.")).toBeVisible();
  await press(page, "Open its draft");
  await press(page, "Review");
  await expect(stepsOf(page)).toContainText(/Changes 50[0-2] of 1,502 documents/);
  await press(page, "Apply");
  await submit(page, "Done");
  await expect(page.getByText("A migration is unfinished.")).toBeHidden();

  expect(await run(totals)).toMatchObject({ status: 0, stdout: expect.stringContaining("Nothing to do") });
  expect(await run({ ...totals, to: "list" })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("migrations[0].id"),
  });
  expect(await run({ ...totals, id: "flags", to: "boolean" })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("1,499 documents cannot be handled"),
  });
});
