import type { Page } from "@playwright/test";
import { aql } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { storeGraph } from "@/testing/store-graph";
import { canvasOf, clickOn, dragToConnect, pointOf, readCanvas, zoomOn } from "./support/canvas";
import {
  chooseFor,
  createEdge,
  createVertex,
  expectDrawn,
  inspectorOf,
  openExplorer,
  pickVertex,
  positionsOf,
  traverseFrom,
} from "./support/explorer";
import { withoutPolls } from "./support/live";
import { expect, test } from "./support/test";

const DEFINITIONS = [
  { collection: "knows", from: ["people"], to: ["people"] },
  { collection: "likes", from: ["people"], to: ["people", "places"] },
  { collection: "near", from: ["places"], to: ["places"] },
];

const knows = (from: string, to: string) => ({
  _key: from + to,
  _from: `people/${from}`,
  _to: `people/${to}`,
});

/** A triangle a, b, c with a tail c, d, e; one edge to nobody; and z with no edge. */
function storePeople(db: Connection) {
  return storeGraph(db, "town", DEFINITIONS, {
    people: [..."abcdez"].map((key, age) => ({
      _key: key,
      name: key.toUpperCase(),
      age,
      lng: age * 10,
      lat: age % 2,
    })),
    knows: ["ab", "bc", "ca", "cd", "de", "ax"].map(([from, to]) => knows(from!, to!)),
  });
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const selected = (page: Page) =>
  readCanvas(page, (cy) =>
    cy
      .nodes(":selected")
      .map((node) => node.id())
      .sort(),
  );

test("vertices and edges are created, edited and deleted on the canvas", async ({ page, db }) => {
  await storeGraph(db, "town", DEFINITIONS, {});
  await openExplorer(page, db.database, "town");
  await expect(page.getByText("This graph has no vertices yet")).toBeVisible();
  await createVertex(page, "people", { _key: "ada", name: "Ada" });
  await expectDrawn(page, "1 vertex · 0 edges");
  await expect.poll(() => selected(page)).toEqual(["people/ada"]);
  await createVertex(page, "places", { _key: "pier", name: "Pier" });

  await dragToConnect(page, "places/pier", "people/ada");
  await expect(page.getByRole("dialog")).toContainText("No edge definition leads from places to people");
  await page.keyboard.press("Escape");
  await dragToConnect(page, "people/ada", "people/ada");
  await expect(page.getByRole("dialog").getByLabel("Collection").getByRole("option")).toHaveText([
    "knows",
    "likes",
  ]);
  await press(page, "Create");
  await expectDrawn(page, "2 vertices · 1 edge");
  await createEdge(page, "people/ada", "places/pier");
  await expectDrawn(page, "2 vertices · 2 edges");
  expect(await db.query(aql`FOR e IN likes RETURN [e._from, e._to]`)).toEqual([
    ["people/ada", "places/pier"],
  ]);

  await clickOn(page, "people/ada");
  await inspectorOf(page).getByLabel("name", { exact: true }).fill("Ada L.");
  await clickOn(page, "places/pier");
  await press(page, "Keep editing");
  expect(await selected(page)).toEqual(["people/ada"]);
  await press(page, "Save");
  await expect.poll(() => readCanvas(page, (cy) => cy.$id("people/ada").data("label"))).toBe("Ada L.");

  await chooseFor(page, "people/ada", "Delete…");
  await expect(page.getByRole("dialog")).toContainText("2 edges");
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Delete/ })
    .click();
  await expectDrawn(page, "1 vertex · 0 edges");
  expect(await db.query(aql`RETURN [LENGTH(people), LENGTH(knows), LENGTH(likes)]`)).toEqual([[0, 0, 0]]);
  await page
    .getByRole("listitem")
    .filter({ hasText: "Deleted Ada L." })
    .getByRole("button", { name: "Undo" })
    .click();
  await expectDrawn(page, "2 vertices · 2 edges");
});

