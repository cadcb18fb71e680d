import { expect, test } from "vitest";
import { blankCollection } from "@/lib/domain/model/model";
import { NOTHING } from "@/testing/model-fixture";
import { offeredMigrations } from "./offered-migrations";
import { withMigration } from "./with-migration";

const [text, number] = [{ type: "string" }, { type: "number" }];
const ruled = (properties, required?) => ({
  ...blankCollection("c", "document"),
  schema: { level: "strict" as const, message: "", rule: { properties, ...(required && { required }) } },
});
const lines = (properties) => ({ type: "array", items: { type: "object", properties } });
const stored = ruled({ zip: text, old: text, lines: lines({ qty: text }) });
const live = { ...NOTHING, collections: [{ name: "c", settings: stored, count: 1 }] };

test("each edit to a rule is offered its migration, until the draft has it", () => {
  const edited = ruled({ code: number, lines: lines({ qty: number }), land: { ...text, default: "NZ" } }, [
    "land",
  ]);
  let model: any = { graph: null, collections: [edited], drop: [] };
  const taken = [];
  for (let offer; ([offer] = offeredMigrations(live, model, model.collections[0]))[0] && taken.length < 9;) {
    taken.push(Object.values(offer!).slice(2).join(" "));
    model = withMigration(model, offer!);
  }
  expect(taken).toEqual([
    "rename-field zip code",
    "convert-field code number",
    "remove-field old",
    "convert-field lines[].qty number",
    "fill-field land NZ",
  ]);
  expect(model.collections).toEqual([edited]);
});

test("indexes follow a nested rename, look into a new list, and go with a removed field", () => {
  const persistent = (...fields) => ({ type: "persistent" as const, fields });
  const indexes = [
    persistent("lines[*].qty"),
    persistent("zip"),
    persistent("old", "zipper"),
    persistent("zipper"),
  ];
  const migrations: any[] = [
    { op: "rename-field", from: "lines", to: "items" },
    { op: "convert-field", field: "zip", to: "list" },
    { op: "remove-field", field: "old" },
  ];
  const model = migrations.reduce(
    (next, each) => withMigration(next, { id: each.op, collection: "c", ...each }),
    {
      graph: null,
      collections: [{ ...stored, indexes }],
      drop: [],
    },
  );
  expect(model.collections[0].indexes.map(({ fields }) => fields.join()).sort()).toEqual([
    "items[*].qty",
    "zip[*]",
    "zipper",
  ]);
  expect(model.collections[0].schema.rule.properties).toEqual({
    zip: { type: "array", items: text },
    items: lines({ qty: text }),
  });
});
