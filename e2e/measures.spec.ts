import { graphAddress } from "@/lib/domain/urls/addresses";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { allDocuments, documentsOf } from "@/testing/migration-harness";
import { storeGraph } from "@/testing/store-graph";
import { expect, test } from "./support/flights";
import { dialogOf, press, submit } from "./support/modeller";

test("the best connected airports, and those that share Frankfurt's destinations", async ({
  page,
  flights,
}) => {
  await page.goto(graphAddress(flights.database, "flights", "measures"));
  await page.getByRole("radio", { name: "Which are best connected?" }).click();
  const rows = page.getByRole("table", { name: "Ranking" }).locator("tbody tr");
  await expect(rows).toHaveCount(10);
  await expect(rows.first()).toHaveText(/Hartsfield.*1,826/);
  await expect(rows.last()).toHaveText(/Schiphol.*903/);
  await expect(page.getByText("6,459 vertices and 67,637 edges. 26 edges with a missing end")).toBeVisible();

  await page.getByRole("radio", { name: "Which are most like this one?" }).click();
  await page.getByRole("combobox", { name: "Like" }).fill("Frankfurt am Main");
  await page.getByRole("option", { name: /^Frankfurt am Main/ }).click();
  await expect(
    page.getByRole("heading", { name: /Frankfurt am Main.*which leads to 239 vertices/ }),
  ).toBeVisible();
  await expect(rows).toContainText([/Schiphol157/, /Charles de Gaulle.*157/, /Munich.*150/]);
  await press(page, "Open in the explorer");
  await expect(page.getByRole("status")).toContainText(/^11 vertices · [1-9]/);
});

test("a measure is stored from the page and by the command, and reverted", async ({ page, db, cli }) => {
  const size = 6;
  await storeGraph(db, "ring", [{ collection: "next", from: ["stops"], to: ["stops"] }], {
    stops: Array.from({ length: size }, (_, at) => ({ _key: `s${at}` })),
    next: [0, 1, 2, 4].map((at) => ({ _from: `stops/s${at}`, _to: `stops/s${at + 1}` })),
  });
  await enableTeamFeatures(db);
  const before = await allDocuments(db);
  const stored = async (name: string) => (await documentsOf(db, "stops")).map((stop) => stop[name]);
  await page.goto(graphAddress(db.database, "ring", "measures", { measure: "components" }));
  await expect(page.getByRole("heading", { name: "2 components" })).toBeVisible();
  await press(page, "Store…");
  await submit(page, "Store");
  expect(await stored("component")).toEqual([1, 1, 1, 1, 2, 2]);
  await page.getByRole("link", { name: "Activity" }).click();
  await page
    .getByRole("listitem")
    .filter({ hasText: "Stored Components" })
    .getByRole("button", { name: "Revert" })
    .click();
  await dialogOf(page).getByRole("button", { name: "Revert" }).click();
  await expect.poll(() => allDocuments(db)).toEqual(before);

  const { status, stdout } = await cli(
    "analyze --graph ring --measure betweenness --top 1 --write b --json".split(" "),
  );
  expect([status, JSON.parse(stdout).top]).toMatchObject([
    0,
    [{ id: "stops/s1", value: expect.closeTo(0.2) }],
  ]);
  expect((await stored("b")).map((value) => Math.round(10 * Number(value)))).toEqual([0, 2, 2, 0, 0, 0]);
});

test("the dashboard answers while it measures, and a measure can be cancelled", async ({ page, db }) => {
  const size = 11_000;
  await storeGraph(db, "tree", [{ collection: "next", from: ["stops"], to: ["stops"] }], {
    stops: Array.from({ length: size }, (_, at) => ({ _key: `${at}` })),
    next: Array.from({ length: size }, (_, at) => ({ _from: `stops/${at}`, _to: `stops/${at >> 1}` })),
  });
  await page.goto(graphAddress(db.database, "tree", "measures", { measure: "betweenness" }));
  await expect(page.getByText("Measuring…")).toBeVisible();
  expect((await page.request.get("/healthz")).ok()).toBe(true);
  await press(page, "Cancel");
  await expect(page.getByText("Cancelled.")).toBeVisible();
});
