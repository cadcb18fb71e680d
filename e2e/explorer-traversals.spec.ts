import type { Page } from "@playwright/test";
import { graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { externalServer } from "@/testing/external-server";
import { insert } from "@/testing/library";
import { storeGraph } from "@/testing/store-graph";
import { readCanvas } from "./support/canvas";
import {
  chooseFor,
  expectDrawn,
  inspectorOf,
  openExplorer,
  pickVertex,
  positionsOf,
} from "./support/explorer";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

const link = ([from, to, km]: [string, string, number]) => ({
  _key: from + to,
  _from: `towns/${from}`,
  _to: `towns/${to}`,
  km,
});

/** From a to d: by b (11 km), by c (6 km), or by c and e (3 km). A ferry runs from f to a. */
function storeRoads(db: Connection) {
  const definitions = ["roads", "ferries"].map((collection) => ({
    collection,
    from: ["towns"],
    to: ["towns"],
  }));
  const roads: [string, string, number][] = [
    ["a", "b", 1],
    ["b", "d", 10],
    ["a", "c", 1],
    ["c", "d", 5],
    ["c", "e", 1],
    ["e", "d", 1],
  ];
  return storeGraph(db, "map", definitions, {
    towns: [..."abcdef"].map((key) => ({ _key: key, name: key.toUpperCase(), port: "cf".includes(key) })),
    roads: roads.map((road) => ({ ...link(road), toll: -1 })),
    ferries: [link(["f", "a", 20])],
  });
}

async function run(page: Page, status: string) {
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expectDrawn(page, status);
}

const drawnKeys = async (page: Page) =>
  Object.keys(await positionsOf(page))
    .map((id) => id.slice(-1))
    .sort()
    .join("");

async function addCondition(page: Page, list: string, attribute: string, operator: string, value: string) {
  const group = page.getByRole("group", { name: list });
  await group.getByRole("button", { name: "Condition", exact: true }).click();
  await group.getByLabel("Attribute").fill(attribute);
  await group.getByLabel("Comparison").selectOption(operator);
  if (value === "true") await group.getByRole("combobox", { name: "Value" }).selectOption(value);
  else await group.getByLabel("Value").fill(value);
}

test("the builder filters, prunes and directs a traversal, and its AQL opens in the console", async ({
  page,
  db,
}) => {
  await storeRoads(db);
  await openExplorer(page, db.database, "map", { start: "towns/a", depth: 3, direction: "outbound" });
  await expectDrawn(page, "5 vertices · 6 edges");
  await page.getByRole("button", { name: "Filters" }).click();
  await addCondition(page, "Only edges where", "km", "<", "5");
  await run(page, "5 vertices · 4 edges");
  await addCondition(page, "Prune", "port", "is", "true");
  await run(page, "3 vertices · 2 edges");
  await addCondition(page, "Only vertices where", "name", "is not", "B");
  await run(page, "2 vertices · 1 edge");
  await page.reload();
  await expectDrawn(page, "2 vertices · 1 edge");
  await expect(page.getByRole("group", { name: "Prune" }).getByLabel("Attribute")).toHaveValue("port");

  await openExplorer(page, db.database, "map", { start: "towns/a", depth: 1, direction: "outbound" });
  await page.getByRole("button", { name: "Edge collections" }).click();
  await page.getByLabel("Follow ferries").selectOption("Inbound");
  await pickVertex(page, "Also start from", "towns/e");
  await run(page, "6 vertices · 4 edges");
  await page.getByRole("button", { name: "Remove towns/e" }).click();
  await page.getByLabel("Follow ferries").selectOption("Not at all");
  await page.getByRole("spinbutton", { name: "Depth", exact: true }).fill("3");
  await page.getByRole("button", { name: "Limits and order" }).click();
  await page.getByLabel("Minimum depth").fill("3");
  await page.getByLabel("Order").selectOption("Depth-first");
  await run(page, "4 vertices · 3 edges");
  expect(await drawnKeys(page)).toBe("acde");
  await page.getByLabel("Visit a vertex").selectOption("Once in all");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("A depth-first walk cannot");
  await page.getByLabel("Minimum depth").fill("0");
  await page.getByLabel("Order").selectOption("Weighted");
  await page.getByLabel("Weight attribute").fill("km");
  await run(page, "5 vertices · 4 edges");
  expect(
    await readCanvas(page, (cy) =>
      cy
        .$id("towns/d")
        .incomers("edge")
        .map((edge) => edge.id()),
    ),
  ).toEqual(["roads/ed"]);

  await page.getByRole("button", { name: "AQL" }).click();
  await expect(inspectorOf(page).getByRole("group", { name: "The query" })).toContainText(
    'order: "weighted"',
  );
  await page.getByRole("link", { name: "Open in the console" }).click();
  await expect(page).toHaveURL(/\/query/);
  await expect(page.locator(".cm-content").first()).toContainText("weightAttribute: @weight");
});

test("paths are found, listed and highlighted", async ({ page, db }) => {
  await storeRoads(db);
  await openExplorer(page, db.database, "map", { start: "towns/a", direction: "outbound" });
  const find = page.getByLabel("Find", { exact: true });
  const paths = page.getByRole("list", { name: "Paths" }).getByRole("button");
  const marked = () =>
    readCanvas(page, (cy) =>
      cy
        .edges(".marked")
        .map((edge) => edge.id())
        .sort(),
    );

  await find.selectOption("All shortest paths");
  await pickVertex(page, "Target vertex", "towns/d");
  await run(page, "4 vertices · 4 edges");
  await expect(paths).toHaveCount(2);
  await find.selectOption("All paths up to the depth");
  await run(page, "5 vertices · 6 edges");
  await expect(paths).toHaveCount(3);
  await paths.filter({ hasText: "A › B › D" }).click();
  await expect.poll(marked).toEqual(["roads/ab", "roads/bd"]);

  await find.selectOption("The k shortest paths");
  await page.getByLabel("Weight attribute").fill("km");
  await page.getByLabel("Number of paths").fill("2");
  await run(page, "4 vertices · 4 edges");
  await expect(paths).toHaveText([/weight 3A › C › E › D/, /weight 6A › C › D/]);
  await find.selectOption("The shortest path");
  await run(page, "4 vertices · 3 edges");
  await expect.poll(marked).toEqual(["roads/ac", "roads/ce", "roads/ed"]);

  await page.getByLabel("Weight attribute").fill("toll");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("negative weight");
  await page.getByLabel("Weight attribute").fill("");
  await pickVertex(page, "Target vertex", "towns/f");
  await run(page, "2 vertices · 0 edges");
  await expect(page.getByText("There is no outbound path from A to F. Try any direction.")).toBeVisible();

  await openExplorer(page, db.database, "map", { mode: "common", start: "towns/a", to: "towns/d" });
  await expectDrawn(page, "4 vertices · 4 edges");
  expect(
    await readCanvas(page, (cy) =>
      cy
        .nodes(":selected")
        .map((node) => node.id())
        .sort(),
    ),
  ).toEqual(["towns/b", "towns/c"]);
});

/** No path among 16 towns is 20 long, and there are too many shorter ones to try. From 0, a chain has 1,024 such paths. */
function storeMaze(db: Connection) {
  const keys = [..."abcdefghijklmnop"];
  const chain = Array.from({ length: 21 }, (_, place) => String(place));
  const steps = chain.slice(1).map((to, from) => ({ _from: `towns/${from}`, _to: `towns/${to}` }));
  const crossings = keys.flatMap((from) => keys.filter((to) => to > from).map((to) => link([from, to, 1])));
  return storeGraph(db, "map", [{ collection: "roads", from: ["towns"], to: ["towns"] }], {
    towns: [...keys, ...chain].map((_key) => ({ _key })),
    roads: [...crossings, ...steps, ...steps.slice(0, 10)],
  });
}
const ENDLESS = { start: "towns/a", min: 20, depth: 20, order: "dfs" };

test("a traversal that runs out of time says so, and keeps the paths that it has", async ({
  signedOutPage: page,
  db,
  edgewise,
  proxyBefore,
  startEdgewise,
}) => {
  test.skip(Boolean(externalServer), "The proxy is put before the embedded engine only.");
  await storeMaze(db);
  let seconds = 1;
  const hurried = await proxyBefore(edgewise.databaseUrl, ({ body, forward }) =>
    forward(`${body}`.replace('"maxRuntime":30', `"maxRuntime":${seconds}`)),
  );
  const dashboard = await startEdgewise({ ARANGO_URL: hurried.url });
  await signIn(page, edgewise.root, dashboard.url);
  const address = dashboard.url + graphAddress(db.database, "map", "explore", ENDLESS);
  await page.goto(address);
  await expect(page.getByText("This was cut short before it had a result.")).toBeVisible();
  // Long enough for the first batch of paths on a busy machine.
  seconds = 7;
  await page.goto(address.replace("?", "?start=towns/0&"));
  await expectDrawn(page, "22 vertices · 30 edges · cut short after 30 s");
});

test("cancelling a traversal ends it on the server", async ({ page, db }) => {
  await storeMaze(db);
  const running = async () => (await db.request<unknown[]>("GET", "/_api/query/current")).length;
  await page.goto(graphAddress(db.database, "map", "explore", ENDLESS));
  await expect.poll(running).toBe(1);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByText("Cancelled.")).toBeVisible();
  await expect.poll(running, { timeout: 15_000 }).toBe(0);
});

