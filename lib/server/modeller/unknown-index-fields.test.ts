import { expect, test } from "vitest";
import { addCollection, changeCollection } from "@/lib/domain/model/edits";
import { createTown } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { makePlan } from "./make-plan";

const { newDatabase } = testDatabases();
const rule = { properties: { email: { type: "string" }, tags: { type: "array" } } };

test("a collection with no rule and no documents gives nothing to warn by", async () => {
  const db = await newDatabase();
  const shops = addCollection(await createTown(db), "shops", "document");
  const model = changeCollection(shops, "shops", { indexes: [{ type: "persistent", fields: ["name"] }] });
  expect((await makePlan(db, { model })).plan.steps.at(-1)).toMatchObject({
    text: expect.stringContaining("index on name"),
    effects: [],
  });
});

test("an index's field is held against the rule and the data", async () => {
  const db = await newDatabase();
  const model = addCollection(await createTown(db), "shops", "document");
  await db.request("POST", "/_api/document/cars", {
    body: { maker: { town: "Ely" }, parts: [{ sku: 1 }], sold: null },
  });
  async function warnings(collection: string, ...fields: string[]): Promise<string[]> {
    const changed = changeCollection(model, collection, {
      schema: { level: "strict", message: "", rule },
      indexes: [{ type: "persistent", fields }],
    });
    const { steps } = (await makePlan(db, { model: changed })).plan;
    return steps.flatMap(({ effects }) =>
      effects.filter(({ tone }) => tone === "warning").map(({ text }) => text),
    );
  }
  const unknown = (name: string, near?: string) =>
    `Neither the rule nor any document has the field “${name}”.${near ? ` Did you mean “${near}”?` : ""}`;

  expect(await warnings("shops", "emial", "tags[*]", "_key")).toEqual([unknown("emial", "email")]);
  expect(await warnings("owns", "_from", "email")).toEqual([]);
  expect(await warnings("cars", "maker.town", "parts[*].sku", "sold")).toEqual([]);
  expect(await warnings("cars", "maker.twon", "parts.sku", "town", "parts[*].weight")).toEqual([
    unknown("maker.twon", "maker.town"),
    unknown("parts.sku", "parts[*].sku"),
    unknown("town", "maker.town"),
    unknown("parts[*].weight"),
  ]);
});
