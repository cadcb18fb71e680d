import fc from "fast-check";
import { expect, test } from "vitest";
import { sameValue } from "@/lib/domain/changes/edits";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { parseTypedJson } from "@/lib/domain/changes/typed-json";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { parseNumber } from "@/lib/domain/json/located-json";
import { jsonObject, jsonValue, SEEDED } from "@/testing/json-arbitraries";
import { draftOf, jsonDraftOf, readDraft } from "./document-draft";
import { formTemplate } from "./form-template";

test("any document comes out of the form and the JSON view as it went in", () => {
  fc.assert(
    fc.property(jsonObject, (document) =>
      [draftOf(document), jsonDraftOf(document)].every((draft) =>
        sameValue(readDraft(draft, []).document, document),
      ),
    ),
    SEEDED,
  );
});

test("text that JSON.parse refuses is refused with a place", () => {
  fc.assert(
    fc.property(jsonValue, fc.nat(), (value, cut) => {
      const whole = stringifyJson([value]);
      const text = whole.slice(0, cut % whole.length) + whole.slice((cut % whole.length) + 1);
      try {
        JSON.parse(text);
      } catch {
        expect(parseTypedJson(text).problem).toMatch(/at line \d+, column \d+/);
      }
    }),
    SEEDED,
  );
});

test.each([
  ['{"a": 1,}', "line 1, column 9. Remove the comma"],
  ["{\n  a: 1}", "line 2, column 3. An attribute's name needs double quotes"],
  ['{"a": 1, "a": 2}', 'The attribute "a" appears twice'],
  ["[".repeat(100_000), "at most 64 levels"],
  [" ".repeat(9 * 2 ** 20), "at most 1 MiB"],
])("broken JSON %# is explained", (text, words) => {
  expect(parseTypedJson(text).problem).toContain(words);
});

test("a number is stored as typed or refused", () => {
  expect(parseNumber("5000000000000000001")).toEqual({ value: 5000000000000000001n });
  for (const text of ["007", "123456789012345678901234", "1e999", "1,5"])
    expect(parseNumber(text).problem).toBeDefined();
});

const rule = {
  properties: {
    name: { type: "string" },
    size: { type: "number", multipleOf: 1, default: 3 },
    at: { properties: { x: { minimum: 0 } } },
  },
  required: ["name"],
  additionalProperties: false,
};

test("a schema's defaults fill a new document, and no saved one", () => {
  const shape = {
    name: "c",
    type: "document" as const,
    schema: { rule },
    allowsOwnKeys: true,
    attributes: [],
  };
  expect(readDraft(draftOf({}), formTemplate(shape, true)).document).toEqual({ size: 3 });
  expect(readDraft(draftOf({}), formTemplate(shape, false)).document).toEqual({});
});

test("a schema's problems name their attributes", () => {
  expect(
    schemaProblems(rule, { _key: "k", size: 1.5, at: { x: -1 }, "a.b": 1 })
      .map(({ path, message }) => `${path.join("/")} ${message}`)
      .sort(),
  ).toEqual([
    "a.b is not allowed by the schema",
    "at/x must be at least 0",
    "name is required",
    "size must be a whole number",
  ]);
});
