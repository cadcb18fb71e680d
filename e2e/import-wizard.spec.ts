import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, rmSync, statSync, writeSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { aql } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { sharedFile } from "@/testing/shared-material";
import { storedIn } from "@/testing/stored-in";
import { readCanvas } from "./support/canvas";
import { expectDrawn, pickVertex } from "./support/explorer";
import { withoutPolls } from "./support/live";
import { expect, test } from "./support/test";

const flights = sharedFile("data/flights");
const SLOW = { timeout: 100_000 };

type Files = Parameters<Page["setInputFiles"]>[1];

const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: "",
  buffer: Buffer.from(content),
});
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole("heading", { name });
const counts = (page: Page, row = 0) =>
  page.getByRole("table", { name: "Counts" }).locator("tbody tr").nth(row).getByRole("cell");

async function choose(page: Page, files: Files, label = "Choose files") {
  // Until the page is hydrated, the button does nothing.
  await expect(async () => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser", { timeout: 2000 }),
      button(page, label).click(),
    ]);
    await chooser.setFiles(files);
  }).toPass();
}

async function open(page: Page, db: Connection, files: Files) {
  await page.goto(`/db/${db.database}/import`);
  await choose(page, files);
}

async function downloaded(page: Page, click: () => Promise<void>) {
  const [download] = await Promise.all([page.waitForEvent("download"), click()]);
  return file(download.suggestedFilename(), readFileSync(await download.path()));
}

test("the two flights files become a graph with the wizard alone", async ({ page, db }) => {
  test.skip(!flights, "../shared is absent");
  await open(page, db, [`${flights}/flights.csv`, `${flights}/airports.csv`]);
  await expect(page.getByLabel("From column").locator("option:checked")).toHaveText("source airport id");
  await expect(page.getByRole("group", { name: "To", exact: true }).getByLabel("In collection")).toHaveValue(
    "airports",
  );
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole("tab", { name: "airports.csv" }).click();
  await expect(page.getByRole("cell", { name: "Goroka Airport" })).toBeVisible();
  await expect(page.getByRole("radio", { name: "Rows into collections" })).toBeChecked();
  await page.getByLabel("Attribute for Name").fill("name");
  await page.getByLabel("Add to graph").fill("routes");

  await button(page, "Dry run").click();
  await expect(heading(page, "nothing has been written")).toBeVisible(SLOW);
  await expect(counts(page, 1)).toHaveText(["67,663", "67,663", "0", "0", "0", "0", "26"]);
  await expect(countDocuments(db, "airports")).rejects.toThrow("not found");

  await button(page, "Import").click();
  await expect(heading(page, "The import is done")).toBeVisible(SLOW);
  await expect(counts(page)).toHaveText(["6,459", "6,459", "0", "0", "0", "0"]);
  await expect(heading(page, "26 dangling edges stored")).toBeVisible();
  await expect(page.getByRole("listitem").filter({ hasText: "does not exist" }).first()).toContainText(
    /flights.csv, line .*airports\//,
  );
  expect((await readGraph(db, "routes")).edgeDefinitions).toEqual([
    { collection: "flights", from: ["airports"], to: ["airports"] },
  ]);
  expect(await countDocuments(db, "flights")).toBe(67_663);
  const reached = await db.query(
    aql`FOR airport IN 1 OUTBOUND "airports/1" GRAPH "routes" RETURN airport.name`,
  );
  expect(reached).toHaveLength(5);
  expect(reached).toContain("Madang Airport");
});

