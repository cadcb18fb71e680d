import fc from "fast-check";
import { expect, test } from "vitest";
import { modelIn, VERSION_1_TEXT } from "@/testing/model-fixture";
import { randomModel } from "@/testing/random-model";
import { writeModelFile } from "./model-file";

const altered = (from: string, to: string) => {
  expect(VERSION_1_TEXT).toContain(from);
  return VERSION_1_TEXT.replace(from, to);
};

test("a file of version 1 opens with nothing lost", () => {
  expect(JSON.parse(writeModelFile(modelIn(VERSION_1_TEXT), ["archive"]))).toEqual(
    JSON.parse(VERSION_1_TEXT),
  );
});

test("any model is read as it was written, and its text does not depend on its order", () => {
  fc.assert(
    fc.property(randomModel({ name: "g", type: "general" }), (model) => {
      const text = writeModelFile(model);
      expect(modelIn(text)).toEqual(model);
      const collections = model.collections
        .toReversed()
        .map((each) => ({ ...each, from: each.from.toReversed(), indexes: each.indexes.toReversed() }));
      expect(writeModelFile({ ...model, collections })).toBe(text);
    }),
    { seed: 1 },
  );
});

test("the order of a rule's keywords does not show in the file", () => {
  const reordered = altered('"type": "string", "minLength": 1', '"minLength": 1, "type": "string"');
  expect(writeModelFile(modelIn(reordered))).toBe(writeModelFile(modelIn(VERSION_1_TEXT)));
});

test.each<[string, string | Buffer]>([
  ["a byte-order mark", `\uFEFF${VERSION_1_TEXT}`],
  ["CRLF", VERSION_1_TEXT.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\uFEFF${VERSION_1_TEXT}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(VERSION_1_TEXT, "utf16le").swap16()],
  ["comments and a trailing comma", altered('["archive"]', '["archive",], // old\n')],
])("a file with %s reads the same", (_name, content) => {
  expect(modelIn(content)).toEqual(modelIn(VERSION_1_TEXT));
});

test.each<[string | Buffer, RegExp]>([
  ["", /empty/],
  ["[]", /not a model file/],
  [altered('"version": 1', '"version": "1"'), /at version: Write 1 without quotes/],
  [VERSION_1_TEXT.slice(0, 200), /^Line \d+, column \d+: .*ends too early/],
  [altered('"version": 1', '"version": 3'), /has version 3, and this Edgewise reads up to 2/],
  [altered('"version": 1', '"version": 1, "version": 1'), /^Line 3: “version” is given twice/],
  [altered('"waitForSync"', '"waitforsync"'), /at vertexCollections\[1\].waitforsync: .*no such setting/],
  [
    altered('"offset": 100', '"offset": "100"'),
    /^Line 8, at vertexCollections\[0\].keyOptions.offset: Write 100 without quotes/,
  ],
  [altered('"^\\\\S"', '"(a"'), /rule.properties.name.pattern: This is not a valid pattern/],
  [altered('"maximum": 2100', '"minimum": 2101, "maximum": 2100'), /born.maximum: The greatest value/],
  [altered('"default": "writer"', '"default": "reader"'), /role.default: /],
  [altered('"required": ["name"]', '"required": ["title"]'), /“title” is required, but is not among/],
  [altered('"from": ["books"]', '"from": ["bokks"]'), /at edgeCollections\[0\].from\[0\]: “bokks”/],
  [altered('"name": "loan-slips"', '"name": "books"'), /Another collection has this name/],
  [altered(', "expireAfter": 86400', ""), /indexes\[0\].expireAfter: Give the seconds/],
  [Buffer.from(VERSION_1_TEXT, "latin1"), /^Line 12: this file is not in UTF-8/],
  ["[".repeat(100_000), /nested more than 100 levels/],
  [" ".repeat(5 * 2 ** 20), /at most 4 MiB/],
])("fault %# is refused with its place", (content, message) => {
  expect(() => modelIn(content)).toThrow(message);
});
