import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { consoleOn, createTowns } from "./support/console";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createTowns(db));

test("the editor colours AQL and completes collections, attributes, graphs, functions and keywords", async ({
  page,
  db,
}) => {
  const rule = { properties: { mayor: { type: "string" } } };
  await db.request("PUT", "/_api/collection/towns/properties", { body: { schema: { rule, level: "new" } } });
  const { open, editor } = consoleOn(page, db.database);
  await open();
  for (const [typed, offered] of [
    ["FOR t IN tow", "towns"],
    [" FILTER t.may", "mayor"],
    [" OR t.peo", "people"],
    [" FOR v IN ANY t GRAPH ", "map"],
    [" RETU", "RETURN"],
    [" UPPE", "UPPER"],
  ] as const) {
    await editor.pressSequentially(typed);
    await page
      .getByRole("listbox")
      .getByRole("option")
      .filter({ has: page.getByText(offered, { exact: true }) })
      .click();
  }
  await expect(editor).toHaveText(
    'FOR t IN towns FILTER t.mayor OR t.people FOR v IN ANY t GRAPH "map" RETURN UPPER()',
  );
  const colourOf = (text: string) =>
    editor.getByText(text, { exact: true }).evaluate((span) => getComputedStyle(span).color);
  expect(await colourOf("RETURN")).not.toBe(await colourOf('"map"'));
});

test("errors are shown where they are, whether the editor or the server finds them", async ({ page, db }) => {
  const { open, editor, problems, button, result } = consoleOn(page, db.database);
  await open("FOR t IN towns\n  FILTER == 1\n  RETURN t");
  await expect(problems).toContainText("Line 2, column 10");
  await expect(editor.locator(".cm-lintRange-error")).toHaveText("==");

  await editor.fill("FOR t IN cities RETURN t");
  await button("Run").click();
  await expect(result.getByRole("alert")).toContainText("not found: cities");
  await expect(editor.locator(".cm-lintRange-error")).toHaveText("cities");
});

test("what ArangoDB has removed gets a hint with today's form", async ({ page, db }) => {
  const { open, editor, problems, button } = consoleOn(page, db.database);
  await open('RETURN [GRAPH_NEIGHBORS("map", "towns/a"), TRAVERSAL(towns, roads, "towns/a", "any")]');
  await expect(problems.getByRole("listitem")).toHaveText([
    /GRAPH_NEIGHBORS\(\) was removed.*FOR v IN 1\.\.1 ANY/,
    /TRAVERSAL\(\) was removed.*FOR v, e, p IN/,
  ]);

  await editor.fill(
    'FOR v IN ANY "towns/a" roads OPTIONS { bfs: true } INSERT v INTO towns OPTIONS { overwrite: true }',
  );
  await expect(problems.getByRole("listitem")).toHaveText([/order: "bfs"/, /overwriteMode: "replace"/]);
  await button("Use it").first().click();
  await expect(editor).toContainText('OPTIONS { order: "bfs" } INSERT');
});

test("parameters get a form, and they, the tabs and the history survive a reload", async ({ page, db }) => {
  const { run, editor, button, cells } = consoleOn(page, db.database);
  const query = "FOR t IN @@from FILTER t.people > @least RETURN t.name";
  await run(query, { "@from": "towns" });
  const least = page.getByRole("textbox", { name: "@least" });
  await expect(page.getByText("Give @least a value.")).toBeVisible();
  await expect(least).toBeFocused();
  await least.fill("250");
  await page.keyboard.press("Control+Enter");
  await expect(cells).toHaveText(["Crewe", "Derby"]);

  await button("New tab").click();
  await editor.fill("RETURN 2");
  await page.reload();
  await expect(editor).toHaveText("RETURN 2");
  await page.getByRole("tab", { name: "Query 1" }).click();
  await expect(editor).toHaveText(query);
  await expect(least).toHaveValue("250");

  await page.keyboard.press("Control+a");
  await page.keyboard.press("Backspace");
  await button("History").click();
  await page.getByRole("dialog", { name: "History" }).getByRole("button", { name: "2 rows" }).click();
  await expect(editor).toHaveText(query);
  await expect(least).toHaveValue("250");
});

test("a query is saved for oneself or for the team", async ({ page, db, createUser }) => {
  await enableTeamFeatures(db);
  const mine = consoleOn(page, db.database);
  await mine.open("RETURN 1");
  await mine.save("Private");
  await mine.open("RETURN DOCUMENT(@id).name", { id: "towns/b" });
  await mine.save("Shared", "For the team");

  const other = await (await createUser("ro")).openPage();
  const theirs = consoleOn(other, db.database);
  await theirs.open();
  await theirs.button("Saved").click();
  const listed = other.getByRole("dialog", { name: "Saved" }).getByRole("listitem");
  await expect(listed).toHaveText([/^Shared/]);
  await listed.getByRole("button").first().click();
  await expect(other.getByRole("textbox", { name: "@id" })).toHaveValue("towns/b");
  await theirs.button("Run").click();
  await expect(theirs.cells).toHaveText(["Brill"]);
});

test("a snippet fits the graph, and runs as it stands", async ({ page, db }) => {
  const { open, editor, button, result } = consoleOn(page, db.database);
  await open();
  await result.getByRole("button", { name: "Neighbours" }).click();
  await expect(editor).toContainText('ANY @start GRAPH "map"');
  await expect(page.getByRole("textbox", { name: "@start" })).toHaveValue(/^towns\/[abc]$/);
  await button("Run").click();
  await expect(result).toContainText(/[23] rows/);
});

test("only the console's page loads CodeMirror", async ({ page, db }) => {
  const isLoaded = () =>
    page.evaluate(async () => {
      const scripts = performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".js"));
      const texts = await Promise.all(scripts.map(async ({ name }) => (await fetch(name)).text()));
      return texts.some((text) => text.includes("cm-scroller"));
    });
  await page.goto(`/db/${db.database}`);
  await expect(page.getByText("4 vertices")).toBeVisible();
  expect(await isLoaded()).toBe(false);
  await page.getByRole("link", { name: "Query", exact: true }).click();
  await expect(consoleOn(page, db.database).editor).toBeVisible();
  expect(await isLoaded()).toBe(true);
});
