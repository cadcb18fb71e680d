import { clickOn } from "./support/canvas";
import { consoleOn, createTowns } from "./support/console";
import { expectDrawn, openExplorer } from "./support/explorer";
import { expect, test } from "./support/test";

test.beforeEach(({ db }) => createTowns(db));

test("a result, or one row of it, is sent to the explorer", async ({ page, db }) => {
  const { run, button, cells } = consoleOn(page, db.database);
  await run('FOR v, e, p IN 1..2 OUTBOUND "towns/a" GRAPH "map" RETURN p');
  await button("Open in explorer").click();
  await expect(page).toHaveURL(/graphs\/map\/explore/);
  await expectDrawn(page, "3 vertices · 2 edges");

  await run("FOR road IN roads RETURN road");
  await cells.first().click();
  await button("Explore").click();
  await expectDrawn(page, "2 vertices · 1 edge");
});

test("a saved query runs on the explorer's selection with the values that it asks for, unless it writes", async ({
  page,
  db,
}) => {
  const { open, save, button } = consoleOn(page, db.database);
  await open("FOR id IN @selection FOR v, e IN 1..@hops OUTBOUND id roads RETURN e", {
    selection: ["towns/a"],
    hops: 1,
  });
  await save("Onward");
  await open("FOR id IN @selection REMOVE PARSE_KEY(id) IN towns");
  await save("Raze");

  await openExplorer(page, db.database, "map", { start: "towns/a", depth: 1, direction: "outbound" });
  await expectDrawn(page, "2 vertices · 1 edge");
  await clickOn(page, "towns/b");
  await button("Run a saved query").click();
  const list = page.getByRole("dialog", { name: "Run a saved query" });
  await list.getByRole("button", { name: /^Raze/ }).click();
  await expect(list.getByRole("alert")).toContainText("This query writes, so it was not run");
  await list.getByRole("button", { name: /^Onward/ }).click();
  await expect(list.getByRole("textbox")).toHaveValue("1");
  await list.getByRole("textbox", { name: "@hops" }).fill("2");
  await button("Run").click();
  await expectDrawn(page, "4 vertices · 3 edges");
});
