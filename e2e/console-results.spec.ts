import { text } from "node:stream/consumers";
import { aql } from "@/lib/domain/aql/aql";
import { apiPath } from "@/lib/server/arango/api-path";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { consoleOn, createTowns } from "./support/console";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createTowns(db));

test("a result shows as a table or JSON, exactly, with statistics and warnings", async ({ page, db }) => {
  const { run, result, cells, view, button } = consoleOn(page, db.database);
  await run(
    "FOR t IN towns FILTER t.people < 200 RETURN { name: t.name, big: @big, text: @text, none: t.people / 0 }",
    {
      big: 9007199254740993n,
      text: "<b>bold</b>",
    },
  );
  await expect(cells).toHaveText(["Ashby", "9007199254740993", "<b>bold</b>", "null"]);
  await expect(result.getByRole("list", { name: "Warnings" })).toContainText("Division by zero");
  await cells.first().click();
  await expect(result.getByRole("complementary", { name: "Details" })).toContainText('"name": "Ashby"');

  await view("JSON").click();
  await expect(result.getByLabel("Result as JSON")).toContainText('"big": 9007199254740993');
  await button("Statistics").click();
  await expect(page.getByRole("dialog", { name: "Statistics" })).toContainText(
    /Read by full scan4.*Filtered out3/,
  );
});

test("paths are drawn as a graph, and edges bring their ends", async ({ page, db }) => {
  const { run, result, view } = consoleOn(page, db.database);
  await run('FOR v, e, p IN 1..2 OUTBOUND "towns/a" GRAPH "map" RETURN p');
  await expect(result.getByRole("img", { name: "A graph of 3 vertices and 2 edges" })).toBeVisible();

  await run("FOR road IN roads RETURN road._id");
  await view("Graph").click();
  await expect(result.getByRole("list", { name: "Legend" }).getByRole("listitem")).toHaveText([
    "towns 4",
    "roads 3",
  ]);
});

test("rows come in batches, an export has them all, and an expired cursor offers to run again", async ({
  page,
  db,
}) => {
  const { run, result, button } = consoleOn(page, db.database);
  let cursor = "";
  page.on(
    "request",
    (request) => request.url().endsWith("console/next") && ({ cursor } = request.postDataJSON()),
  );
  await run("FOR n IN 1..1700 RETURN n");
  await expect(result).toContainText("500 of 1,700 rows");
  await button("Load more").click();
  await expect(result).toContainText("1,000 of 1,700 rows");

  const download = page.waitForEvent("download");
  await button("Export").click();
  await page.getByRole("menuitem", { name: "JSON Lines" }).click();
  expect((await text(await (await download).createReadStream())).trim().split("\n")).toHaveLength(1700);

  await db.request("DELETE", apiPath`/_api/cursor/${cursor}`);
  await button("Load more").click();
  await expect(result.getByRole("alert")).toContainText("The result is incomplete");
  await expect(result).toContainText("1,000 of 1,700 rows");

  await button("Run again").click();
  await button("Load all").click();
  await expect(result.getByText("1,700 rows", { exact: true })).toBeVisible();
  await expect(button("Load more")).toBeHidden();
});

test("cancelling ends the query on the server", async ({ page, db }) => {
  const { run, result, button } = consoleOn(page, db.database);
  const running = async () => (await db.request<unknown[]>("GET", "/_api/query/current")).length;
  await run("RETURN SLEEP(55)");
  await expect.poll(running).toBe(1);
  await button("Cancel").click();
  await expect(result).toContainText(/cancelled/i);
  await expect.poll(running).toBe(0);
});

test("explain points out a full scan or the index in use, and profile counts each step's rows", async ({
  page,
  db,
}) => {
  const { open, result, button } = consoleOn(page, db.database);
  const plan = result.getByRole("table", { name: "Plan" });
  await open("FOR t IN towns FILTER t.people >= 200 FOR v IN OUTBOUND t roads RETURN v.name");
  await button("Explain").click();
  await expect(plan).toContainText("Full scan of towns");
  await expect(plan).toContainText("An index on people may avoid it");

  await db.request("POST", "/_api/index", {
    search: { collection: "towns" },
    body: { type: "persistent", fields: ["people"] },
  });
  await button("Explain").click();
  await expect(plan).toContainText("Uses the persistent index on people");
  await expect(plan).not.toContainText("Full scan");

  await button("Profile").click();
  const rowsOf = (step: string) => plan.getByRole("row", { name: step }).getByRole("cell").nth(2);
  await expect(rowsOf("FOR t IN towns")).toHaveText("3");
  await expect(rowsOf("Level 3: RETURN v.name")).toHaveText("2");
});

test("a query that writes says so, asks first, and gets one entry in the team's history", async ({
  page,
  db,
}) => {
  await enableTeamFeatures(db);
  const { run, result, button } = consoleOn(page, db.database);
  const query = "FOR t IN towns FILTER t.people > 200 UPDATE t WITH { large: true } IN towns";
  const large = () => db.query(aql`FOR t IN towns FILTER t.large SORT t._key RETURN t._key`);
  await run(query);
  await expect(page.getByRole("dialog")).toContainText("Updates documents in towns");
  // The keys that run a query must not also confirm it.
  await page.keyboard.press("Control+Enter");
  await button("Cancel").click();
  await expect(page.getByText("Writes data")).toBeVisible();
  await button("Profile").click();
  await button("Cancel").click();
  expect(await large()).toEqual([]);

  await button("Run").click();
  await button("Run and write").click();
  await expect(result).toContainText("2 documents written");
  await expect(button("Export")).toBeDisabled();
  expect(await large()).toEqual(["c", "d"]);
  expect(await db.query(aql`FOR entry IN edgewise_history RETURN entry`)).toMatchObject([
    { kind: "query", user: db.user, detail: query, collections: ["towns"], counts: { edited: 2 } },
  ]);
});

test("a write that history could not record is refused, naming the right", async ({ db, createUser }) => {
  await enableTeamFeatures(db);
  const page = await (await createUser("ro", { towns: "rw" })).openPage();
  const { run, result } = consoleOn(page, db.database);
  await run('REMOVE "a" IN towns');
  await expect(result.getByRole("alert")).toContainText("edgewise_history");
  expect(await db.query(aql`RETURN LENGTH(towns)`)).toEqual([4]);
});
