import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { aql } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { storeGraph } from "@/testing/store-graph";
import { clickOn, pointOf, readCanvas } from "./support/canvas";
import { expectDrawn, inspectorOf, openExplorer, positionsOf } from "./support/explorer";
import { expect, test } from "./support/test";

const MARKUP = "<img src=x onerror=alert(1)>";

/** A line of five, a to e. */
function storeLine(db: Connection) {
  return storeGraph(db, "line", [{ collection: "next", from: ["stops"], to: ["stops"] }], {
    stops: [..."abcde"].map((key, zone) => ({
      _key: key,
      name: key === "a" ? MARKUP : key.toUpperCase(),
      code: `=${key}`,
      zone: zone >> 1,
    })),
    next: ["ab", "bc", "cd", "de"].map(([from, to]) => ({
      _key: from! + to,
      _from: `stops/${from}`,
      _to: `stops/${to}`,
    })),
  });
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const dataOf = (page: Page, id: string) => readCanvas(page, (cy, id) => ({ ...cy.$id(id).data() }), id);

test("collections, rules and measures style the picture", async ({ page, db }) => {
  await storeLine(db);
  await openExplorer(page, db.database, "line");
  await press(page, "Style stops");
  await page.getByLabel("Caption").selectOption("code");
  await press(page, "Purple");
  await press(page, "star");
  await page.getByRole("slider", { name: "Size" }).fill("2");
  await page.keyboard.press("Escape");
  await expect.poll(() => dataOf(page, "stops/b")).toMatchObject({ label: "=b", color: "#a05bd6", size: 64 });
  await expect(
    page.getByRole("link", { name: "stops", exact: true }).locator("circle").first(),
  ).toHaveAttribute("fill", "#a05bd6");
  await press(page, "Style next");
  await page.getByRole("radio", { name: "Dashed" }).click();
  await page.keyboard.press("Escape");
  await expect.poll(() => readCanvas(page, (cy) => cy.$id("next/ab").style("line-style"))).toBe("dashed");

  await clickOn(page, "stops/b");
  await inspectorOf(page).getByLabel("code", { exact: true }).fill("B2");
  await press(page, "Save");
  await expect.poll(() => dataOf(page, "stops/b")).toMatchObject({ label: "B2" });

  await page.getByRole("tab", { name: "Style" }).click();
  await press(page, "Add a rule");
  await page.getByRole("menuitem", { name: "by an attribute" }).click();
  await page.getByLabel("Attribute", { exact: true }).fill("zone");
  await expect(page.getByRole("list", { name: "zone" }).getByRole("listitem")).toHaveText(["0", "1", "2"]);
  const colors = await readCanvas(page, (cy) =>
    [..."abcde"].map((key) => cy.$id(`stops/${key}`).data("color")),
  );
  expect(colors.map((color) => colors.indexOf(color))).toEqual([0, 0, 2, 2, 4]);

  await page.getByRole("tab", { name: "Measures" }).click();
  await expect(inspectorOf(page)).toContainText("Measured on what is drawn (5 vertices)");
  const measure = page.getByRole("combobox", { name: "Measure" });
  await measure.selectOption("Eccentricity");
  await expect(inspectorOf(page).getByRole("definition")).toHaveText(["2", "4"]);
  await measure.selectOption("Betweenness");
  await expect(page.getByRole("list", { name: "Betweenness" }).getByRole("listitem").first()).toHaveText(
    "C 0.667",
  );
  await press(page, "Show as size");
  await expect
    .poll(async () => (await dataOf(page, "stops/c")).size / (await dataOf(page, "stops/e")).size)
    .toBeGreaterThan(2);
  await measure.selectOption("Components");
  await expect(inspectorOf(page).getByRole("definition")).toHaveText(["1"]);
  await clickOn(page, "stops/c", { button: "right" });
  await page.getByRole("menuitem", { name: "Hide" }).click();
  await expect(inspectorOf(page).getByRole("definition")).toHaveText(["2"]);
});

test("a team's view reopens with its places, its style and today's data", async ({
  page,
  db,
  createUser,
}) => {
  await storeLine(db);
  await enableTeamFeatures(db);
  await openExplorer(page, db.database, "line");
  await press(page, "Style stops");
  await press(page, "Teal");
  await page.keyboard.press("Escape");
  const [from, before] = [await pointOf(page, "stops/b"), await positionsOf(page)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 60, from.y + 60, { steps: 4 });
  await page.mouse.up();
  const moved = (await positionsOf(page))["stops/b"]!;
  expect(moved.x).toBeGreaterThan(before["stops/b"]!.x + 20);
  await press(page, "Views");
  await press(page, "Save this view…");
  await page.getByRole("dialog").getByLabel("Name").fill("The line");
  await page.getByLabel("For the team").check();
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await db.query(aql`REMOVE "e" IN stops`);
  await db.query(aql`UPDATE "b" WITH { name: "Bridge" } IN stops`);
  const colleague = await (await createUser("ro")).openPage();
  await openExplorer(colleague, db.database, "line", { start: "stops/a", depth: 0 });
  await press(colleague, "Views");
  await colleague.getByRole("button", { name: /^The line/ }).click();
  await expectDrawn(colleague, "4 vertices · 3 edges");
  await expect(
    colleague.getByText("Left out: 1 vertex and 1 edge. Gone since this view was saved: E."),
  ).toBeVisible();
  expect(await dataOf(colleague, "stops/b")).toMatchObject({ label: "Bridge", color: "#1d9bb0" });
  expect((await positionsOf(colleague))["stops/b"]).toEqual({
    x: Math.round(moved.x),
    y: Math.round(moved.y),
  });
});

test("what is drawn is exported, and markup in a caption stays text", async ({ page, db }) => {
  await storeLine(db);
  await openExplorer(page, db.database, "line", { start: "stops/a", depth: 1 });
  expect(await dataOf(page, "stops/a")).toMatchObject({ label: MARKUP });
  await clickOn(page, "stops/a");
  await expect(inspectorOf(page).getByRole("heading", { name: MARKUP })).toBeVisible();
  await expect(page.locator('img[src="x"]')).toHaveCount(0);

  const exported = async (extension: string) => {
    await press(page, "Export");
    const download = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: new RegExp(`\\.${extension}$`) }).click();
    expect((await download).suggestedFilename()).toBe(`line.${extension}`);
    return readFileSync(await (await download).path());
  };
  const textsIn = async (extension: string, tag: string) =>
    page.evaluate(
      ([xml, tag]) =>
        [
          ...new DOMParser().parseFromString(xml!, "text/xml").querySelectorAll(`${tag}, img, parsererror`),
        ].map((element) => element.textContent),
      [(await exported(extension)).toString(), tag],
    );
  const legend = ["stops", "2", "next", "1"];
  await expect.poll(() => textsIn("svg", "text")).toEqual([MARKUP, "B", "+1", "next", ...legend]);
  expect(await textsIn("graphml", "data")).toContain(MARKUP);
  expect(
    JSON.parse((await exported("json")).toString())
      .map(({ _id }: any) => _id)
      .sort(),
  ).toEqual(["next/ab", "stops/a", "stops/b"]);
  expect((await exported("csv")).toString()).toContain(`"'=a"`);
  const png = await exported("png");
  expect(png.subarray(1, 4).toString()).toBe("PNG");
  expect(png.length).toBeGreaterThan(5000);
});