test("a traversal is chosen, kept in the address and expanded", async ({ page, db }) => {
  await storePeople(db);
  await openExplorer(page, db.database, "town");
  await expectDrawn(page, "6 vertices · 5 edges");
  await traverseFrom(page, "people/a", 2, "Outbound");
  await expectDrawn(page, "3 vertices · 2 edges");
  await expect(page).toHaveURL(/explore\?start=people%2Fa&depth=2&direction=outbound$/);
  await page.getByRole("radio", { name: "Any" }).click();
  await expectDrawn(page, "4 vertices · 4 edges");
  await page.goBack();
  await expectDrawn(page, "3 vertices · 2 edges");
  await expect(page.getByRole("radio", { name: "Outbound" })).toBeChecked();

  await openExplorer(page, db.database, "town", { start: "people/a", depth: 3, limit: 2 });
  await expectDrawn(page, "2 vertices · 1 edge · limit reached");

  await openExplorer(page, db.database, "town", { start: "people/a", depth: 0 });
  await clickOn(page, "people/a");
  await expect(inspectorOf(page)).toContainText("2 neighbours are not drawn");
  const alone = await positionsOf(page);
  await clickOn(page, "people/a", { clickCount: 2 });
  await expectDrawn(page, "3 vertices · 3 edges");
  await expect(inspectorOf(page)).toContainText("All of its neighbours are drawn");
  const triangle = await positionsOf(page);
  expect(triangle).toMatchObject(alone);
  await chooseFor(page, "people/c", /^Expand/);
  await expectDrawn(page, "4 vertices · 4 edges");
  expect(await positionsOf(page)).toMatchObject(triangle);
});

test("the picture is searched, selected, arranged, thinned and undone", async ({ page, db }) => {
  await storePeople(db);
  await openExplorer(page, db.database, "town", { start: "people/a", depth: 1 });
  await press(page, "Search");
  await pickVertex(page, "Go to a vertex", "people/d");
  await expectDrawn(page, "4 vertices · 3 edges");
  await press(page, "Search");
  await press(page, "Show all edges between the drawn vertices");
  await expectDrawn(page, "4 vertices · 4 edges");
  await press(page, "Search");
  await page.getByLabel("Only vertices with no edges").check();
  await press(page, "Add from the database");
  await expectDrawn(page, "5 vertices · 4 edges");
  await expect.poll(() => selected(page)).toEqual(["people/z"]);
  await page.keyboard.press("h");
  await expectDrawn(page, "4 vertices · 4 edges");

  await press(page, "Search");
  await page.getByLabel("Only vertices with no edges").uncheck();
  await press(page, "Condition");
  await page.getByLabel("Attribute", { exact: true }).fill("age");
  await page.getByLabel("Comparison").selectOption("≥");
  await page.getByLabel("Value").fill("2");
  await press(page, "Select among drawn");
  await expect.poll(() => selected(page)).toEqual(["people/c", "people/d"]);
  await press(page, "Keep only");
  await expectDrawn(page, "2 vertices · 1 edge");
  await press(page, "Undo on the canvas");
  await expectDrawn(page, "4 vertices · 4 edges");
  await page.keyboard.press("Control+Shift+z");
  await expectDrawn(page, "2 vertices · 1 edge");
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Escape");

  const layOut = async (name: string) => {
    await press(page, "Layout");
    await page.getByRole("menuitem", { name }).click();
  };
  const settled = async (name: string) => {
    await layOut(name);
    await expectDrawn(page, "4 vertices · 4 edges");
    const at = await positionsOf(page);
    return [..."abcd"].map((key) => at[`people/${key}`]!) as any[];
  };
  let [a, b, c, d] = await settled("Hierarchical");
  expect([a.y < b.y, b.y === c.y, c.y < d.y]).toEqual([true, true, true]);

  const [top, middle] = [await pointOf(page, "people/a"), await pointOf(page, "people/c")];
  await page.keyboard.down("Shift");
  await page.mouse.move(top.x - 200, top.y - 40);
  await page.mouse.down();
  await page.mouse.move(top.x + 200, middle.y + 40, { steps: 5 });
  await page.mouse.up();
  await page.keyboard.up("Shift");
  await expect.poll(() => selected(page)).toEqual(["people/a", "people/b", "people/c"]);
  await press(page, "Table");
  const table = page.getByRole("grid", { name: "Drawn vertices" });
  await expect(table.getByRole("row", { selected: true })).toHaveCount(3);
  await table.getByRole("gridcell", { name: "people/a", exact: true }).click();
  await expect.poll(() => selected(page)).toEqual(["people/a"]);
  await press(page, "Table");

  [a, b, c, d] = await settled("Radial");
  const reach = (to: any) => Math.hypot(to.x - a.x, to.y - a.y);
  expect(reach(b)).toBeCloseTo(reach(c));
  expect(reach(d)).toBeGreaterThan(reach(c));
  await chooseFor(page, "people/d", "Pin");
  const forced = await settled("Force");
  expect(forced[3]).toEqual(d);
  expect(forced[0]).not.toEqual(a);
  await chooseFor(page, "people/d", "Unpin");

  await layOut("By attribute");
  await expect(page.getByLabel("Across")).toHaveValue("lng");
  await press(page, "Lay out");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expectDrawn(page, "4 vertices · 4 edges");
  const map = await positionsOf(page);
  expect(Object.keys(map).sort((one, other) => map[one]!.x - map[other]!.x)).toEqual(
    [..."abcd"].map((key) => `people/${key}`),
  );
  expect(map["people/b"]!.y).toBeLessThan(map["people/a"]!.y);
});

