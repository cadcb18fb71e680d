import type { Page } from "@playwright/test";
import { aql } from "@/lib/domain/aql/aql";
import { viewInFragment } from "@/lib/domain/explorer/picture-link";
import { project, USUAL_MERIDIAN } from "@/lib/domain/graph/map/projection";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { storeGraph } from "@/testing/store-graph";
import { clickOn, pointOf, readCanvas } from "./support/canvas";
import { chooseFor, expectDrawn, inspectorOf, openExplorer, positionsOf } from "./support/explorer";
import { expect, test } from "./support/flights";

const FRANKFURT = { start: "airports/340", depth: 1, direction: "outbound" };
const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const idsOn = async (page: Page) => Object.keys(await positionsOf(page)).sort();
const colorOf = (page: Page, id: string) => readCanvas(page, (cy, id) => cy.$id(id).data("color"), id);
const cameraOf = (page: Page) =>
  readCanvas(page, (cy) => {
    const { x1, x2, y1, y2 } = cy.extent();
    return cy.animated() ? [] : [(x1 + x2) / 2, (y1 + y2) / 2, 100 * cy.zoom()].map((n) => Math.round(n) + 0);
  });

async function groupBy(page: Page, choice: string) {
  await press(page, "Group");
  await page.getByLabel("Group by").selectOption({ label: choice });
  await expectDrawn(page, /./);
}

async function copyLink(page: Page) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await press(page, "Copy link");
  await expect(page.getByText("Link copied")).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("Frankfurt's destinations fold by country, and open in place by mouse or keyboard", async ({
  page,
  flights,
}) => {
  const countries = await flights.query<{ name: string; airports: number; flights: number }>(aql`
    WITH airports FOR v IN 1 OUTBOUND "airports/340" flights COLLECT name = v.Country INTO ids = v._id
    SORT COUNT_DISTINCT(ids) DESC, name RETURN { name, airports: COUNT_DISTINCT(ids), flights: LENGTH(ids) }`);
  const japan = countries.find(({ name }) => name === "Japan")!;
  const id = "//named Japan";
  const counted = async (onView: number) => {
    await expect.poll(() => idsOn(page)).toHaveLength(onView);
    await expectDrawn(page, "240 vertices · 497 edges");
  };
  await openExplorer(page, flights.database, "flights", FRANKFURT);
  await groupBy(page, "Country");
  await counted(countries.length + 1);
  await expect(page.getByRole("list", { name: "Groups" }).getByRole("listitem").first()).toHaveText(
    `${countries[0]!.name} ${countries[0]!.airports}`,
  );

  await page.getByLabel("Find a group").fill("jap");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(inspectorOf(page).getByRole("heading", { level: 2 })).toContainText(
    `Japan: ${japan.airports} vertices`,
  );
  await expect(page.getByRole("list", { name: "Edges of the group" })).toHaveText(
    new RegExp(`^From Frankfurt.* ${japan.flights}$`),
  );
  await expect(page.getByRole("button", { name: "Group", exact: true })).toBeFocused();
  const before = (await positionsOf(page))[id]!;
  await page.keyboard.press("ArrowDown");
  await expect.poll(async () => (await positionsOf(page))[id]!.y).toBeGreaterThan(before.y);
  const place = (await positionsOf(page))[id]!;
  await page.keyboard.press("g");
  await counted(countries.length + japan.airports);
  await page.keyboard.press("g");
  await counted(countries.length + 1);
  expect((await positionsOf(page))[id]).toEqual({ x: expect.closeTo(place.x), y: expect.closeTo(place.y) });
  await clickOn(page, id, { clickCount: 2 });
  await counted(countries.length + japan.airports);
  await press(page, "Undo on the canvas");
  await chooseFor(page, id, "Hide");
  await expectDrawn(page, `${240 - japan.airports} vertices · ${497 - japan.flights} edges`);

  await groupBy(page, "Collection");
  await expect.poll(() => idsOn(page)).toEqual(["//named airports", "airports/340"]);
});

