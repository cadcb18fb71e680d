import { aql } from "@/lib/domain/aql/aql";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { jsonAnswer } from "@/testing/proxy";
import { externalServer } from "./support/edgewise";
import {
  addVertexCollection,
  createTown,
  dialogOf,
  drawDefinition,
  inspect,
  press,
  propertiesOf,
  reviewAndApply,
} from "./support/modeller";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

async function begin(page, db, name, type) {
  await page.goto(`/db/${db.database}/new-graph`);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByRole("radio", { name: type }).check();
  await expect(page.getByText("take effect only in a cluster")).toBeVisible();
}

const openSettings = (page, db, graph) => page.goto(`/db/${db.database}/graphs/${graph}/settings`);
const setting = (page, name) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

test("a disjoint SmartGraph gets a satellite collection, and its settings are explained", async ({
  page,
  db,
}) => {
  await begin(page, db, "shop", "SmartGraph");
  await press(page, "Create graph");
  await expect(page.getByLabel("Smart attribute")).toHaveAccessibleDescription(/needs the attribute/);
  await page.getByLabel("Smart attribute").fill("region");
  await page.getByLabel("Disjoint").check();
  await page.getByLabel("Shards").fill("4");
  await press(page, "Create graph");
  await addVertexCollection(page, "customers");
  await addVertexCollection(page, "brands");
  await inspect(page, "brands", "Settings");
  await page.getByLabel("Satellite collection").check();
  await drawDefinition(page, "likes", "customers", "brands");
  await reviewAndApply(page);
  expect(await readGraph(db, "shop")).toMatchObject({
    isSmart: true,
    isDisjoint: true,
    smartGraphAttribute: "region",
    numberOfShards: 4,
  });
  expect((await propertiesOf(db, "brands")).replicationFactor).toBe("satellite");
  await inspect(page, "customers");
  await expect(page.getByRole("button", { name: "Rename" })).toHaveAccessibleDescription(/cannot be renamed/);

  await openSettings(page, db, "shop");
  await expect(setting(page, "Smart attribute")).toContainText(/region.*Fixed, as its value is part of/);
  await expect(setting(page, "Prototype collection")).toContainText("customers");
  await expect(setting(page, "Satellite collections")).toContainText("brands");
});

for (const [type, expected] of [
  ["SatelliteGraph", { replicationFactor: "satellite" }],
  ["EnterpriseGraph", { isSmart: true, numberOfShards: 3 }],
] as const) {
  test(`an existing collection that cannot join a new ${type} is caught in the plan`, async ({
    page,
    db,
  }) => {
    await db.request("POST", "/_api/collection", { body: { name: "plain" } });
    await begin(page, db, "typed", type);
    await press(page, "Create graph");
    await addVertexCollection(page, "places");
    await addVertexCollection(page, "plain");
    await press(page, "Review");
    await expect(dialogOf(page).getByRole("alert")).toContainText("plain cannot join");
    await expect(page.getByRole("button", { name: "Apply" })).toBeDisabled();
    await press(page, "Back to the draft");
    await press(page, "Undo");
    await reviewAndApply(page);
    expect(await readGraph(db, "typed")).toMatchObject({ ...expected, initial: "places" });
  });
}

