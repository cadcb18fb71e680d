import { aql } from "@/lib/domain/aql/aql";
import { vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { countDocuments, listCollections } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import {
  addIndex,
  addVertexCollection,
  apply,
  createGraph,
  createTown,
  dialogOf,
  fillIn,
  insert,
  inspect,
  openModel,
  press,
  reviewAndApply,
  stepsOf,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createTown(db));

const applyButton = (page) => page.getByRole("button", { name: "Apply" });

test("a draft survives a reload, with undo and redo, and changes nothing by itself", async ({ page, db }) => {
  await openModel(page, db.database, "town");
  const [shops, parks] = ["shops", "parks"].map((name) => page.getByRole("listitem", { name }));
  await addVertexCollection(page, "shops");
  await addVertexCollection(page, "parks");
  await press(page, "Undo");
  await page.reload();
  await expect(shops!).toBeVisible();
  await expect(parks!).toBeHidden();
  await page.keyboard.press("Control+Shift+Z");
  await expect(parks!).toBeVisible();
  await press(page, "Discard");
  await expect(page.getByText("No changes", { exact: true })).toBeVisible();
  await page.keyboard.press("Control+z");
  await expect(page.getByText("Draft: 4 steps")).toBeVisible();
  expect(await listCollections(db)).toHaveLength(5);
});

test("the review counts each step's effect on the data", async ({ page, db }) => {
  const edgeDefinitions = [{ collection: "owns", from: ["firms", "people"], to: ["cars"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "garage", edgeDefinitions } });
  await openModel(page, db.database, "town");
  await inspect(page, "owns");
  await page.getByRole("group", { name: "From" }).getByLabel("firms").uncheck();
  await inspect(page, "knows");
  await press(page, "Remove");
  await page.getByLabel("Drop the collection").check();
  await submit(page, "Remove");
  await inspect(page, "people", "Fields");
  await press(page, "Add field");
  await fillIn(page, { Name: "age", Type: "Number", Required: true, "Maximum value": "40" });
  await submit(page, "Add");
  await page.getByRole("tab", { name: "Indexes" }).click();
  await addIndex(page, { Fields: "email", Unique: true });

  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([
    /Drop the collection knows.*Destroys 1 document/,
    /Redefine owns.*1 edge would no longer fit.*owns\/o2.*also changes the graph garage/,
    /Add validation to people.*2 of 3 documents would fail.*people\/bob/,
    /unique persistent index.*2 documents share 1 value.*a@example.org/,
  ]);
  await expect(applyButton(page)).toHaveAccessibleDescription("Something blocks these steps.");

  await press(page, "Back to the draft");
  await press(page, "Undo");
  await press(page, "Review");
  await expect(applyButton(page)).toHaveAccessibleDescription("Type the confirmation first.");
  await page.getByLabel("to confirm").fill("knows");
  await apply(page);
  expect((await readGraph(db, "garage")).edgeDefinitions[0]!.from).toEqual(["people"]);
  expect((await listCollections(db)).map(({ name }) => name)).not.toContain("knows");
});

test("apply refuses if the model changed meanwhile, and a new review keeps that change", async ({
  page,
  db,
}) => {
  await openModel(page, db.database, "town");
  await addVertexCollection(page, "shops");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveCount(2);
  await db.request("POST", "/_api/gharial/town/vertex", { body: { collection: "parks" } });
  await applyButton(page).click();
  await expect(dialogOf(page)).toContainText("Someone changed the model");
  expect((await readGraph(db, "town")).orphanCollections).toEqual(["parks"]);

  await press(page, "Review again");
  await apply(page);
  expect((await readGraph(db, "town")).orphanCollections).toEqual(["parks", "shops"]);
});

test("an apply that stops half way says what was done, and a second one finishes it", async ({
  db,
  createUser,
}) => {
  const user = await createUser("rw", { people: "ro" });
  const page = await user.openPage();
  await openModel(page, db.database, "town");
  await addVertexCollection(page, "shops");
  await inspect(page, "people", "Indexes");
  await addIndex(page, { Fields: "name" });
  await press(page, "Review");
  await applyButton(page).click();
  await expect(dialogOf(page)).toContainText("Stopped after 2 of 3 steps");
  await expect(stepsOf(page)).toHaveText([/shops.*Done/, /shops.*Done/, /index.*Not done/]);

  await db
    .use("_system")
    .request("PUT", `/_api/user/${user.username}/database/${db.database}/people`, { body: { grant: "rw" } });
  await page.reload();
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/Create the persistent index on name/]);
  await apply(page);
});