test("a table of names with no header is a readable graph after four actions", async ({ page, db }) => {
  const rows = [
    "HULK/DR. ROBERT BRUC,AVF 4",
    "Zoë Ångström,AVF 4",
    "HULK/DR. ROBERT BRUC,H2 1/2",
    '"PARKER, MAY",H2 1/2',
    "Zoë Ångström,AA2 35",
    "Ñandú,AA2 35",
  ];
  await page.goto(`/db/${db.database}/import`, { waitUntil: "networkidle" });
  // The page counts for itself what the user does. Choosing the file is the click that opens the dialog.
  await page.evaluate(() => {
    for (const type of ["pointerdown", "keydown"])
      addEventListener(type, () => (sessionStorage.actions = Number(sessionStorage.actions ?? 0) + 1), true);
  });
  await choose(page, file("marvel.csv", rows.join("\n")));
  await expect(
    page.getByRole("img", { name: "Model: marvel_edges from marvel_sources to marvel_targets" }),
  ).toContainText("marvel_targets");
  await expect(page.getByLabel("Add to graph")).toHaveValue("marvel");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await button(page, "Dry run").click();
  await expect(counts(page, 2)).toHaveText(["6", "6", "0", "0", "0", "0", "0"]);
  await button(page, "Import").click();
  await page.getByRole("link", { name: "Explore the graph" }).click();
  await expectDrawn(page, "7 vertices · 6 edges");
  expect(await page.evaluate(() => sessionStorage.actions)).toBe("4");

  const captions = await readCanvas(page, (cy) => cy.nodes().map((node) => node.data("label")));
  expect(captions).toEqual(
    expect.arrayContaining(["HULK/DR. ROBERT BRUC", "Zoë Ångström", "PARKER, MAY", "H2 1/2"]),
  );
  await pickVertex(page, "Start vertex", "Zoë Å", "Zoë Ångström");
  await expect(page).toHaveURL(/marvel_sources/);
});

test("a dropped flat table makes vertices and edges, and its mapping serves again", async ({ page, db }) => {
  const table = "Staff list\n\nname;town;pay\nAnn;São Paulo;1.200\nBo;São Paulo;900\nCy;;700\n";
  await open(page, db, file("staff.csv", table));
  await expect(page.getByRole("main").getByRole("alert")).toContainText("1.2 or 1200");
  await page.getByLabel("Decimal sign").selectOption(",");
  await expect(page.getByLabel("Separator").locator("option:checked")).toHaveText("Semicolon (detected)");
  await expect(page.getByLabel("Header row").locator("option:checked")).toHaveText("Line 3 (detected)");
  await page.getByLabel("Store town as an attribute").uncheck();

  const card = (index: number) => page.getByRole("region", { name: /^Rows for/ }).nth(index);
  await button(page, "Vertices").click();
  await card(1).getByLabel("Collection", { exact: true }).fill("towns");
  await card(1).getByLabel("Key column").selectOption({ label: "town" });
  await button(page, "Edges").click();
  await card(2).getByLabel("Collection", { exact: true }).fill("livesIn");
  await expect(button(page, "Dry run")).toBeDisabled();
  for (const [side, column, collection, by] of [
    ["From", "name", "staff", "name"],
    ["To", "town", "towns", ""],
  ] as const) {
    const end = card(2).getByRole("group", { name: side, exact: true });
    await end.getByLabel(`${side} column`).selectOption({ label: column });
    await end.getByLabel("In collection").fill(collection);
    await end.getByLabel("By attribute").fill(by);
  }
  await card(0).getByText("More options").click();
  await card(0).getByRole("checkbox", { name: "name", exact: true }).check();
  await card(0).getByLabel("Give them a unique index").check();
  await card(0).getByLabel("On a duplicate").selectOption("update");
  await button(page, "Save mapping").click();
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();

  await button(page, "Import now").click();
  await expect(heading(page, "The import is done")).toBeVisible();
  await expect(counts(page, 1)).toHaveText(["3", "1", "0", "1", "1"]);
  const rejected = await downloaded(page, () => button(page, "Download rejected rows").click());
  expect(String(rejected.buffer)).toContain(
    '"staff.csv",6,"towns","The row has no value for its key.","Cy;;700"',
  );
  const homes = aql`FOR person IN staff FOR town IN 1 OUTBOUND person GRAPH "livesIn" SORT person.name RETURN [person.pay, town._key]`;
  expect(await db.query(homes)).toEqual([
    [1200, "S%C3%A3o%20Paulo"],
    [900, "S%C3%A3o%20Paulo"],
  ]);

  await button(page, "Import more").click();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "later.csv"));
      return transfer;
    },
    table.replace("900", "950"),
  );
  await page.getByText("Drop files here").dispatchEvent("drop", { dataTransfer });
  await button(page, "Use a mapping").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^staff.csv/ })
    .click();
  await button(page, "Dry run").click();
  await expect(counts(page)).toHaveText(["3", "0", "1", "2", "0", "0", "0"]);

  await button(page, "Back").click();
  await card(2).getByText("More options").click();
  await card(2).getByLabel("Empty the collection first").check();
  await button(page, "Import now").click();
  await expect(page.getByRole("dialog")).toContainText("This deletes 2 documents");
  await page.getByLabel("Type “livesIn” to confirm").fill("livesIn");
  await button(page, "Empty and import").click();
  await expect(heading(page, "The import is done")).toBeVisible();
  expect((await db.query<number[]>(homes)).map(([pay]) => pay)).toEqual([1200, 950]);
});

