import type { Page } from "@playwright/test";
import { consoleOn } from "./support/console";
import { button, field } from "./support/editing";
import { expectDrawn, openExplorer, pickVertex } from "./support/explorer";
import { expect, test } from "./support/flights";

// The questions that patterns, measures and search answer are in their own files.

const facetOf = (page: Page, name: string) =>
  page.getByRole("region", { name: `Facet ${name}`, exact: true });
const barsOf = (page: Page, name: string) => facetOf(page, name).getByRole("listitem");

test("Reykjavik to Ushuaia with the fewest stops, avoiding the United States", async ({ page, flights }) => {
  await openExplorer(page, flights.database, "flights", { start: "airports/18", direction: "outbound" });
  await button(page, "Filters").click();
  const only = page.getByRole("group", { name: "Only vertices where" });
  await button(only, "Condition").click();
  await only.getByLabel("Attribute").fill("Country");
  await only.getByLabel("Comparison").selectOption("is not");
  await expect(only.locator('datalist option[value="United States"]')).toBeAttached();
  await field(only, "Value").fill("United States");
  await field(page, "Find").selectOption("All shortest paths");
  await pickVertex(page, "Target vertex", "Ushuaia", "airports/2497");
  await button(page, "Run").click();

  const routes = page.getByRole("list", { name: "Paths" }).getByRole("button");
  await expect(routes).toHaveText(Array(4).fill(/^5 edges/));
  await expect(page.getByRole("heading", { name: "4 routes, 9 paths" })).toBeVisible();
  for (const hub of ["Amsterdam", /6 paths.*Charles de Gaulle/, "Frankfurt", "London Heathrow"])
    await expect(routes.filter({ hasText: hub })).toHaveCount(1);

  await button(only, "Remove this condition").click();
  await button(page, "Run").click();
  await expect(routes).toHaveCount(5);
  await expect(routes.filter({ hasText: "John F Kennedy" })).toHaveCount(1);
});

test("how many airports each country has, in the table and on as AQL", async ({ page, flights }) => {
  await page.goto(`/db/${flights.database}/collections/airports`);
  await button(page, "Facets").click();
  await button(facetOf(page, "Country"), "Country").click();
  const countries = barsOf(page, "Country");
  await expect(countries.first()).toHaveText("United States 1,648");
  await expect(facetOf(page, "Country")).toContainText("235 different values");
  await button(page, "Show all").click();
  await expect(countries).toHaveCount(235);

  await button(page, "Show fewer").click();
  await expect(countries).toHaveCount(10);
  await button(page, "Canada 421").click();
  await expect(page.getByText("421 matches")).toBeVisible();
  await button(facetOf(page, "Altitude"), "Altitude").click();
  await expect(facetOf(page, "Altitude")).toContainText("421 in all");
  const bins = facetOf(page, "Altitude").getByRole("option");
  await bins.nth(5).dragTo(bins.nth(9));
  await expect(page.getByRole("list", { name: "Conditions" }).getByRole("listitem")).toHaveText([
    "Country is Canada",
    "Altitude ≥ 1000",
    "Altitude < 2000",
  ]);
  const [count] = await flights.query({
    query:
      "RETURN COUNT(FOR a IN airports FILTER a.Country == 'Canada' AND a.Altitude >= 1000 AND a.Altitude < 2000 RETURN 1)",
    bindVars: {},
  });
  await expect(page.getByText(`${count} matches`)).toBeVisible();
  await expect(countries.filter({ hasText: "Canada" })).toHaveText(`Canada ${count}`);

  await page.getByRole("link", { name: "Open as AQL" }).click();
  const { editor, result } = consoleOn(page, flights.database);
  await expect(editor).toContainText("FILTER doc.Country == @Country");
  await button(page, "Run").click();
  await expect(result).toContainText(`${count} rows`);
});

test("facets count what is drawn, and filter the picture", async ({ page, flights }) => {
  await openExplorer(page, flights.database, "flights", { start: "airports/16", direction: "outbound" });
  await page.getByRole("tab", { name: "Facets" }).click();
  await button(facetOf(page, "Country"), "Country").click();
  await button(page, "United States 7").click();
  await expectDrawn(page, "7 vertices · 0 edges");
  await facetOf(page, "Country").getByRole("searchbox").fill("iceland");
  await button(page, "Iceland 1").click();
  await expectDrawn(page, "8 vertices · 7 edges");
  await button(page, "Clear the facets").click();
  await expectDrawn(page, "33 vertices · 45 edges");
});

test("a rare attribute is offered, and counted in the whole collection", async ({ page, flights }) => {
  await page.goto(`/db/${flights.database}/collections/flights`);
  await button(page, "Facets").click();
  await button(facetOf(page, "codeshare"), "codeshare").click();
  await expect(barsOf(page, "codeshare")).toHaveText(["Y 14,597", "Missing 53,066"]);
});

test("the console formats a query, runs it with options, and charts its result", async ({
  page,
  flights,
}) => {
  const { open, editor, result, view } = consoleOn(page, flights.database);
  await open(
    "for a in airports /* all */ collect country=a.Country with count into n sort n desc limit 12 return {country,n}",
  );
  await button(page, "Format").click();
  await expect(editor.locator(".cm-line")).toHaveText([
    "FOR a IN airports /* all */",
    "COLLECT country = a.Country WITH COUNT INTO n",
    "SORT n DESC",
    "LIMIT 12",
    "RETURN { country, n }",
  ]);
  await button(page, "Options").click();
  await page.getByRole("checkbox", { name: "Count the rows before the last LIMIT" }).check();
  await button(page, "Run").click();
  await expect(result).toContainText("12 rows · 235 before the LIMIT");
  await view("Chart").click();
  await expect(result.getByRole("list", { name: "n by country" })).toContainText(
    "United States 1,648Canada 421",
  );
});