test("a rename moves the edges with it, also those outside the graph", async ({ page, db }) => {
  await db.request("POST", "/_api/collection", { body: { name: "likes", type: 3 } });
  await insert(db, "likes", { _from: "cars/van", _to: "people/cy" });
  await openModel(page, db.database, "town");
  await inspect(page, "people");
  await press(page, "Rename");
  await fillIn(page, { "New name": "cars" });
  await dialogOf(page).getByRole("button", { name: "Rename" }).click();
  await expect(page.getByLabel("New name")).toHaveAccessibleDescription(/has a collection named cars/);
  await fillIn(page, { "New name": "folk" });
  await submit(page, "Rename");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([
    /Rename people to folk/,
    /1 edge in knows, 1 edge in owns and 1 edge in likes/,
  ]);
  await apply(page);

  expect(await db.query(aql`FOR v IN OUTBOUND "folk/ann" GRAPH "town" SORT v._id RETURN v._id`)).toEqual([
    "cars/coupe",
    "folk/bob",
  ]);
  expect(await db.query(aql`FOR e IN likes RETURN e._to`)).toEqual(["folk/cy"]);
});

test("definitions are proposed from the edges of collections that have no graph", async ({ page, db }) => {
  await db.request("DELETE", "/_api/gharial/town");
  await insert(db, "owns", { _from: "ghosts/1", _to: "cars/van" });
  await createGraph(page, db.database, "found");
  await press(page, "Propose from edges");
  await expect(page.getByLabel("owns: firms, people → cars")).toHaveAccessibleDescription(
    /firms → cars: 1 edge people → cars: 1 edge 1 edge with an end outside/,
  );
  await page.getByLabel("knows: people → people").uncheck();
  await submit(page, "Add 1 definition");
  await reviewAndApply(page);
  const graph = await readGraph(db, "found");
  expect(graph.edgeDefinitions).toEqual([{ collection: "owns", from: ["firms", "people"], to: ["cars"] }]);
  expect(vertexCollectionsOf(graph)).toEqual(["cars", "firms", "people"]);
});

test("a rename that would lose grants asks first, on the page and in the command", async ({
  db,
  createUser,
  cli,
}) => {
  const owner = await createUser("rw");
  const as = ["--server.username", owner.username, "--server.password", owner.password];
  const file = JSON.parse(
    (await cli(["model", "export", "--graph", "town"])).stdout.replaceAll('"people"', '"folk"'),
  );
  file.vertexCollections.find(({ name }) => name === "folk").renamedFrom = "people";
  const input = JSON.stringify(file);
  expect(await cli(["model", "apply", "--file", "-", ...as], { input })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--allow-rights-change"),
  });

  const page = await owner.openPage();
  await openModel(page, db.database, "town");
  await inspect(page, "people");
  await press(page, "Rename");
  await fillIn(page, { "New name": "folk" });
  await submit(page, "Rename");
  await press(page, "Review");
  await expect(dialogOf(page)).toContainText("Any grants on people are lost");
  await expect(dialogOf(page).getByRole("button", { name: "Apply" })).toHaveAccessibleDescription(
    /change of rights/,
  );
  await page.getByRole("checkbox", { name: /who has access to folk/ }).check();
  await apply(page);
  expect(await countDocuments(db, "folk")).toBe(3);
});
