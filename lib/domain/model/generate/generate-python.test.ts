import { expect, test } from "vitest";
import { modelIn, VERSION_1_TEXT } from "@/testing/model-fixture";
import { changeCollection } from "../edits";
import { generatePython } from "./generate-python";

const library = modelIn(VERSION_1_TEXT);

test("fields, definitions and orphans become pyArango classes, whatever their names", () => {
  const code = generatePython(library);
  expect(code).toContain(
    '"role": Field(validators=[Rule((str,), choices=["writer", "editor"])], default="writer")',
  );
  expect(code).toContain('LoanSlips = type(Collection)("loan-slips", (Collection,), {');
  expect(code).toContain(
    'EdgeDefinition("mentions", fromCollections=["books"], toCollections=["authors", "books"])',
  );
  expect(code).toContain('_orphanedCollections = ["loan-slips"]');
});

test.each([
  [{ type: "string" }, "False"],
  [{ type: "object" }, "True"],
  [{ type: "object", properties: { b: { type: "string" } }, additionalProperties: false }, "False"],
])("with a field %j, allow_foreign_fields is %s, so that nothing valid is refused", (a, allowed) => {
  const rule = { properties: { a }, required: ["a"], additionalProperties: false };
  const code = generatePython(
    changeCollection(library, "authors", { schema: { level: "strict", message: "", rule } }),
  );
  expect(/class authors.*\n.*"allow_foreign_fields": (\w+)/.exec(code)?.[1]).toBe(allowed);
});

test.each(["date", "date-time", "email"])(
  "a field of the type %s is text with a pattern, and is named",
  (format) => {
    const rule = { properties: { a: { type: "string", format } } };
    const code = generatePython(
      changeCollection(library, "authors", { schema: { level: "strict", message: "", rule } }),
    );
    expect(code).toMatch(new RegExp(`"a": Field.*Rule\\(\\(str,\\), pattern=.*  # ${format}\n`));
  },
);
