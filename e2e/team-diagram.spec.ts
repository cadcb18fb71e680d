import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { graphAnnotation } from "@/lib/domain/model/annotations/annotations";
import { graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { readAnnotations } from "@/lib/server/team/annotations";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { dragBy, nodeOf, pointOf } from "./support/diagram";
import {
  addVertexCollection,
  createTown,
  dialogOf,
  inspect,
  openModel,
  press,
  reviewAndApply,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

const PURPLE = "#a05bd6";
const FILE = {
  format: "edgewise-model",
  version: 2,
  graph: { name: "shop", type: "general", description: "What we <b>sell</b>" },
  vertexCollections: [
    {
      name: "goods",
      description: "On the shelves",
      color: "#123456",
      icon: "star",
      position: { x: 5, y: 7 },
    },
  ],
  edgeCollections: [],
  areas: [{ name: "Stock", collections: ["goods"] }],
};

const boxOf = (page: Page, id: string) => nodeOf(page, id).locator("[data-box]");
const rowOf = (page: Page, name: string) => page.getByRole("listitem", { name, exact: true });
const placesIn = async (db: Connection) =>
  Object.fromEntries(graphAnnotation(await readAnnotations(db), "town").places);

async function download(page: Page, item: string) {
  await press(page, "File");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: item }).click(),
  ]);
  return readFile(await file.path(), "utf8");
}

test("a team shares one diagram, which begins with what a browser had, and a reader's moves stay their own", async ({
  page,
  db,
  edgewise,
  createUser,
}) => {
  await createTown(db);
  await enableTeamFeatures(db);
  const released = {
    "model positions/town": [["cars", { x: 400, y: 300 }]],
    "collection styles": [{ collection: "firms", color: "#123456" }],
  };
  for (const [name, value] of Object.entries(released)) {
    const entry = [["edgewise", edgewise.root.username, db.database, name, 1], value].map((part) =>
      JSON.stringify(part),
    );
    await page.addInitScript(
      ([key, text]) => localStorage.getItem(key) ?? localStorage.setItem(key, text),
      entry,
    );
  }
  await openModel(page, db.database, "town");
  await expect.poll(() => placesIn(db)).toMatchObject({ cars: { x: 400, y: 300 }, people: {} });
  const first = await placesIn(db);
  await page.getByLabel("Graph description").fill("Who owns what");
  await inspect(page, "people");
  await page.getByLabel("Collection description").fill("Everyone in town");
  await press(page, "Colour and icon");
  await press(page, "Purple");
  await page.keyboard.press("Escape");
  await dragBy(page, "cars", 20, 30);
  await expect.poll(async () => (await placesIn(db)).cars).not.toEqual(first.cars);
  const shared = await placesIn(db);

  const reader = await (await createUser("ro")).openPage();
  await openModel(reader, db.database, "town");
  await expect(reader.getByText("Who owns what")).toBeVisible();
  await expect(rowOf(reader, "people")).toContainText("Everyone in town");
  await expect(boxOf(reader, "people")).toHaveAttribute("stroke", PURPLE);
  await expect(boxOf(reader, "firms")).toHaveAttribute("stroke", "#123456");
  expect(JSON.parse(await download(reader, "Download the model file")).vertexCollections[0]).toEqual({
    name: "cars",
    position: shared.cars,
  });
  const start = await pointOf(reader, "people");
  await dragBy(reader, "people", 25, 25);
  await expect.poll(() => pointOf(reader, "people")).not.toEqual(start);
  await press(reader, "Back to the team’s arrangement");
  await press(reader, "Fit to view");
  await expect.poll(() => pointOf(reader, "people")).toEqual(start);
  expect(await placesIn(db)).toEqual(shared);
});

test("without team features, colours stay put, and all follows the rename of a collection and of the graph", async ({
  page,
  db,
}) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  await page.getByLabel("Graph description").fill("Who owns what");
  await addVertexCollection(page, "b");
  const colours = () => Promise.all(["b", "people"].map((id) => boxOf(page, id).getAttribute("stroke")));
  const before = await colours();
  await addVertexCollection(page, "a");
  await inspect(page, "cars");
  const colour = (await boxOf(page, "cars").getAttribute("stroke"))!;
  await page.getByLabel("Collection description").fill("With wheels");
  await press(page, "Rename");
  await dialogOf(page).getByLabel("New name").fill("vans");
  await submit(page, "Rename");
  await reviewAndApply(page);
  await addVertexCollection(page, "drafted");

  await page.goto(graphAddress(db.database, "town", "settings"));
  await press(page, "Rename graph…");
  await dialogOf(page).getByLabel("New name").fill("city");
  await submit(page, "Rename");
  await expect(page).toHaveURL(graphAddress(db.database, "city", "settings"));
  await openModel(page, db.database, "city");
  await expect(rowOf(page, "vans")).toContainText("With wheels");
  await expect(boxOf(page, "vans")).toHaveAttribute("stroke", colour);
  expect(await colours()).toEqual(before);
  await expect(rowOf(page, "drafted")).toContainText("New");
  await page.goto(`/db/${db.database}`);
  await expect(rowOf(page, "city")).toContainText("Who owns what");
});

test("a file's diagram goes through the commands and the modeller into a dictionary", async ({
  page,
  db,
  cli,
}) => {
  const run = (command: string, file: object) =>
    cli(["model", command, "--file", "-"], { input: JSON.stringify(file) });
  expect((await run("apply", FILE)).stdout).toMatch(
    /2 descriptions, .* 1 area cannot be stored. Team features are off/,
  );
  await enableTeamFeatures(db);
  expect(await run("plan", FILE)).toMatchObject({ status: 2, stdout: expect.stringContaining("To store") });
  await run("apply", FILE);
  const exported = async (type: string) =>
    (await cli(["model", "export", "--graph", "shop", "--type", type])).stdout;
  const [json, html, svg] = await Promise.all(["json", "html", "svg"].map(exported));
  expect(JSON.parse(json)).toEqual(FILE);
  expect(svg).toMatch(/^<svg[^]*#123456/);
  expect(html).toMatch(/^<!doctype html>[^]*data-node="goods"[^]*On the shelves/);

  await page.goto(`/db/${db.database}/new-graph`);
  await page.getByRole("radio", { name: "From a model file" }).click();
  const choose = (file: object) =>
    page.getByLabel("Model file", { exact: true }).setInputFiles({
      name: "model.json",
      mimeType: "application/json",
      buffer: Buffer.from(JSON.stringify(file)),
    });
  await choose({ ...FILE, graph: { name: "outlet", description: "Cheaper" } });
  await expect(page.getByLabel(/^Take its 2 descriptions/)).toBeChecked();
  await press(page, "Open as draft");
  await expect(page.getByLabel("Graph description")).toHaveValue("Cheaper");
  await press(page, "File");
  await page.getByRole("menuitem", { name: "Upload" }).click();
  await choose(FILE);
  await submit(page, "Open as draft");
  await pointOf(page, "goods");
  await page.setContent(await download(page, "Data dictionary"));
  await expect(page.getByRole("banner")).toContainText("What we <b>sell</b>");
  await expect(page.locator("#goods")).toContainText("On the shelves");
});