test("the flights open on their hubs, and go on a map that comes from this host when asked for", async ({
  page,
  flights,
  baseURL,
}) => {
  const fetched: { url: string; bytes: Promise<number> }[] = [];
  page.context().on("response", (response) => {
    const bytes = (response.url().includes("/static/") ? response.body() : Promise.resolve("")).then(
      ({ length }) => length,
      () => 0,
    );
    fetched.push({ url: response.url(), bytes });
  });
  await openExplorer(page, flights.database, "flights");
  await expect(page.getByText("The best connected part of 6,459 vertices")).toBeVisible();
  const [atlanta, frankfurt, singapore] = ["airports/3682", "airports/340", "airports/3316"];
  expect(await idsOn(page)).toEqual(expect.arrayContaining([atlanta, frankfurt, singapore]));

  await expect(page.getByRole("button", { name: "Map", exact: true })).toBeVisible();
  const earlier = fetched.length;
  await press(page, "Map");
  await expect(page.getByText("Map: Natural Earth")).toBeVisible();
  await expectDrawn(page, /^30 vertices/);
  const [west, north, east] = [
    await pointOf(page, atlanta),
    await pointOf(page, frankfurt),
    await pointOf(page, singapore),
  ];
  expect([west.x < north.x, north.x < east.x, north.y < west.y, west.y < east.y]).not.toContain(false);
  expect(Math.max(...(await Promise.all(fetched.slice(earlier).map(({ bytes }) => bytes))))).toBeGreaterThan(
    700_000,
  );
  expect(fetched.filter(({ url }) => !url.replace(/^blob:/, "").startsWith(baseURL!))).toEqual([]);

  await press(page, "Layout");
  await page.getByRole("menuitem", { name: "On the map" }).click();
  await expect(page.getByLabel("Latitude", { exact: true })).toHaveValue("CoordinatesX");
  await page.getByLabel("Latitude", { exact: true }).fill("Name");
  await press(page, "Show the map");
  await expect(page.getByRole("dialog")).toContainText("No drawn vertex has coordinates in");
});

const TREES = ["ash", "oak", "elm", "elm", "elm", "fir"].map((kind, index) => ({
  _key: `t${index}`,
  name: `Tree ${index}`,
  wood: { kind },
  // Around Paris. The other way round they would lie in the sea.
  ...(index < 5 && { position: [2.3512 + index / 7, 48.8566 + index / 9] }),
}));

function storeWood(db: Parameters<typeof storeGraph>[0]) {
  const definitions = [
    { collection: "shades", from: ["trees"], to: ["trees"] },
    { collection: "owns", from: ["owners"], to: ["trees"] },
  ];
  return storeGraph(db, "wood", definitions, {
    trees: TREES,
    owners: [{ _key: "o", name: "Forestry" }],
    shades: [1, 2, 3, 4, 5].map((to) => ({ _from: `trees/t${to === 1 ? 0 : 1}`, _to: `trees/t${to}` })),
    owns: [{ _from: "owners/o", _to: "trees/t2" }],
  });
}

async function colorByKind(page: Page) {
  await page.getByRole("tab", { name: "Style" }).click();
  await press(page, "Add a rule");
  await page.getByRole("menuitem", { name: "by an attribute" }).click();
  await page.getByLabel("Attribute", { exact: true }).fill("wood.kind");
  await expect(page.getByRole("list", { name: "wood.kind" })).toContainText("oak");
}