test("a hub shows its counts first, then pages and filters", async ({ page, db }) => {
  const keys = Array.from({ length: 100_000 }, (_, index) => `p${index}`);
  await storeGraph(db, "town", DEFINITIONS, {
    people: ["hub", ...keys].map((_key, age) => ({ _key, age })),
    knows: [...keys.map((key) => knows(key, "hub")), knows("hub", "p0")],
  });
  await openExplorer(page, db.database, "town", { start: "people/hub", depth: 0 });
  await clickOn(page, "people/hub", { clickCount: 2 });
  const dialog = page.getByRole("dialog", { name: "Expand hub" });
  await expect(
    dialog
      .getByRole("row", { name: /Outbound/ })
      .getByRole("cell")
      .nth(1),
  ).toHaveText("1");
  const inbound = dialog.getByRole("row", { name: /Inbound/ });
  await expect(inbound.getByRole("cell").nth(1)).toHaveText("100,000");
  for (const drawn of ["25", "50"]) {
    await inbound.getByRole("button", { name: "Add 25" }).click();
    await expect(inbound.getByRole("cell").nth(2)).toHaveText(drawn);
  }
  await press(page, "Condition");
  await dialog.getByLabel("Attribute").fill("age");
  await dialog.getByLabel("Value").fill("92500");
  await inbound.getByRole("button", { name: "Add 25" }).click();
  await expect(dialog).toContainText("Added 1 vertex. There are no more.");
  await press(page, "Done");
  await expectDrawn(page, /^52 vertices/);

  await press(page, "Zoom in");
  await expect(page.getByRole("img", { name: "Minimap" })).toBeVisible();
  const pan = () => readCanvas(page, (cy) => (cy.animated() ? undefined : cy.pan().x));
  await expect.poll(pan).toBeDefined();
  const before = await pan();
  await page.getByRole("img", { name: "Minimap" }).click({ position: { x: 10, y: 40 } });
  expect(await pan()).toBeGreaterThan(before!);
});

test("bad input is explained, and rights are kept", async ({ page, db, createUser }) => {
  await storePeople(db);
  const alert = page.getByRole("main").getByRole("alert");
  const cases: [Record<string, string | number>, string][] = [
    [{ start: "people/nobody" }, "There is no vertex “people/nobody” in town."],
    [{ start: "knows/ab" }, "knows is not one of its vertex collections"],
    [{ start: "people/a", depth: 21 }, "The depth must be a whole number from 0 to 20."],
    [{ start: "people/a", limit: 10_001 }, "The limit must be a whole number from 1 to 10,000."],
    [{ start: "people/a", direction: "up" }, "The direction must be one of outbound, inbound, any."],
  ];
  for (const [search, message] of cases) {
    await openExplorer(page, db.database, "town", search);
    await expect(alert).toContainText(message);
  }
  await page.getByRole("radio", { name: "Inbound" }).click();
  await expectDrawn(page, "2 vertices · 1 edge");
  await expect(alert).toBeHidden();
  await page.goto(`/db/${db.database}/graphs/nothing/explore`);
  await expect(alert).toContainText("There is no graph “nothing”");

  const reader = await (await createUser("ro", { places: "none" })).openPage();
  await openExplorer(reader, db.database, "town", { start: "people/a", depth: 2 });
  await expectDrawn(reader, "4 vertices · 4 edges");
  await expect(reader.getByText("Some collections are closed to you")).toBeVisible();
  await expect(reader.getByRole("button", { name: "New vertex" })).toBeDisabled();
  await clickOn(reader, "people/a", { button: "right" });
  await expect(reader.getByRole("menuitem", { name: "Delete…" })).toBeDisabled();
  await expect(canvasOf(reader)).toBeVisible();
  await expect(reader.getByTitle("Drag to connect")).toBeHidden();
});

