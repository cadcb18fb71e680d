import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldText, parseFieldPath } from "./field-path";
import { fieldMigrator } from "./migrate-fields";

test("any path is read back from its text, and no text makes the parser throw", () => {
  const name = fc.oneof(fc.string(), fc.stringMatching(/^[a."[\]*\\]{0,5}$/));
  fc.assert(
    fc.property(name, fc.array(fc.option(name), { maxLength: 4 }), (first, rest) => {
      expect(parseFieldPath(fieldText([first, ...rest]))).toEqual([first, ...rest]);
      parseFieldPath(first);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const rename = (from, to) => ({ op: "rename-field", from, to });

test.each([
  [rename("a.zip", "b.code"), { a: { zip: 1 } }, { a: {}, b: { code: 1 } }],
  [rename('"a.zip"', "zip"), { "a.zip": 1, a: { zip: 2 } }, { zip: 1, a: { zip: 2 } }],
  [rename("l[].x", "l[*].y"), { l: [{ x: 1 }, 2, { z: 3 }] }, { l: [{ y: 1 }, 2, { z: 3 }] }],
  [rename("l[].x", "l[].y"), { l: [{ x: 1 }, { x: 2, y: 3 }] }, "y holds 3 already"],
  [rename("a", "b.c"), { a: 1, b: "text" }, 'b holds "text" already'],
  [rename("a", "__proto__"), { a: 1 }, JSON.parse('{"__proto__":1}')],
  [rename("constructor", "b"), {}, {}],
  [{ op: "remove-field", field: "a.b" }, { a: { b: null, c: 1 } }, { a: { c: 1 } }],
  [{ op: "fill-field", field: "a", value: 0 }, { a: null }, { a: 0 }],
  [{ op: "fill-field", field: "a", value: 1 }, { a: false }, { a: false }],
  [{ op: "fill-field", field: "a.b", value: 1 }, {}, {}],
  [{ op: "fill-field", field: "a", from: "_key" }, { _key: "k" }, { _key: "k", a: "k" }],
  [{ op: "fill-field", field: "a", from: "b" }, {}, "b has no value either"],
])("%j on %j", (migration, document, expected) => {
  expect(fieldMigrator({ id: "m", collection: "c", ...migration } as any)(document as any)).toEqual(expected);
});
