import { expect, test } from "vitest";
import type { IndexedRule } from "./indexed-fields/field-indexes";
import { rowValuesAt, withoutRow, withRow, type RowValues } from "./indexed-fields/field-row";
import { tidyIndex } from "./indexes";
import { mergeCollection } from "./merge-collection";
import { withMigration } from "./migrating/with-migration";
import { blankCollection } from "./model";
import { searchableFields, withSearchable } from "./search-index";

const ticked = (...fields: string[]) => ({
  ...blankCollection("c", "document"),
  indexes: withSearchable([], fields),
});

function edit(fields: IndexedRule, name: string | undefined, change: Partial<RowValues>) {
  const place = { parent: [], name };
  return withRow(fields, place, { ...rowValuesAt(fields, place), ...change });
}

test("a new tick follows its field, and goes with it or with its type; an applied one stays", () => {
  let fields: IndexedRule = { rule: {}, indexes: [], applied: [] };
  for (const name of ["b", "a"]) fields = edit(fields, undefined, { name, searchable: true });
  expect(fields.indexes).toEqual(withSearchable([], ["a", "b"]));
  const after = ({ indexes }: IndexedRule) => searchableFields(indexes);
  expect(after(edit(fields, "a", { name: "z" }))).toEqual(["b", "z"]);
  expect(after(edit(fields, "a", { type: "array" }))).toEqual(["b"]);
  expect(withoutRow(withoutRow(fields, [], "a"), [], "b").indexes).toEqual([]);
  expect(after(withoutRow({ ...fields, applied: withSearchable([], ["a"]) }, [], "a"))).toEqual(["a", "b"]);
});

test("two people's ticks merge without a conflict", () => {
  const versions = { base: ticked("a", "b"), mine: ticked("a", "b", "c"), theirs: ticked("b", "d") };
  expect(mergeCollection(versions, () => expect.fail("conflict")).indexes).toEqual(
    ticked("b", "c", "d").indexes,
  );
});

test.each([
  [{ op: "remove-field", field: "a" }, ["b"]],
  [{ op: "rename-field", from: "a", to: "z" }, ["b", "z"]],
  [{ op: "convert-field", field: "a", to: "list" }, ["a[*]", "b"]],
])("the ticks follow %j", (migration, fields) => {
  const model = { graph: null, collections: [ticked("a", "b")], drop: [] };
  const { collections } = withMigration(model, { id: "m", collection: "c", ...migration } as never);
  expect(searchableFields(collections[0]!.indexes)).toEqual(fields);
});

test("a server's spelling of the index is the model's", () => {
  const [index] = ticked("a").indexes;
  const reported = { ...index!, analyzer: "shop::edgewise_words", features: [], fields: [{ name: "a" }] };
  expect(tidyIndex(reported)).toEqual(index);
});
