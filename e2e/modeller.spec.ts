import { listCollections } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { arrowsOn, clickOn, diagramOf, dragToConnect, pointOf } from "./support/diagram";
import {
  addVertexCollection,
  apply,
  createGraph,
  dialogOf,
  drawModel,
  inspect,
  inspectorOf,
  openModel,
  press,
  stepsOf,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

const createLibrary = (db) =>
  db.request("POST", "/_api/gharial", {
    body: {
      name: "library",
      edgeDefinitions: [
        { collection: "wrote", from: ["authors"], to: ["books"] },
        { collection: "mentions", from: ["books", "letters"], to: ["authors", "books"] },
      ],
      orphanCollections: ["notes"],
    },
  });

test("a model is drawn with the mouse: definitions, a loop, several ends and an orphan", async ({
  page,
  db,
}) => {
  await drawModel(
    page,
    db.database,
    "work",
    [
      ["knows", "people", "people"],
      ["owns", "people", "cars"],
      ["owns", "firms", "cars"],
    ],
    ["notes"],
  );
  expect(await readGraph(db, "work")).toMatchObject({
    edgeDefinitions: [
      { collection: "knows", from: ["people"], to: ["people"] },
      { collection: "owns", from: ["firms", "people"], to: ["cars"] },
    ],
    orphanCollections: ["notes"],
  });

  await dragToConnect(page, "owns", "firms");
  await dragToConnect(page, "notes", "owns");
  await clickOn(page, "owns");
  await expect(page.getByRole("list", { name: "Allowed pairs" }).getByRole("listitem")).toHaveCount(6);
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/Redefine owns as firms, notes, people → cars, firms/]);
  await apply(page);
  expect((await readGraph(db, "work")).orphanCollections).toEqual([]);
});

test("an existing graph opens, and several ends run through one junction", async ({ page, db }) => {
  await createLibrary(db);
  await openModel(page, db.database, "library");
  expect(await arrowsOn(page)).toEqual([
    "authors > books",
    "books > mentions",
    "letters > mentions",
    "mentions > authors",
    "mentions > books",
  ]);
  await expect(page.getByRole("listitem", { name: "notes" })).toContainText("Orphan");
  await clickOn(page, "wrote");
  await expect(inspectorOf(page).getByRole("heading", { name: "wrote" })).toBeVisible();

  await page.goto(`/db/${db.database}/graphs/nothing/model`);
  await expect(page.getByText("There is no graph “nothing”")).toBeVisible();
});

test("a collection stays where it was put, also after a reload", async ({ page, db }) => {
  await createLibrary(db);
  await openModel(page, db.database, "library");
  const placeOf = (id) =>
    page.evaluate(
      (id) =>
        new Map(
          JSON.parse(Object.entries(localStorage).find(([key]) => key.includes("model positions"))[1]),
        ).get(id),
      id,
    );
  await pointOf(page, "books");
  const before = await placeOf("books");
  const frame = (await diagramOf(page).boundingBox())!;
  const spot = { x: frame.x + frame.width - 12, y: frame.y + 12 };
  await page.mouse.dblclick(spot.x, spot.y);
  await dialogOf(page).getByLabel("Name").fill("shelves");
  await submit(page, "Add");
  expect((await pointOf(page, "shelves")).x).toBeCloseTo(spot.x, -1);

  const shelves = await placeOf("shelves");
  await page.reload();
  await pointOf(page, "shelves");
  expect([await placeOf("books"), await placeOf("shelves")]).toEqual([before, shelves]);
});

