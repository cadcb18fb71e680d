import { clickOn } from "./support/canvas";
import { expectDrawn, inspectorOf, openExplorer, traverseFrom } from "./support/explorer";
import { expect, test } from "./support/flights";

test("the explorer counts the flights rightly", async ({ page, flights: db }) => {
  test.slow();
  await page.goto(`/db/${db.database}`);
  await expect(page.getByRole("listitem", { name: "flights" })).toContainText(
    "6,459 vertices · 67,663 edges",
  );

  await openExplorer(page, db.database, "flights");
  await expectDrawn(page, /^\d\d vertices · [\d,]{2,} edges · limit reached$/);
  await traverseFrom(page, "airports/1", 1, "Outbound");
  await expectDrawn(page, "5 vertices · 5 edges");
  await clickOn(page, "airports/1");
  await expect(inspectorOf(page).getByRole("heading", { name: "Goroka Airport" })).toBeVisible();

  const answers = [
    ["1", 2, "36 vertices · 86 edges"],
    ["16", 1, "33 vertices · 45 edges"],
    ["16", 2, "839 vertices · 7,438 edges"],
    ["340", 1, "240 vertices · 497 edges"],
    ["340", 2, "1,974 vertices · 32,751 edges"],
  ] as const;
  for (const [key, depth, status] of answers) {
    await openExplorer(page, db.database, "flights", {
      start: `airports/${key}`,
      depth,
      direction: "outbound",
      limit: 2000,
    });
    await expectDrawn(page, status);
  }
  await clickOn(page, "airports/340");
  await expect(inspectorOf(page).getByRole("heading", { name: /^Frankfurt/ })).toBeVisible();

  await openExplorer(page, db.database, "flights", {
    start: "airports/340",
    depth: 2,
    direction: "outbound",
  });
  await expectDrawn(page, /^1,000 vertices · [\d,]+ edges · limit reached$/);
  await openExplorer(page, db.database, "flights", {
    mode: "shortest",
    start: "airports/1",
    to: "airports/16",
    direction: "outbound",
  });
  await expectDrawn(page, "5 vertices · 4 edges");
});