test("a link reopens the picture for a second user, after signing in and under their rights", async ({
  page,
  db,
  createUser,
  signedOutPage: reader,
}) => {
  await storeWood(db);
  await openExplorer(page, db.database, "wood", { start: "trees/t0", depth: 1 });
  await colorByKind(page);
  const oak = await colorOf(page, "trees/t1");
  await page.getByRole("spinbutton", { name: "Depth", exact: true }).fill("3");
  await expectDrawn(page, "7 vertices · 6 edges");
  await expect(page.getByRole("list", { name: "wood.kind" }).getByRole("listitem")).toHaveCount(4);
  expect(await colorOf(page, "trees/t1")).toBe(oak);
  await chooseFor(page, "trees/t5", "Hide");
  await groupBy(page, "wood.kind");
  await press(page, "Open oak");
  await page.keyboard.press("Escape");
  await press(page, "Zoom in");
  await pointOf(page, "trees/t1");
  const [positions, camera] = [await positionsOf(page), await cameraOf(page)];
  expect(Object.keys(positions).sort()).toEqual(["//named elm", "owners/o", "trees/t0", "trees/t1"]);
  const link = await copyLink(page);
  const sent = JSON.stringify(await viewInFragment(new URL(link).hash));
  expect(sent).toContain("trees/t1");
  expect(sent).not.toMatch(/oak|elm|Tree|Forestry/);

  const expectPicture = async (on: Page, status: string, ids: string[]) => {
    await expectDrawn(on, status);
    const rounded = ids.map((id) => [
      id,
      { x: expect.closeTo(positions[id]!.x, -0.1), y: expect.closeTo(positions[id]!.y, -0.1) },
    ]);
    expect(await positionsOf(on)).toEqual(Object.fromEntries(rounded));
    expect(await cameraOf(on)).toEqual(camera);
    await expect.poll(() => colorOf(on, "trees/t1")).toBe(oak);
  };
  await page.reload();
  await expectPicture(page, "6 vertices · 5 edges", Object.keys(positions));

  const { username, password } = await createUser("ro", { owners: "none" });
  await reader.goto(link);
  await reader.getByLabel("Username").fill(username);
  await reader.getByLabel("Password", { exact: true }).fill(password);
  await press(reader, "Sign in");
  await expectPicture(reader, "5 vertices · 4 edges", ["//named elm", "trees/t0", "trees/t1"]);
  await expect(
    reader.getByText("Left out: 1 vertex and 1 edge. Closed to you, or dropped: owners."),
  ).toBeVisible();

  await reader.goto(link.slice(0, -40));
  await expect(reader.getByRole("main").getByRole("alert")).toContainText("damaged or cut short");
  await expectDrawn(reader, "6 vertices · 5 edges");
});

test("the team gets a graph's style, and a saved map by its address", async ({ page, db, createUser }) => {
  await storeWood(db);
  await enableTeamFeatures(db);
  await openExplorer(page, db.database, "wood");
  await colorByKind(page);
  await press(page, "Style trees");
  await page.getByLabel("Caption").selectOption("wood.kind");
  await page.keyboard.press("Escape");
  await press(page, "Save as the team’s");
  await expect(page.getByText("This is the team’s style")).toBeVisible();
  const oak = await colorOf(page, "trees/t1");

  await press(page, "Map");
  await expect(page.getByRole("button", { name: "2 vertices without coordinates" })).toBeVisible();
  await expectDrawn(page, "7 vertices · 6 edges");
  const positions = await positionsOf(page);
  expect(positions["trees/t0"]).toEqual(project({ latitude: 48.8566, longitude: 2.3512 }, USUAL_MERIDIAN));
  await press(page, "Views");
  await press(page, "Save this view…");
  await page.getByRole("dialog").getByLabel("Name").fill("Where they stand");
  await page.getByLabel("For the team").check();
  await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
  await expect(page).toHaveURL(/explore\?view=Where\+they\+stand$/);

  const colleague = await (await createUser("ro")).openPage();
  await openExplorer(colleague, db.database, "wood", { start: "trees/t1", depth: 0 });
  await expect.poll(() => readCanvas(colleague, (cy) => cy.$id("trees/t1").data("label"))).toBe("oak");
  expect(await colorOf(colleague, "trees/t1")).toBe(oak);
  await colleague.goto(page.url());
  await expectDrawn(colleague, "7 vertices · 6 edges");
  expect(await positionsOf(colleague)).toEqual(positions);
});
