import { readFileSync } from "node:fs";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { nodeOf } from "./support/diagram";
import { button, field, openDocument } from "./support/editing";
import { apply, createTown, dialogOf, insert, inspect, openModel, press, stepsOf } from "./support/modeller";
import { expect, test } from "./support/test";

test("rules are said in words, counted, drawn, kept by saves and imports, and checked", async ({
  page,
  db,
  cli,
}) => {
  await createTown(db);
  await insert(db, "owns", { _key: "twice", _from: "people/bob", _to: "cars/van" });
  await openModel(page, db.database, "town");
  await inspect(page, "knows", "Rules");
  await page.getByLabel("No cycles").check();
  await page
    .getByRole("group", { name: "Edges per source" })
    .getByRole("combobox")
    .selectOption("a range of edges to people");
  await field(page, "At most").fill("5");
  await page.keyboard.press("Enter");
  await inspect(page, "owns", "Rules");
  await page.getByLabel("Each vertex in cars has").selectOption("exactly one edge from firms or people");
  await expect(nodeOf(page, "owns").locator("[data-cardinality]")).toHaveText(["1", "1"]);
  await expect(nodeOf(page, "knows")).toContainText("no cycles");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([
    /Set the rules of knows.*at most 5 edges.*every rule holds.*Other clients.*no cycles/,
    /Set the rules of owns.*1 vertex in cars breaks a rule.*cars\/van.*2 incoming edges/,
  ]);
  await expect(dialogOf(page)).toContainText("cannot be built while edges break that rule");
  await apply(page);
  const breakers = page.getByRole("region", { name: "Who can break them" }).getByRole("listitem");
  await expect(breakers).toHaveText([
    /At most one.*Other clients can, as it has no unique index/,
    /At least one.*Edgewise warns/,
  ]);

  await test.step("the health report and the command find what was there before", async () => {
    const health = await page.context().newPage();
    await health.goto(graphAddress(db.database, "town", "health"));
    await expect(health.getByRole("listitem", { name: "Broken rules" })).toHaveText(/^1\D/);
    await expect(health.getByRole("article").first()).toContainText(/at most one incoming edge.*cars\/van/);
    await health.close();
    expect(await cli(["check", "--graph", "town"])).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/Broken rules: 1\n.*1 vertex in cars.*\n.*cars\/van: 2 incoming edges/),
    });
  });

  await test.step("once that is mended, the index holds other clients too", async () => {
    await db.request("DELETE", "/_api/document/owns/twice");
    await press(page, "Build the unique index…");
    await apply(page);
    await expect(breakers.first()).toContainText("No client can break it");
    await expect(insert(db, "owns", { _from: "people/cy", _to: "cars/van" })).rejects.toThrow(/unique/);
  });

  await test.step("the data dictionary and its diagram have them", async () => {
    await press(page, "File");
    const download = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: "Data dictionary" }).click();
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(
      /data-cardinality[^>]*>0\.\.5<.*Each vertex in cars has exactly one edge from firms or people\./s,
    );
  });

  await test.step("a form refuses a maximum, and warns of a minimum", async () => {
    await openDocument(page, db, "owns/o1");
    await field(page, "_to").fill("van");
    await page.getByRole("option", { name: /van/ }).click();
    await button(page, "Save").click();
    await expect(field(page, "_to")).toHaveAccessibleDescription(
      /cars\/van may have at most one incoming edge/,
    );
    await button(page, "Discard").click();
    await page
      .getByRole("complementary", { name: "Inspector" })
      .getByRole("button", { name: /^Delete/ })
      .click();
    await dialogOf(page)
      .getByRole("button", { name: /^Delete/ })
      .click();
    await expect(page.getByText("cars/coupe needs at least one incoming edge in owns.")).toBeVisible();
  });

  const input = JSON.stringify({ _from: "people/bob", _to: "people/ann" });
  const imported = await cli(["import", "--file", "-", "--type", "jsonl", "--collection", "knows"], {
    input,
  });
  expect(imported.stdout + imported.stderr).toContain("knows forbids cycles");
  expect(imported.status).toBe(2);
});

test("a pair is left out, and allowed again", async ({ page, db }) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  await inspect(page, "owns");
  await page.getByRole("group", { name: "To" }).getByLabel("firms").check();
  await page.getByRole("tab", { name: "Rules" }).click();
  await page.getByLabel("Leave out a pair").selectOption("firms → cars");
  await expect(nodeOf(page, "owns")).toContainText("not firms to cars");
  await press(page, "Review");
  await expect(stepsOf(page).last()).toHaveText(/1 edge in owns breaks a rule.*owns\/o2/);
  await apply(page);
  await press(page, "Allow firms → cars");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/Remove the rules of owns/]);
});
