import { readFileSync } from "node:fs";
import { boxAround, boxesMeet, cornersOf, isInside, sizeOf } from "@/lib/domain/graph/layout/geometry";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import { collectionsOfType } from "@/lib/domain/model/model";
import { lifelikeModel } from "@/testing/lifelike-model";
import { modelIn } from "@/testing/model-fixture";
import { sharedFile } from "@/testing/shared-material";
import {
  arrowsOn,
  clickOn,
  diagramOf,
  dragBy,
  expectDrawn,
  measureNames,
  nodeOf,
  pointOf,
} from "./support/diagram";
import { createTown, dialogOf, inspect, inspectorOf, openModel, press, submit } from "./support/modeller";
import { expect, test } from "./support/test";

test.beforeEach(({ page }) => page.setViewportSize({ width: 1440, height: 900 }));

function sharedModel(name) {
  const file = sharedFile(`data/models/${name}.model.json`);
  test.skip(!file, "The model is not there.");
  return modelIn(readFileSync(file));
}

/** As a draft, since creating hundreds of collections would take most of the test. */
async function open(page, db, model) {
  await page.goto(`/db/${db.database}/new-graph`);
  await page.getByRole("radio", { name: "From a model file" }).click();
  const file = {
    name: "model.json",
    mimeType: "application/json",
    buffer: Buffer.from(writeModelFile(model)),
  };
  await page.locator("input[type=file]").setInputFiles(file);
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue(model.graph.name);
  await press(page, "Open as draft");
  await page.locator("[data-drawn=true]").waitFor({ timeout: 60_000 });
}

const namesOf = (model, type) => collectionsOfType(model, type).map(({ name }) => name);
const litCards = (page) =>
  diagramOf(page)
    .locator("g:not([data-dimmed], [data-link]) > [data-node]:not([data-handle])")
    .evaluateAll((all) => all.map((card) => card.dataset.node));

for (const [title, read, withDefinitions] of [
  ["SNB", () => sharedModel("snb"), true],
  ["CMDB", () => sharedModel("cmdb"), false],
  ["a random model of 7", () => lifelikeModel(7, 11), true],
  ["a random model of 40", () => lifelikeModel(40, 12), false],
]) {
  test(`the first view of ${title} fills the canvas with whole, readable names`, async ({ page, db }) => {
    const model = read();
    await open(page, db, model);
    const { names, frame } = await measureNames(page);
    const wanted = [...namesOf(model, "document"), ...(withDefinitions ? namesOf(model, "edge") : [])];
    expect(names.map(({ text }) => text)).toEqual(expect.arrayContaining(wanted));
    const within = (inner, outer) => cornersOf(inner).every((corner) => isInside(corner, outer));
    expect(
      names.filter(
        ({ pixels, textBox, box }) => pixels < 11 - 1e-6 || !within(textBox, box) || !within(box, frame),
      ),
    ).toEqual([]);
    expect(
      names.filter((one) => names.some((other) => other !== one && boxesMeet(one.box, other.box))),
    ).toEqual([]);
    const filled = sizeOf(boxAround(names.flatMap(({ box }) => cornersOf(box))));
    expect(
      Math.min(filled.width / sizeOf(frame).width, filled.height / sizeOf(frame).height),
    ).toBeGreaterThan(0.75);
  });
}

test("cards show counts and seen fields, and more as the view zooms in", async ({ page, db }) => {
  await createTown(db);
  await db.request("PATCH", "/_api/document/people/ann", {
    body: Object.fromEntries([..."abcdefghijkl"].map((name) => [name, true])),
  });
  await openModel(page, db.database, "town");
  await expect(nodeOf(page, "people")).toContainText(/3 documents.*name.*text.*seen in the data · \d+ more/);
  await press(page, "Zoom in");
  await press(page, "Zoom in");
  await expect(nodeOf(page, "people").locator("[data-field]")).toHaveCount(16);
  await expect(nodeOf(page, "owns")).toContainText("owns2");
  await expect(page.locator("[data-minimap]")).toBeVisible();
  await inspect(page, "cars");
  await expect(nodeOf(page, "cars")).toBeInViewport({ ratio: 1 });
  expect(await litCards(page)).toEqual(["cars", "firms", "people"]);
  await inspect(page, "firms");
  expect(await litCards(page)).toEqual(["cars", "firms"]);
  await press(page, "Fit to view");
  await expect(page.locator("[data-minimap]")).toBeHidden();
});