test("a 200 MB upload arrives whole, and is finished after a cancel and a killed dashboard", async ({
  page,
  db,
  edgewise,
}) => {
  test.slow();
  const [path, rows] = [test.info().outputPath("large.jsonl"), 4000];
  const textOf = (n: number) => createHash("sha256").update(String(n)).digest("hex").repeat(820);
  const handle = openSync(path, "w");
  for (let n = 0; n < rows; n++) writeSync(handle, `${JSON.stringify({ n, text: textOf(n) })}\n`);
  closeSync(handle);
  expect(statSync(path).size).toBeGreaterThan(200 * 2 ** 20);
  const underWay = (least: number) =>
    expect
      .poll(() => countDocuments(db, "large").catch(() => 0), { ...SLOW, intervals: [20] })
      .toBeGreaterThan(least);

  await open(page, db, path);
  await button(page, "Import now").click();
  await underWay(0);
  await button(page, "Cancel").click();
  await expect(heading(page, "The import was cancelled")).toBeVisible();
  const stored = await countDocuments(db, "large");
  expect(stored).toBeLessThan(rows);
  await expect(counts(page).nth(1)).toHaveText(stored.toLocaleString("en"));

  await button(page, "Finish the import").click();
  await underWay(stored);
  await edgewise.stop("SIGKILL");
  await expect(heading(page, "The import did not finish")).toBeVisible();
  await edgewise.start();
  expect(await countDocuments(db, "large")).toBeLessThan(rows);
  await page.reload();
  await expect(page.getByText("The import of large.jsonl has not finished.")).toBeVisible();
  await choose(page, path, "Choose and finish");
  await expect(heading(page, "The import is done")).toBeVisible(SLOW);

  const found = await db.query(aql`FOR row IN large RETURN [row.n, MD5(row.text)]`);
  const md5 = (n: number) => createHash("md5").update(textOf(n)).digest("hex");
  expect((found as [number][]).sort(([a], [b]) => a - b)).toEqual(
    Array.from({ length: rows }, (_, n) => [n, md5(n)]),
  );
  await button(page, "Import more").click();
  await expect(page.getByText("has not finished")).toBeHidden();
  rmSync(path);
});

test("a workbook and a backup go out through the dashboard, and in again", async ({ page, db, cli }) => {
  await cli(["example", "social"]);
  const relations = await storedIn(db, "relation");
  await page.goto(`/db/${db.database}/import`, { waitUntil: "networkidle" });
  const exportAs = async (name: string, format: string) => {
    await button(page, `Export the collection ${name}`).click();
    await page.getByRole("menuitem", { name: format }).click();
  };
  const workbook = await downloaded(page, () => exportAs("relation", "Excel workbook"));
  expect(workbook.name).toBe("relation.xlsx");
  const backup = await downloaded(page, () => button(page, "Download a backup").click());

  const failing = {
    kind: "query",
    name: "late",
    query: 'FOR n IN 1..50000 RETURN n < 40000 ? n : FAIL("late")',
    bindVars: {},
  };
  const broken = page.request.post(`/api/db/${db.database}/export`, {
    data: { wanted: { source: failing, format: "jsonl" } },
  });
  await expect(broken).rejects.toThrow(/aborted|hang up/);

  await withoutPolls(page);
  await db.request("DELETE", "/_api/gharial/social", { search: { dropCollections: true } });
  await exportAs("male", "CSV");
  await expect(page.getByText("There is no collection “male”")).toBeVisible();

  await open(page, db, workbook);
  await page.getByLabel("Add to graph").fill("");
  await button(page, "Import now").click();
  await expect(heading(page, "The import is done")).toBeVisible();
  expect(await storedIn(db, "relation")).toEqual(relations);

  await open(page, db, backup);
  await button(page, "Dry run").click();
  await expect(page.getByText("would replace the documents of relation")).toBeVisible();
  await button(page, "Back").click();
  await page.getByLabel("Replace collections and graphs").check();
  await button(page, "Import now").click();
  await page.getByLabel(/to confirm/).fill(db.database);
  await button(page, "Save and replace").click();
  await expect(heading(page, "The restore is done")).toBeVisible();
  expect(await db.query(aql`FOR v IN 2 OUTBOUND "female/alice" GRAPH "social" RETURN v.name`)).toEqual([
    "Diana",
    "Diana",
  ]);
});
