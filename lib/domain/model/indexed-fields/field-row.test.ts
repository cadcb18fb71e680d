import { expect, test } from "vitest";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import { diagramOf } from "../diagram/diagram";
import { ruleAt, type FieldPath } from "../fields/rule-tree";
import { summariseRule } from "../fields/summarise-rule";
import { blankCollection, type IndexModel } from "../model";
import type { IndexedRule } from "./field-indexes";
import { rowValuesAt, withoutRow, withRow, type RowValues } from "./field-row";

const BLANK: IndexedRule = { rule: {}, indexes: [], applied: [] };
const DATE = { type: "string", format: "date", pattern: DATE_PATTERN };
const uniqueOn = (field: string, more?: object): IndexModel => ({
  type: "persistent",
  fields: [field],
  unique: true,
  ...more,
});

const add = (fields: IndexedRule, values: Partial<RowValues>, parent: FieldPath = []) =>
  withRow(fields, { parent }, { ...rowValuesAt(fields, { parent }), ...values });

function edit(fields: IndexedRule, path: FieldPath, values: Partial<RowValues>): IndexedRule {
  const place = { parent: path.slice(0, -1), name: path.at(-1) };
  return withRow(fields, place, { ...rowValuesAt(fields, place), ...values });
}

test.each<[JsonObject, RowValues["type"], JsonObject, string]>([
  [{ type: "string", pattern: "a", minLength: 1 }, "date", DATE, "Date · not null"],
  [DATE, "date-time", { type: "string", format: "date-time" }, "Date and time · not null"],
  [DATE, "string", { type: "string" }, "Text · not null"],
  [
    { type: ["string", "null"], maxLength: 9 },
    "email",
    { type: ["string", "null"], format: "email", maxLength: 9 },
    "Email · length up to 9",
  ],
  [{ type: "string", format: "email" }, "number", { type: "number" }, "Number · not null"],
  [
    { type: "string", format: "date" },
    "date",
    { type: "string", format: "date" },
    "Date · not null · any text passes as a date, as it has no pattern",
  ],
])("%j as a %s", (before, type, after, summary) => {
  const rule = ruleAt(edit({ ...BLANK, rule: { properties: { a: before } } }, ["a"], { type }).rule, ["a"]);
  expect([rule, summariseRule(rule)]).toEqual([after, summary]);
});

test("a date's pattern takes exactly the days that exist", () => {
  const pattern = new RegExp(DATE_PATTERN);
  const two = (value: number) => `${value}`.padStart(2, "0");
  for (const year of [1900, 1996, 2000, 2023, 2024, 2100]) {
    for (let at = 0; at < 14 * 33; at++) {
      const [month, day] = [Math.floor(at / 33), at % 33];
      const text = `${year}-${two(month)}-${two(day)}`;
      expect(pattern.test(text), text).toBe(
        new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(text),
      );
    }
  }
  expect(schemaProblems({ properties: { a: DATE } }, { a: "2023-02-29" })).toEqual([
    { path: ["a"], message: "must be a valid date, as YYYY-MM-DD" },
  ]);
});

test("the diagram names the types that are stored as text", () => {
  const [at, email] = ["date-time", "email"].map((format) => ({ type: "string", format }));
  const rule = { properties: { day: DATE, at: at!, emails: { type: "array", items: email! } } };
  const people = {
    ...blankCollection("people", "document"),
    schema: { level: "strict" as const, message: "", rule },
  };
  const [card] = diagramOf({ graph: null, collections: [people], drop: [] }).cards;
  expect(card!.fields.map(({ type }) => type)).toEqual(["date", "date-time", "email[]"]);
});

test("a drafted unique index follows its field", () => {
  const optional = add(BLANK, { name: "emial", unique: true });
  expect(optional.indexes).toEqual([uniqueOn("emial", { sparse: true })]);
  const required = edit(optional, ["emial"], { name: "email", required: true });
  expect(required.indexes).toEqual([uniqueOn("email")]);
  expect(edit(required, ["email"], { unique: false }).indexes).toEqual([]);
  expect(withoutRow(required, [], "email").indexes).toEqual([]);
});

test("nested fields are indexed by their path, and are optional with their parent", () => {
  const home = add(
    add(BLANK, { name: "home", type: "object" }),
    { name: "id", required: true, unique: true },
    ["home"],
  );
  expect(home.indexes).toEqual([uniqueOn("home.id", { sparse: true })]);
  expect(edit(home, ["home"], { name: "seat", required: true }).indexes).toEqual([uniqueOn("seat.id")]);
  expect(edit(home, ["home"], { type: "string" }).indexes).toEqual([]);
  const tags = edit(add(BLANK, { name: "tags", type: "array" }), ["tags", null], {
    type: "string",
    unique: true,
  });
  expect([ruleAt(tags.rule, ["tags", null]), tags.indexes[0]!.fields]).toEqual([
    { type: "string" },
    ["tags[*]"],
  ]);
});

test("an index of several fields follows a rename, and outlives a removal", () => {
  const both = { ...add(BLANK, { name: "a" }), indexes: [uniqueOn("", { fields: ["a", "b"] })] };
  expect(rowValuesAt(both, { parent: [], name: "a" }).unique).toBe(false);
  expect(edit(both, ["a"], { name: "c" }).indexes[0]!.fields).toEqual(["c", "b"]);
  expect(withoutRow(both, [], "a").indexes).toEqual(both.indexes);
});

test("an applied index stays with the documents, and is rebuilt only to become sparse", () => {
  const applied = [uniqueOn("a", { name: "by_a" })];
  const stored = { rule: add(BLANK, { name: "a", required: true }).rule, indexes: applied, applied };
  expect(edit(stored, ["a"], { name: "b" }).indexes).toEqual(applied);
  expect(withoutRow(stored, [], "a").indexes).toEqual(applied);
  expect(edit(edit(stored, ["a"], { unique: false }), ["a"], { unique: true }).indexes).toEqual(applied);
  const optional = edit(stored, ["a"], { required: false });
  expect(optional.indexes).toEqual([{ ...applied[0], sparse: true }]);
  expect(edit(optional, ["a"], { required: true }).indexes).toEqual(applied);
});
