import fc from "fast-check";
import { expect, test } from "vitest";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { faultsOf, formOf, ruleOf, type FieldForm } from "./field-form";

const edited = (rule: JsonObject, change: Partial<FieldForm>) => ruleOf({ ...formOf(rule), ...change }, rule);

const foreignRule = fc.record(
  {
    type: fc.constantFrom(
      "string",
      "integer",
      "number",
      "object",
      "array",
      ["null", "string"],
      ["string", "number"],
    ),
    enum: fc.constantFrom(["two\nlines", " padded "], [1, null, { a: 1 }]),
    default: fc.constantFrom("", null, 9007199254740993n),
    minimum: fc.integer(),
    exclusiveMinimum: fc.boolean(),
    maxLength: fc.nat(),
    pattern: fc.constantFrom("", "^a"),
    additionalProperties: fc.constantFrom(true, false, { type: "string" }),
    not: fc.constantFrom({ type: "null" }, { enum: [1] }),
    oneOf: fc.constant([{ format: "email" }]),
    "x-owner": fc.string(),
  },
  { requiredKeys: [] },
) as fc.Arbitrary<JsonObject>;

test("editing one input of a rule from elsewhere keeps all the rest", () => {
  fc.assert(
    fc.property(foreignRule, (rule) => {
      expect(edited(rule, { description: "Note" })).toEqual({ ...rule, description: "Note" });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each<[JsonObject, Partial<FieldForm>, JsonObject]>([
  [
    { type: "string" },
    { least: "2", choices: "10\n ab \n", default: "10" },
    { type: "string", minLength: 2, enum: ["10", "ab"], default: "10" },
  ],
  [{ type: "string", enum: ["a"] }, { notNull: false }, { type: ["string", "null"], enum: ["a", null] }],
  [
    { type: "string", pattern: "a" },
    { type: "integer", most: "9" },
    { type: "number", multipleOf: 1, maximum: 9 },
  ],
  [{ type: "string" }, { type: "any" }, { not: { type: "null" } }],
  [
    { type: "string" },
    { type: "object", allowsOthers: false },
    { type: "object", additionalProperties: false },
  ],
  [{ type: "number", minimum: 0, exclusiveMinimum: true }, { least: "" }, { type: "number" }],
])("the form turns %j with %j into draft 4", (rule, change, expected) => {
  expect(edited(rule, change)).toEqual(expected);
});

test.each<[Partial<FieldForm>, string, RegExp]>([
  [{ pattern: "[a" }, "pattern", /not a valid pattern/],
  [{ pattern: "(?<=a)b" }, "pattern", /no lookbehind/],
  [{ least: "5", most: "2" }, "most", /below the least/],
  [{ least: "1.5" }, "least", /whole number/],
  [{ type: "number", least: "1,5" }, "least", /must be a number/],
  [{ type: "integer", least: "1.2", most: "1.8" }, "most", /No allowed number/],
  [{ type: "number", choices: "1\ntwo" }, "choices", /"two" does not fit/],
  [{ choices: "a\nb", default: "c" }, "default", /does not fit/],
])("%j is refused beside its input", (change, input, message) => {
  expect(faultsOf(edited({ type: "string" }, change))).toEqual({ [input]: expect.stringMatching(message) });
});
