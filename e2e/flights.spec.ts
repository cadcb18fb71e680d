import { DEFAULT_TRAVERSAL } from "@/lib/domain/explorer/traversal";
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

  const scope = {
    graph: "flights",
    vertexCollections: ["airports"],
    edgeCollections: ["flights"],
    whole: true,
  };
  // These need no picture, and a page for each would cost seconds.
  for (const [key, depth, vertices, edges] of [
    ["1", 2, 36, 86],
    ["16", 1, 33, 45],
    ["16", 2, 839, 7438],
    ["340", 1, 240, 497],
  ]) {
    const traversal = { ...DEFAULT_TRAVERSAL, starts: [`airports/${key}`], depth, direction: "outbound" };
    const reply = await page.request.post(`/api/db/${db.database}/explore/traverse`, {
      data: { scope, traversal },
    });
    const { value } = await reply.json();
    expect([value.vertices.length, value.edges.length]).toEqual([vertices, edges]);
  }
  await openExplorer(page, db.database, "flights", {
    start: "airports/340",
    depth: 2,
    direction: "outbound",
    limit: 2000,
  });
  await expectDrawn(page, "1,974 vertices · 32,751 edges");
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
