import { withoutPolls } from "./support/live";
import {
  apply,
  createTown,
  dialogOf,
  inspect,
  openModel,
  press,
  propertiesOf,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

async function draftRule(page, database, properties) {
  await openModel(page, database, "town");
  await inspect(page, "cars", "Fields");
  await press(page, "JSON");
  await dialogOf(page).getByLabel("Rule", { exact: true }).fill(JSON.stringify({ properties }));
  await submit(page, "Done");
}

test("two people's drafts of one collection are merged by field, and a conflict is shown side by side", async ({
  page,
  db,
  createUser,
}) => {
  await createTown(db);
  const other = await (await createUser("rw")).openPage();
  await withoutPolls(page);
  await draftRule(page, db.database, { colour: { type: "string" }, seats: { type: "string" } });
  await draftRule(other, db.database, { weight: { type: "number" }, seats: { type: "number" } });
  await press(other, "Review");
  await apply(other);

  await press(page, "Review");
  await expect(dialogOf(page)).toContainText("Someone else has also changed cars: field seats.");
  await press(page, "Compare…");
  const conflict = page.getByRole("group", { name: "cars: field seats" });
  await expect(conflict).toContainText(/Your draft\s*Text.*In the database\s*Number/);
  await conflict.getByLabel("In the database").check();
  await submit(page, "Keep the chosen");
  await press(page, "Review");
  await expect(page.getByRole("table", { name: "Changed fields and rules" }).getByRole("row")).toHaveText([
    /Before/,
    /colour–Text/,
  ]);
  await apply(page);
  expect((await propertiesOf(db, "cars")).schema.rule.properties).toEqual({
    weight: { type: "number" },
    seats: { type: "number" },
    colour: { type: "string" },
  });
});