test("the keyboard alone adds, connects, edits and removes", async ({ page, db }) => {
  await createLibrary(db);
  await openModel(page, db.database, "library");
  const hit = (name, key = "Enter") => page.getByRole("button", { name, exact: true }).press(key);

  await hit("Add vertex collection");
  await page.keyboard.type("shelves\n");
  await hit("Add edge definition");
  await page.keyboard.type("holds");
  await page.getByRole("group", { name: "From" }).getByLabel("shelves").press("Space");
  await page.getByRole("group", { name: "To" }).getByLabel("books").press("Space");
  await hit("Add");

  await page.getByRole("listitem", { name: "mentions" }).getByRole("button").press("Enter");
  await expect(inspectorOf(page).getByRole("heading", { name: "mentions" })).toBeFocused();
  await page.getByRole("group", { name: "To" }).getByLabel("authors").press("Space");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("listitem", { name: "mentions" }).getByRole("button")).toBeFocused();
  await page.getByRole("listitem", { name: "authors" }).getByRole("button").press("Enter");
  await page.keyboard.press("Delete");
  await expect(dialogOf(page)).toContainText("wrote would have no source or no target");
  await dialogOf(page).getByRole("button", { name: "Remove" }).press("Enter");

  await hit("Review");
  await expect(stepsOf(page)).toHaveCount(6);
  await hit("Apply");
  await expect(page.getByText("No changes", { exact: true })).toBeVisible();
  const { edgeDefinitions, orphanCollections } = await readGraph(db, "library");
  expect(edgeDefinitions).toEqual([
    { collection: "holds", from: ["shelves"], to: ["books"] },
    { collection: "mentions", from: ["books", "letters"], to: ["books"] },
  ]);
  expect(orphanCollections).toEqual(["notes"]);
  expect((await listCollections(db)).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["authors", "wrote"]),
  );
});

test("a bad name is refused beside its field, and stays there", async ({ page, db }) => {
  await createLibrary(db);
  const refuses = async (name, button, message) => {
    const field = page.getByLabel("Name", { exact: true });
    await field.fill(name);
    await press(page, button);
    await expect(field).toHaveAccessibleDescription(message);
    await expect(field).toHaveValue(name);
  };
  await page.goto(`/db/${db.database}/new-graph`);
  await refuses("my graph", "Create graph", /cannot hold a space/);
  await refuses("library", "Create graph", /exists already/);

  await createGraph(page, db.database, "other");
  await press(page, "Add vertex collection");
  await refuses("", "Add", "Enter a name.");
  await refuses("a/b", "Add", /cannot hold “\/”/);
  await refuses("1st", "Add", /cannot start with a digit/);
  await refuses("wrote", "Add", /holds edges/);
});

test("a collection that exists joins with its rules and indexes", async ({ page, db }) => {
  const schema = { level: "new", message: "", rule: { required: ["name"] } };
  await db.request("POST", "/_api/collection", {
    body: { name: "people", schema, keyOptions: { type: "uuid" } },
  });
  await db.request("POST", "/_api/index", {
    search: { collection: "people" },
    body: { type: "persistent", fields: ["name"] },
  });
  await createGraph(page, db.database, "town");
  await addVertexCollection(page, "people");
  await inspect(page, "people", "Indexes");
  await expect(page.getByRole("region", { name: "Indexes" })).toContainText("name persistent");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/Add people to the graph/]);
});

test("a graph is dropped with the collections that no other uses", async ({ page, db }) => {
  await createLibrary(db);
  await db.request("POST", "/_api/gharial", {
    body: { name: "desk", edgeDefinitions: [], orphanCollections: ["notes"] },
  });
  await db.request("POST", "/_api/document/books", { body: [{}, {}] });
  await openModel(page, db.database, "library");
  await page
    .getByRole("navigation", { name: "Pages of this graph" })
    .getByRole("link", { name: "Settings" })
    .click();
  await press(page, "Drop graph…");
  await page.getByLabel("Drop its collections too").check();
  await expect(dialogOf(page)).toContainText("Destroys 2 documents");
  await page.getByLabel("to confirm").fill("library");
  await press(page, "Drop graph");
  await expect(page).toHaveURL(`/db/${db.database}`);
  expect((await listCollections(db)).map(({ name }) => name)).toEqual(["notes"]);
});

test("a reader sees the model, but cannot change it", async ({ db, createUser }) => {
  await createLibrary(db);
  const page = await (await createUser("ro", { notes: "none" })).openPage();
  await openModel(page, db.database, "library");
  expect(await arrowsOn(page)).toHaveLength(5);
  await expect(page.getByRole("button", { name: "Add vertex collection" })).toHaveAccessibleDescription(
    /right to administer/,
  );
  await expect(page.getByRole("listitem", { name: "notes" })).toContainText("No access");
  await inspect(page, "mentions");
  await expect(page.getByRole("group", { name: "To" }).getByLabel("letters")).toBeDisabled();
});