test("moves and Tidy are undone in turn with the draft's edits, also after a reload", async ({
  page,
  db,
}) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  const placed = () =>
    page.evaluate(
      () => Object.entries(localStorage).find(([key]) => key.includes("model positions/town"))?.[1],
    );
  const start = await pointOf(page, "cars");
  const first = await placed();
  await dragBy(page, "cars", 30, 40);
  await expect
    .poll(() => pointOf(page, "cars"))
    .toEqual({ x: expect.closeTo(start.x + 30, -0.5), y: expect.closeTo(start.y + 40, -0.5) });
  const moved = await placed();
  await inspect(page, "owns");
  await page.getByRole("group", { name: "From" }).getByLabel("firms").uncheck();
  await press(page, "Undo");
  await expect(page.getByText("No changes", { exact: true })).toBeVisible();
  expect(await placed()).toBe(moved);
  await press(page, "Tidy");
  await expect.poll(placed).toBe(first);
  await page.reload();
  await expectDrawn(page);
  await page.keyboard.press("Control+z");
  await expect.poll(placed).toBe(moved);
  await press(page, "Undo");
  await expect.poll(placed).toBe(first);
  await press(page, "Redo");
  await expect.poll(placed).toBe(moved);
});

test("150 collections are workable through search, focus and areas", async ({ page, db }) => {
  const model = lifelikeModel(150, 13);
  const names = namesOf(model, "document");
  const [
    {
      name: definition,
      from: [wanted],
    },
  ] = collectionsOfType(model, "edge").slice(-1);
  await open(page, db, model);
  expect(Math.min(...(await measureNames(page)).names.map(({ pixels }) => pixels))).toBeGreaterThan(
    11 - 1e-6,
  );

  await page.keyboard.press("/");
  await page.keyboard.type(`${wanted}\n`);
  await expect(inspectorOf(page).getByRole("heading", { name: wanted, exact: true })).toBeVisible();
  await expect(nodeOf(page, wanted)).toBeInViewport({ ratio: 1 });
  const near = await litCards(page);
  await press(page, "Show alone with its neighbours");
  await expect(nodeOf(page, definition)).toBeInViewport({ ratio: 1 });
  await expect
    .poll(async () => (await measureNames(page)).names.map(({ id }) => id).filter((id) => names.includes(id)))
    .toEqual(near);

  await page.getByRole("combobox", { name: "Search the model" }).fill("warehouse");
  await page
    .getByRole("option", { name: /field of/ })
    .first()
    .click();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Fields");
  await expect(page.getByLabel("Name of warehouse", { exact: true })).toBeFocused();
});

test("an area is made, folded, shown alone and ungrouped", async ({ page, db }) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  await press(page, "Areas");
  await press(page, "New area…");
  await dialogOf(page).getByLabel("Name", { exact: true }).fill("Owners");
  for (const name of ["firms", "people"]) await dialogOf(page).getByLabel(name).check();
  await submit(page, "Save");
  await expect(page.locator("[data-area]")).toHaveText("Owners");

  await press(page, "Areas");
  await press(page, "Fold Owners");
  await expect(nodeOf(page, "/Owners")).toContainText("2 collections");
  await page.keyboard.press("Escape");
  await expect(nodeOf(page, "people")).toBeHidden();
  await expect(page.locator("[data-arrow]")).toHaveCount(2);
  await inspect(page, "people");
  await expect(nodeOf(page, "people")).toBeVisible();

  await press(page, "Areas");
  await press(page, "Show Owners alone");
  await expect.poll(() => arrowsOn(page)).toEqual(["people > people"]);
  await press(page, "Show all");
  await clickOn(page, "cars");
  await press(page, "Areas");
  await press(page, "Ungroup Owners");
  await expect(page.locator("[data-area]")).toBeHidden();
});

test("the diagram downloads as SVG with its fields and font, and the home page shows it small", async ({
  page,
  db,
}) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  await expect(nodeOf(page, "people")).toContainText("email");
  await press(page, "File");
  const download = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: "Vector drawing" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(
    /^<svg .*font\/woff2.*data-node="people".*email: text/,
  );
  await page.goto(`/db/${db.database}`);
  await expect(page.getByRole("img", { name: "Diagram of town" }).locator("text")).toHaveText([
    "cars",
    "firms",
    "people",
  ]);
});
