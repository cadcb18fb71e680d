import { countDocuments } from "@/lib/server/catalogue/collections";
import { readIndexes } from "@/lib/server/modeller/read-live-state";
import {
  addIndex,
  addVertexCollection,
  apply,
  createTown,
  dialogOf,
  fillIn,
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

test.beforeEach(({ db }) => createTown(db));

async function addField(page, values, opener = "Add field") {
  await press(page, opener);
  await fillIn(page, values);
  await submit(page, "Add");
}

const editField = (page, name) =>
  page.getByRole("listitem", { name, exact: true }).getByRole("button").first().click();

test("fields become the collection's schema, which holds every client", async ({ page, db }) => {
  await openModel(page, db.database, "town");
  await inspect(page, "cars", "Fields");
  await addField(page, {
    Name: "plate",
    Required: true,
    "Minimum length": "2",
    "Maximum length": "8",
    Pattern: "^[A-Z]+$",
  });
  await addField(page, { Name: "seats", Type: "Whole number", "Not null": false, "Minimum value": "1" });
  await addField(page, { Name: "fuel", Choices: "petrol\nelectric", Default: "petrol" });
  await addField(page, { Name: "engine", Type: "Object" });
  await addField(page, { Name: "power", Type: "Number", Required: true }, "Add a field to engine");
  await addField(page, { Name: "tags", Type: "List", "Maximum items": "3" });
  await editField(page, "tags[]");
  await fillIn(page, { Type: "Text", "Not null": true });
  await submit(page, "Done");
  await page.getByLabel("Allow other fields").uncheck();
  await page.getByLabel("Level").selectOption("moderate");
  await page.getByLabel("Message").fill("Not a car.");
  await reviewAndApply(page);

  expect((await propertiesOf(db, "cars")).schema).toMatchObject({ level: "moderate", message: "Not a car." });
  expect((await propertiesOf(db, "cars")).schema.rule).toEqual({
    type: "object",
    properties: {
      plate: { type: "string", minLength: 2, maxLength: 8, pattern: "^[A-Z]+$" },
      seats: { type: ["number", "null"], multipleOf: 1, minimum: 1 },
      fuel: { type: "string", enum: ["petrol", "electric"], default: "petrol" },
      engine: { type: "object", properties: { power: { type: "number" } }, required: ["power"] },
      tags: { type: "array", maxItems: 3, items: { type: "string" } },
    },
    required: ["plate"],
    additionalProperties: false,
  });
  await insert(db, "cars", { plate: "AB", seats: null });
  await expect(insert(db, "cars", { plate: "ab" })).rejects.toThrow("Not a car.");
});

test("a schema from elsewhere loses nothing, and its JSON can be edited", async ({ page, db }) => {
  const since = { type: "integer", maximum: 9007199254740993n, oneOf: [{ minimum: 5 }, { enum: [0] }] };
  const rule = { properties: { since }, patternProperties: { "^x-": { type: "string" } }, title: "Knows" };
  await db.request("PUT", "/_api/collection/knows/properties", {
    body: { schema: { rule, level: "new", message: "No." } },
  });
  await openModel(page, db.database, "town");
  await inspect(page, "knows", "Fields");
  await expect(page.getByText("also uses patternProperties, title")).toBeVisible();
  await editField(page, "since");
  await fillIn(page, { Required: true });
  await submit(page, "Done");

  await press(page, "JSON");
  const json = dialogOf(page).getByLabel("Rule", { exact: true });
  await json.fill((await json.inputValue()).replace("^x-", "(x"));
  await press(page, "Done");
  await expect(dialogOf(page).getByRole("alert")).toContainText(
    /Line \d+, at patternProperties: This is not a valid pattern/,
  );
  await json.fill((await json.inputValue()).replace("(x", "^y-"));
  await submit(page, "Done");
  await reviewAndApply(page);
  const { schema } = await propertiesOf(db, "knows");
  expect(schema).toMatchObject({ level: "new", message: "No." });
  expect(schema.rule).toEqual({
    ...rule,
    patternProperties: { "^y-": { type: "string" } },
    required: ["since"],
  });
});

test("an impossible rule or a bad pattern is refused beside its input", async ({ page, db }) => {
  await openModel(page, db.database, "town");
  await inspect(page, "cars", "Fields");
  await press(page, "Add field");
  for (const [values, label, message] of [
    [{ Name: "_key" }, "Name", /does not see _key/],
    [{ Name: "plate", "Minimum length": "9", "Maximum length": "2" }, "Maximum length", /below the least/],
    [{ "Maximum length": "", Pattern: "[A-Z" }, "Pattern", /not a valid pattern/],
  ] as const) {
    await fillIn(page, values);
    await press(page, "Add");
    await expect(page.getByLabel(label, { exact: true })).toHaveAccessibleDescription(message);
  }
  await fillIn(page, { Pattern: "^[A-ZÄÖÜ]+$" });
  await expect(page.getByRole("dialog")).toContainText("“^[A-ZÄÖÜ]+$” goes beyond ASCII");
});

test("fields are suggested from the data, with how often each occurs", async ({ page, db }) => {
  await openModel(page, db.database, "town");
  await inspect(page, "people", "Fields");
  await press(page, "Suggest from data");
  await expect(page.getByRole("row", { name: /^name/ })).toContainText(/Text.*required100%/);
  await expect(page.getByRole("row", { name: /^age/ })).toContainText(/Whole number.*67%/);
  await fillIn(page, { email: false });
  await submit(page, "Add 3 fields");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/Checked 3 documents: all pass/]);
  await apply(page);
  const { rule } = (await propertiesOf(db, "people")).schema;
  expect(rule).toMatchObject({ required: ["name"], properties: { home: { required: ["town"] } } });
});