test("in close view of a large picture, an edge that leaves the view can be clicked", async ({
  page,
  db,
}) => {
  const keys = Array.from({ length: 700 }, (_, index) => `p${index}`);
  await storeGraph(db, "town", DEFINITIONS, {
    people: ["a", "b", ...keys].map((_key) => ({ _key })),
    // With a loop each, as vertices with no edges would fold into one.
    knows: [knows("a", "b"), ...keys.map((key) => knows(key, key))],
  });
  await openExplorer(page, db.database, "town");
  await zoomOn(page, "people/a", 30);
  const [a, b] = [await pointOf(page, "people/a"), await pointOf(page, "people/b")];
  expect(await readCanvas(page, (cy) => cy.edges().length)).toBe(0);
  await page.mouse.click(a.x + (b.x - a.x) / 4, a.y + (b.y - a.y) / 4);
  await expect(inspectorOf(page)).toContainText("knows/ab");
});

test("a colleague's change to the graph's collections keeps the canvas", async ({ page, db }) => {
  await storePeople(db);
  const create = (collection: string, body: object) =>
    db.request("POST", `/_api/document/${collection}`, { body });
  await create("places", { _key: "p" });
  await create("likes", { _from: "people/a", _to: "places/p" });
  // The changes arrive all at once.
  await withoutPolls(page);
  await page.clock.install();
  await openExplorer(page, db.database, "town");
  await traverseFrom(page, "places/p", 2, "Any");
  await expectDrawn(page, /^4 vertices/);
  await chooseFor(page, "people/b", "Hide");
  await expectDrawn(page, /^3 vertices/);
  await page.getByRole("button", { name: "Zoom in" }).press("Control+a");
  await expect.poll(() => selected(page)).toHaveLength(3);
  const [positions, selection] = [await positionsOf(page), await selected(page)];

  await db.request("POST", "/_api/gharial/town/edge", {
    body: { collection: "owns", from: ["people"], to: ["pets"] },
  });
  await create("pets", { _key: "rex" });
  await create("owns", { _from: "people/a", _to: "pets/rex" });
  for (const part of ["edge/likes", "edge/near", "vertex/places"])
    await db.request("DELETE", `/_api/gharial/town/${part}`);
  await db.request("DELETE", "/_api/collection/places");
  // The outline is read anew on coming back to the window, once it is stale.
  await page.clock.fastForward(20_000);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange", { bubbles: true })));
  await expect(
    page.getByText("No longer in this graph, or closed to you: places, likes, near."),
  ).toBeVisible();
  expect(await positionsOf(page)).toEqual(positions);
  expect(await selected(page)).toEqual(selection);

  await page.keyboard.press("Control+z");
  await expectDrawn(page, /^4 vertices/);
  await page.keyboard.press("e");
  await expectDrawn(page, /^6 vertices/);
  expect(await positionsOf(page)).toMatchObject({ ...positions, "pets/rex": expect.anything() });

  await page.getByRole("tab", { name: "Traverse" }).click();
  await inspectorOf(page).getByRole("button", { name: "Edge collections" }).click();
  await expect(page.getByLabel("Follow owns")).toBeVisible();
  await expect(page.getByLabel("Follow likes")).toBeHidden();
  await expect(inspectorOf(page).getByText("places/p")).toBeHidden();
});
