import type { Locator, Page } from "@playwright/test";
import { readIndexes } from "@/lib/server/modeller/read-live-state";
import {
  createTown,
  dialogOf,
  insert,
  inspect,
  openModel,
  press,
  propertiesOf,
  reviewAndApply,
  stepsOf,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

async function tabTo(page: Page, target: Locator) {
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab does not reach ${target}`);
}

/** A tab character presses Tab, and a line break Enter. */
async function type(page: Page, text: string) {
  for (const part of text.split(/(\t)/))
    await (part === "\t" ? page.keyboard.press("Tab") : page.keyboard.type(part));
}

test("a shop's fields are entered by keyboard alone", async ({ page, db }) => {
  const edgeDefinitions = [{ collection: "bought", from: ["customers"], to: ["products"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "shop", edgeDefinitions } });
  await openModel(page, db.database, "shop");
  async function enterFields(collection: string, keys: string) {
    await tabTo(page, page.getByRole("listitem", { name: collection, exact: true }).getByRole("button"));
    await page.keyboard.press("Enter");
    await tabTo(page, page.getByRole("tab", { name: "Links" }));
    await page.keyboard.press("ArrowRight");
    await tabTo(page, page.getByLabel("Name of the new field", { exact: true }));
    await type(page, keys);
  }
  async function backToList() {
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
  }

  await enterFields("bought", "at\tDate a\t \nquantity\tw\n");
  await backToList();
  await enterFields("customers", "name\t\t \nemail\te\t \t \nborn\td\naddress\to\ncity\n\n");
  await backToList();
  await enterFields("products", "tags\tl\nt\nsku\t\t\t \nprice\tn");
  await page.keyboard.press("Alt+Enter");
  await tabTo(page, dialogOf(page).getByLabel("Minimum value"));
  await type(page, "0\n");
  await expect(page.getByRole("listitem", { name: "price" })).toContainText("from 0");
  await reviewAndApply(page);

  const ruleOf = async (name: string) => (await propertiesOf(db, name)).schema.rule;
  const indexesOf = async (name: string) => (await readIndexes(db, name)).map(({ index }) => index);
  expect(await ruleOf("bought")).toEqual({
    type: "object",
    properties: { at: { type: "string", format: "date-time" }, quantity: { type: "number", multipleOf: 1 } },
    required: ["at"],
  });
  expect((await ruleOf("products")).properties).toEqual({
    tags: { type: "array", items: { type: "string" } },
    sku: { type: "string" },
    price: { type: "number", minimum: 0 },
  });
  expect(await indexesOf("customers")).toEqual([{ type: "persistent", fields: ["email"], unique: true }]);
  expect(await indexesOf("products")).toEqual([
    { type: "persistent", fields: ["sku"], unique: true, sparse: true },
  ]);
  const ann = { name: "Ann", email: "ann@example.org", born: "2000-02-29", address: { city: "Ely" } };
  for (const wrong of [{ email: "ann" }, { born: "2001-02-29" }, { address: { city: 1 } }])
    await expect(insert(db, "customers", { ...ann, ...wrong })).rejects.toMatchObject({ errorNum: 1620 });
  await insert(db, "customers", ann);
});

test("an index's fields are picked, and a misspelt one is remarked on", async ({ page, db }) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  await inspect(page, "people", "Indexes");
  await press(page, "Add index");
  await press(page, "home.town");
  await press(page, "age");
  const fields = dialogOf(page).getByLabel("Fields", { exact: true });
  await expect(fields).toHaveValue("home.town, age");
  await fields.fill("emial");
  await expect(dialogOf(page)).toContainText("Did you mean “email”?");
  await submit(page, "Add");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/nor any document has the field “emial”. Did you mean “email”\?/]);
});

test("a definition shows the pairs that have edges, and those outside it", async ({ page, db }) => {
  await createTown(db);
  await insert(db, "owns", [
    { _from: "people/ann", _to: "cars/van" },
    { _from: "cars/van", _to: "cars/coupe" },
  ]);
  await db.request("DELETE", "/_api/document/owns/o2");
  await openModel(page, db.database, "town");
  await inspect(page, "owns");
  const section = page.getByRole("region", { name: "Edges by pair" });
  await expect(section).toContainText("1 of 2 allowed pairs has edges. Counted over all 3 edges.");
  await expect(section.getByRole("row")).toHaveText([/people → cars one to many.*2$/, /cars → cars/]);
  await expect(section).toContainText(/1 allowed pair without edges.*firms → cars.*1 edge lies outside/);
});
