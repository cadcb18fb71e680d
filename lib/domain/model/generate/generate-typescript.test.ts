import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import * as zod from "zod";
import { schemaProblems } from "@/lib/domain/changes/schema-problems";
import { modelIn, VERSION_1_TEXT } from "@/testing/model-fixture";
import { addCollection, changeCollection } from "../edits";
import type { Model } from "../model";
import { generateTypeScript } from "./generate-typescript";

function schemasOf(model: Model): Record<string, zod.ZodType> {
  const { code } = transformSync(generateTypeScript(model), { loader: "ts", format: "cjs" });
  const loaded = { exports: {} };
  new Function("module", "require", code)(loaded, () => zod);
  return loaded.exports;
}

const library = modelIn(VERSION_1_TEXT);
const { authorsSchema, wroteSchema } = schemasOf(library);

test.each<[any, boolean]>([
  [{ name: "A", born: null, role: "editor", home: { town: "B", more: 1 }, tags: ["c"] }, true],
  [{}, false],
  [{ name: " A" }, false],
  [{ name: "A", born: 1.5 }, false],
  [{ name: "A", born: 2101 }, false],
  [{ name: "A", role: "reader" }, false],
  [{ name: "A", home: {} }, false],
  [{ name: "A", tags: [1] }, false],
  [{ name: "A", other: 1 }, false],
])("the zod schema and the collection's rule agree on %j", (author, passes) => {
  expect(authorsSchema!.safeParse(author).success).toBe(passes);
  expect(schemaProblems(library.collections[0]!.schema!.rule, author).length === 0).toBe(passes);
});

test("an edge's ends must be in its definition's collections", () => {
  expect(wroteSchema!.safeParse({ _from: "authors/1", _to: "books/2" }).success).toBe(true);
  expect(wroteSchema!.safeParse({ _from: "books/1", _to: "books/2" }).success).toBe(false);
});

test("names that are no identifiers, or would be the same one, get their own", () => {
  const model = ["loan slips", "class", '😀"'].reduce(
    (next, name) => addCollection(next, name, "document"),
    library,
  );
  expect(Object.keys(schemasOf(model))).toHaveLength(model.collections.length);
});

test.each([
  ["date", "2024-02-29", "2023-02-29"],
  ["date-time", "2024-02-29T10:00:00+01:00", "2024-02-29"],
  ["email", "ann@example.org", "ann"],
])("a field of the type %s is checked as one", (format, good, bad) => {
  const rule = { properties: { a: { type: "string", format } } };
  const model = changeCollection(library, "authors", { schema: { level: "strict", message: "", rule } });
  expect([good, bad].map((a) => schemasOf(model).authorsSchema!.safeParse({ a }).success)).toEqual([
    true,
    false,
  ]);
  expect(generateTypeScript(model)).not.toContain("only the database checks format");
});