test("key generators and settings are chosen, and a collection is truncated", async ({ page, db }) => {
  await openModel(page, db.database, "town");
  await addVertexCollection(page, "tickets");
  await inspect(page, "tickets", "Settings");
  await page.getByLabel("Key generator").selectOption("autoincrement");
  await page.getByLabel("Offset").fill("100");
  await page.getByLabel("Increment").fill("5");
  await page.getByLabel("Allow user keys").uncheck();
  await page.getByLabel("Wait for sync").check();
  await page.getByLabel("Cache").check();
  await expect(page.getByLabel("Shards", { exact: true })).toBeDisabled();
  await expect(page.getByText("This is a single server")).toBeVisible();
  await reviewAndApply(page);
  expect(await propertiesOf(db, "tickets")).toMatchObject({
    keyOptions: { type: "autoincrement", offset: 100, increment: 5, allowUserKeys: false },
    waitForSync: true,
    cacheEnabled: true,
  });

  await inspect(page, "cars", "Settings");
  await expect(page.getByLabel("Key generator")).toBeDisabled();
  await press(page, "Truncate");
  await expect(dialogOf(page)).toContainText("destroys 2 documents");
  await page.getByLabel("to confirm").fill("cars");
  await submit(page, "Truncate");
  expect(await countDocuments(db, "cars")).toBe(0);
  await page.getByLabel("Key generator").selectOption("uuid");
  await reviewAndApply(page);
  expect((await propertiesOf(db, "cars")).keyOptions.type).toBe("uuid");
});

test("indexes of every type are created, listed and dropped", async ({ page, db }) => {
  await openModel(page, db.database, "town");
  await inspect(page, "owns", "Indexes");
  await addIndex(page, {
    Fields: "since",
    "Vertex-centric": "For outbound edges (_from)",
    Unique: true,
    Sparse: true,
  });
  await addIndex(page, { Type: "TTL", Fields: "until", "Expire after (seconds)": "60" });
  await addIndex(page, { Type: "Geo", Fields: "where", "GeoJSON order": true });
  await addIndex(page, { Type: "Multi-dimensional (mdi)", Fields: "x, y", Sparse: true });
  await addIndex(page, { Type: "Inverted", Fields: "note", "Name (optional)": "by_note" });
  await reviewAndApply(page);
  const indexes = async () => (await readIndexes(db, "owns")).map(({ index }) => index);
  expect(await indexes()).toEqual([
    { type: "geo", fields: ["where"], geoJson: true },
    { type: "inverted", name: "by_note", fields: ["note"] },
    { type: "mdi", fields: ["x", "y"], sparse: true },
    { type: "persistent", fields: ["_from", "since"], unique: true, sparse: true },
    { type: "ttl", fields: ["until"], expireAfter: 60 },
  ]);
  await expect(page.getByRole("region", { name: "Indexes" })).toContainText(
    "_from, since persistent · vertex-centric · unique",
  );

  await press(page, "Drop the TTL index on until");
  await reviewAndApply(page);
  expect(await indexes()).toHaveLength(4);
});

test("a collection outside any graph gets rules and a new name too", async ({ page, db }) => {
  await db.request("POST", "/_api/collection", { body: { name: "notes" } });
  await page.goto(`/db/${db.database}/collections/notes/settings`);
  await addField(page, { Name: "text", Required: true });
  await press(page, "Rename");
  await fillIn(page, { "New name": "memos" });
  await submit(page, "Rename");
  await reviewAndApply(page);
  await expect(page).toHaveURL(`/db/${db.database}/collections/memos/settings`);
  expect((await propertiesOf(db, "memos")).schema.rule.required).toEqual(["text"]);
});
