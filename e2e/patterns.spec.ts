import type { Page } from "@playwright/test";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { createTowns } from "./support/console";
import { chooseFor, expectDrawn, openExplorer } from "./support/explorer";
import { expect, test } from "./support/flights";

function patternsOn(page: Page) {
  const press = (name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
  const result = page.getByRole("region", { name: "Result" });
  return {
    press,
    result,
    firstCells: result.getByRole("gridcell").getByRole("link"),
    async step(from: string, way: string) {
      await press(`Add a step from ${from}`);
      await page.getByRole("menuitem", { name: way, exact: true }).click();
    },
    async where(part: string, attribute: string, value: string, { isAsked = false } = {}) {
      await press(`Add a condition on ${part}`);
      await page.getByRole("option", { name: new RegExp(`^${attribute} `) }).click();
      await page.keyboard.type(value.slice(0, 3));
      if (isAsked) await page.getByLabel("Ask for the value each time").check();
      await press(new RegExp(`^${value} `));
    },
    async save(name: string, { isRule = false } = {}) {
      await press("Save…");
      await page.getByRole("textbox", { name: "Name", exact: true }).fill(name);
      if (isRule) await page.getByRole("radio", { name: "For the team" }).check();
      if (isRule) await page.getByLabel("Use it as a health rule").check();
      await press("Save");
      await expect(page.getByRole("heading", { name })).toBeVisible();
    },
  };
}

test("which airports in Germany have a direct flight to Japan, as rows, a ranking, a picture and AQL", async ({
  page,
  flights,
}) => {
  const { press, result, firstCells, step, where } = patternsOn(page);
  await page.goto(graphAddress(flights.database, "flights", "patterns"));
  await press("airports");
  await where("airports", "Country", "Germany");
  await step("airports", "flights to airports");
  await where("airports #2", "Country", "Japan");
  await expect(firstCells).toHaveText([/^Düsseldorf/, /^Frankfurt am Main/, /^Munich/]);
  await expect(page.getByRole("group", { name: "airports #2" })).toContainText("flights11 found");

  await result.getByRole("tab", { name: "Picture" }).click();
  await expect(result.getByLabel(/^A graph of \d vertices and 11 edges/)).toBeVisible();

  await result.getByRole("tab", { name: "Groups" }).click();
  await result.getByLabel("Count", { exact: true }).selectOption("flights");
  await result.getByLabel("by", { exact: true }).selectOption("Country");
  await expect(result.getByRole("list", { name: "flights by Country" })).toHaveText("Germany 11");

  await press("AQL");
  await expect(result).toContainText("The search starts from airports #2");
  await result.getByRole("link", { name: "Open in the console" }).click();
  await press("Run");
  await expect(result.getByRole("gridcell")).toHaveText(["Germany", "11"]);
});

test("a saved pattern asks for its values, and serves as a search, an action and a health rule", async ({
  page,
  db,
  cli,
}) => {
  await createTowns(db);
  await enableTeamFeatures(db);
  const { press, firstCells, step, where, save } = patternsOn(page);
  await page.goto(graphAddress(db.database, "map", "patterns"));
  await press("towns");
  await where("towns", "name", "Ashby", { isAsked: true });
  await step("towns", "roads to towns");
  await press("in 1 hop");
  await page.getByLabel("At most").selectOption("2");
  await page.keyboard.press("Escape");
  await page.getByLabel("List", { exact: true }).selectOption("towns #2");
  await expect(firstCells).toHaveText(["Brill", "Crewe"]);
  await save("Nearby");

  await press("New pattern");
  await press("towns");
  await step("towns", "roads to towns");
  await press("with");
  await page.getByLabel("With no").check();
  await page.keyboard.press("Escape");
  await expect(firstCells).toHaveText(["Derby"]);
  await save("Dead ends", { isRule: true });

  await page.getByRole("link", { name: "Health", exact: true }).click();
  await expect(page.getByRole("region", { name: "Team rules" })).toContainText(
    /Dead ends: 1 vertex in towns.*Derby/,
  );
  expect(await cli(["check", "--graph", "map"])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("towns/d: Derby"),
  });

  await page.keyboard.press("Control+k");
  await page.keyboard.type("Nearby");
  await page.getByRole("option", { name: "map: Nearby" }).click();
  await page.getByLabel("towns #1: name is").fill("Brill");
  await expect(firstCells).toHaveText(["Crewe", "Derby"]);

  await openExplorer(page, db.database, "map", { start: "towns/a", depth: 0 });
  await chooseFor(page, "towns/a", "Run a pattern…");
  await press(/^Nearby/);
  await expectDrawn(page, "3 vertices · 2 edges");
  await press("Search");
  await press(/^Nearby/);
  await page.getByLabel("towns #1: name is").fill("Crewe");
  await press("Find");
  await expectDrawn(page, "4 vertices · 3 edges");
});