test("conditions in the released spelling open from an address and from stored rules", async ({
  page,
  db,
}) => {
  await storeRoads(db);
  const edge = JSON.stringify({ attribute: "km", operator: "=", value: "1" });
  await openExplorer(page, db.database, "map", { start: "towns/a", depth: 3, direction: "outbound", edge });
  await expectDrawn(page, "5 vertices · 4 edges");
  await addCondition(page, "Only vertices where", "name", "is not", "B");
  await run(page, "4 vertices · 3 edges");

  const condition = { attribute: "port", operator: "=", value: "true" };
  await page.evaluate(
    ([key, rules]) => localStorage.setItem(JSON.stringify(key), JSON.stringify(rules)),
    [
      ["edgewise", "root", db.database, "style rules of map", 1],
      [{ kind: "when", on: "vertices", condition, color: "#123456" }],
    ],
  );
  await page.reload();
  await expectDrawn(page, "4 vertices · 3 edges");
  await expect(page.getByRole("group", { name: "Only edges where" }).getByLabel("Value")).toHaveValue(
    '[1,"1"]',
  );
  await page.getByRole("tab", { name: "Style" }).click();
  await page.getByRole("button", { name: "Add a rule" }).click();
  await page.getByRole("menuitem", { name: "meets a condition" }).click();
  await page.reload();
  await expectDrawn(page, "4 vertices · 3 edges");
  await expect.poll(() => readCanvas(page, (cy) => cy.$id("towns/c").data("color"))).toBe("#123456");
});

test("the health report's link draws what a mistaken edge leaves, and says what is left out", async ({
  page,
  db,
}) => {
  await storeRoads(db);
  await insert(db, "roads", [{ _key: "typo", _from: "towns/a", _to: "town/d" }]);
  await page.goto(graphAddress(db.database, "map", "health"));
  await page.getByRole("link", { name: "Show roads/typo on the canvas" }).click();
  await expectDrawn(page, "4 vertices · 3 edges");
  const note = page.getByText("Edges that lead to “town” are left out");
  await expect(note).toBeVisible();
  await page.getByRole("button", { name: "Dismiss" }).click();
  await chooseFor(page, "towns/a", /^Expand/);
  await expect(note).toBeVisible();
  await page.getByRole("link", { name: "Some edges left out" }).click();
  await expect(page).toHaveURL(/\/map\/health$/);
});
