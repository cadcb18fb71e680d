import { readFileSync } from "node:fs";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { storedIn } from "@/testing/stored-in";
import { TOOL_FILES } from "@/testing/tool-files";
import { expect, test } from "./support/test";

test("a graph file gets a collection for each label, and leaves again as GEXF", async ({ page, db, cli }) => {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  await page.goto(`/db/${db.database}/import`);
  // Until the page is hydrated, it takes no files.
  await expect(async () => {
    const file = { name: "fleet.xml", mimeType: "", buffer: Buffer.from(TOOL_FILES["tinkerpop.xml"]) };
    await page.locator("input[type=file]").first().setInputFiles(file);
    await expect(page.getByText("Found: ship, pilot.")).toBeVisible({ timeout: 2000 });
  }).toPass();
  await expect(page.getByText("undirected edges are stored one way")).toBeVisible();
  await page.getByLabel("Vertices go to").selectOption("A collection for each label");
  await page.getByLabel("Edges go to").selectOption("A collection for each type");
  await page.getByLabel("Add to graph").fill("fleet");
  await button("Import now").click();
  await expect(page.getByRole("heading", { name: "The import is done" })).toBeVisible();
  expect((await readGraph(db, "fleet")).edgeDefinitions).toEqual([
    { collection: "pilot_edges", from: ["pilot"], to: ["ship"] },
    { collection: "tows", from: ["ship"], to: ["ship"] },
  ]);

  await page.goto(`/db/${db.database}/import`);
  await expect(async () => {
    await button("Export the graph fleet").click();
    await expect(page.getByRole("menuitem", { name: "Cytoscape JSON" })).toBeVisible({ timeout: 1000 });
  }).toPass();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "GEXF" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("fleet.gexf");
  const input = readFileSync(await download.path(), "utf8");
  expect(
    await cli(["import", "--file", "-", "--collection", "copy", "--create-collection"], { input }),
  ).toMatchObject({ status: 0 });
  expect(await storedIn(db, "copy")).toEqual([
    ...(await storedIn(db, "ship")),
    ...(await storedIn(db, "pilot")),
  ]);
  expect(await storedIn(db, "copy_edges")).toMatchObject([
    { _from: "copy/2", _to: "copy/1" },
    { label: "tows" },
  ]);
});