test("one overlong value costs no other style rule, whether stored or typed", async ({
  page,
  db,
  edgewise,
}) => {
  await storeLine(db);
  const key = JSON.stringify(["edgewise", edgewise.root.username, db.database, "style rules of line", 1]);
  const long = "x".repeat(2001);
  const rule = (value: string) => ({
    kind: "when",
    on: "vertices",
    condition: { attribute: "name", operator: "=", value },
    color: "#a05bd6",
  });
  const original = JSON.stringify([rule(long), rule("B")]);
  // Stored from another page, as an open explorer would read it and use up the one warning.
  await page.goto(`/db/${db.database}`);
  await page.evaluate(({ key, original }) => localStorage.setItem(key, original), { key, original });
  await openExplorer(page, db.database, "line");
  const warning = page.getByText("Some of “style rules of line” in this browser could not be read");
  await expect(warning).toBeVisible();
  await expectDrawn(page, /5 vertices/);
  await expect.poll(() => dataOf(page, "stops/b")).toMatchObject({ color: "#a05bd6" });

  await page.getByRole("tab", { name: "Style" }).click();
  const value = page.getByLabel("Value", { exact: true });
  await value.fill(long);
  await expect(value).toHaveValue(long);
  await value.fill("C");
  const attribute = page.getByLabel("Attribute", { exact: true });
  await attribute.fill(`${"a.".repeat(64)}a`);
  await expect(page.getByText("An attribute can be nested at most 64 levels deep.")).toBeVisible();
  await expect(attribute).toHaveValue("name");

  await openExplorer(page, db.database, "line");
  await expect.poll(() => dataOf(page, "stops/c")).toMatchObject({ color: "#a05bd6" });
  await expect(warning).toBeHidden();
  expect(await page.evaluate((key) => localStorage.getItem(`${key} unreadable 1`), key)).toBe(original);
});