test("a graph is copied as a SatelliteGraph and back, and the original stays", async ({ page, db }) => {
  await createTown(db);
  const original = await readGraph(db, "town");
  const carsOf = (graph, start) =>
    db.query(aql`FOR v, e IN OUTBOUND ${start} GRAPH ${graph} FILTER e._key == "o1" RETURN v._id`);
  await openSettings(page, db, "town");
  await press(page, "Copy as SatelliteGraph");
  await press(page, "Copy");
  await expect(dialogOf(page).getByRole("row", { name: "people people_satellite 3" })).toBeVisible();
  expect(await carsOf("town_satellite", "people_satellite/ann")).toEqual(["cars_satellite/coupe"]);

  await openSettings(page, db, "town_satellite");
  await expect(setting(page, "Type")).toContainText("SatelliteGraph");
  await expect(setting(page, "Storage")).toContainText(/[1-9][\d.]* (B|KiB) on this server/);
  const cost = page.getByRole("region", { name: "Size and cost" });
  await cost.getByLabel("DB-Servers").fill("5");
  await page.keyboard.press("Enter");
  await expect(cost).toContainText(/A good fit.*On 5 DB-Servers/);
  await expect(cost.getByRole("row", { name: /^people_satellite 3 [\d.]+ \w+ [\d.]+ \w+$/ })).toBeVisible();
  await press(page, "Copy as General graph");
  await page.getByLabel("Name of the copy").fill("town");
  await press(page, "Copy");
  await expect(page.getByLabel("Name of the copy")).toHaveAccessibleDescription(/exists already/);
  await page.getByLabel("Name of the copy").fill("again");
  await page.getByLabel("Added to each collection's name").fill("2");
  await press(page, "Copy");
  await page.getByRole("link", { name: "Open again" }).click();
  await expect(page.getByRole("listitem", { name: "owns_satellite2" })).toBeVisible();
  expect(await carsOf("again", "people_satellite2/ann")).toEqual(["cars_satellite2/coupe"]);
  expect(await readGraph(db, "town")).toEqual(original);
  expect(await carsOf("town", "people/ann")).toEqual(["cars/coupe"]);
});

test("a graph is copied as a SmartGraph once every vertex has the attribute", async ({ page, db }) => {
  await createTown(db);
  await openSettings(page, db, "town");
  await press(page, "Copy as SmartGraph");
  await page.getByLabel("Smart attribute").fill("name");
  await press(page, "Copy");
  await expect(dialogOf(page).getByRole("alert")).toContainText(
    /3 vertices have no text in “name”.*firms\/acme/,
  );
  for (const id of ["firms/acme", "cars/van", "cars/coupe"])
    await db.request("PATCH", `/_api/document/${id}`, { body: { name: "x" } });
  await press(page, "Copy");
  await expect(dialogOf(page).getByRole("row", { name: "people people_smart 3" })).toBeVisible();
  expect(await db.query(aql`FOR edge IN knows_smart RETURN edge._to`)).toEqual(["people_smart/Bob:bob"]);
  await openSettings(page, db, "town_smart");
  await expect(setting(page, "Disjoint")).toContainText("No Edges may join vertices with different values");
});

test("on a Community cluster, the page says beforehand what the server cannot do", async ({
  signedOutPage: page,
  edgewise,
  db,
  proxyBefore,
  startEdgewise,
}) => {
  test.skip(Boolean(externalServer), "The proxy is put before the embedded engine only.");
  await createTown(db);
  const version = {
    server: "arango",
    version: "3.11.14",
    license: "community",
    details: { role: "COORDINATOR" },
  };
  const proxy = await proxyBefore(edgewise.databaseUrl, ({ path, forward }) =>
    path.includes("/_api/version") ? jsonAnswer(version) : forward(),
  );
  const { url } = await startEdgewise({ ARANGO_URL: proxy.url });
  await signIn(page, edgewise.root, url);
  await page.goto(`${url}/db/${db.database}/new-graph`);
  await expect(page.getByRole("radio", { name: "SatelliteGraph" })).toHaveAccessibleDescription(
    /Unavailable in this edition/,
  );
  await page.goto(`${url}/db/${db.database}/graphs/town/model`);
  await inspect(page, "people", "Settings");
  await expect(page.getByRole("button", { name: "Rename" })).toHaveAccessibleDescription(
    /A cluster cannot rename/,
  );
  await expect(page.getByLabel("Shards", { exact: true })).toBeDisabled();
  await expect(page.getByLabel("Replication factor")).toBeEnabled();
});
