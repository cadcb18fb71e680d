import { sharedFile } from "@/testing/shared-material";
import { storeGraph } from "@/testing/store-graph";
import { clickOn, readCanvas } from "./support/canvas";
import { expectDrawn, inspectorOf, openExplorer, traverseFrom } from "./support/explorer";
import { expect, test } from "./support/test";

const airports = sharedFile("data/flights/airports.csv");
const flights = sharedFile("data/flights/flights.csv");

test("the flights are imported as published, and the explorer counts them rightly", async ({
  page,
  db,
  cli,
}) => {
  test.skip(!airports || !flights, "The flights data is absent.");
  test.slow();
  await storeGraph(db, "routes", [{ collection: "flights", from: ["airports"], to: ["airports"] }], {});
  const commands = [
    ["--file", airports!, "--type", "csv", "--collection", "airports", "--translate", "id=_key"],
    [
      ...["--file", flights!, "--type", "csv", "--collection", "flights"],
      ...["--translate", "source airport id=_from", "--translate", "destination airport id=_to"],
      ...["--from-collection-prefix", "airports", "--to-collection-prefix", "airports"],
    ],
  ];
  for (const command of commands) expect(await cli(["import", ...command])).toMatchObject({ status: 0 });
  await page.goto(`/db/${db.database}`);
  await expect(page.getByRole("listitem", { name: "routes" })).toContainText("6,459 vertices · 67,663 edges");

  await openExplorer(page, db.database, "routes");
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
    await openExplorer(page, db.database, "routes", {
      start: `airports/${key}`,
      depth,
      direction: "outbound",
      limit: 2000,
    });
    await expectDrawn(page, status);
  }
  // Of a large picture Cytoscape has every vertex, and an edge only once it matters.
  const sizes = () => readCanvas(page, (cy) => [cy.nodes().length, cy.edges().length]);
  expect(await sizes()).toEqual([1974, 0]);
  await clickOn(page, "airports/340");
  await expect.poll(sizes).toEqual([1974, 239]);

  await openExplorer(page, db.database, "routes", { start: "airports/340", depth: 2, direction: "outbound" });
  await expectDrawn(page, /^1,000 vertices · [\d,]+ edges · limit reached$/);
  await openExplorer(page, db.database, "routes", {
    mode: "shortest",
    start: "airports/1",
    to: "airports/16",
    direction: "outbound",
  });
  await expectDrawn(page, "5 vertices · 4 edges");
});
