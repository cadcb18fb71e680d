import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Value } from "@/engine/core/value";
import { toArray, toBool, toNumber, toText } from "./casts";
import { compareValues, valuesEqual } from "./compare";
import { valueKey } from "./value-key";

const ASCENDING: Value[] = [
  ...[null, false, true, -(2n ** 63n), -1, 0, 0.5, 2 ** 53, 2n ** 53n + 1n, 1e300],
  ...["", " ", "10", "9", "A", "a", "ä", "ab", "B"],
  ...[[], [0], [1], [1, 2], [2], ["a"], [[]], {}, { b: 1 }, { a: 1 }, { a: 1, b: 1 }, { a: 2 }],
];

// Few distinct leaves and names, so that equal values come up often.
const { value } = fc.letrec<{ value: Value }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<Value>(null, true, 0, 1, "1", "", "null", 'a"', 2 ** 60, 2n ** 60n, 2n ** 60n + 1n),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom("a", "A", "__proto__"), tie("value"), { maxKeys: 2 }),
  ),
}));

describe("the order of values", () => {
  test("goes by type, then by value", () => {
    ASCENDING.forEach((left, i) =>
      ASCENDING.forEach((right, j) => expect(compareValues(left, right)).toBe(Math.sign(i - j))),
    );
  });

  test("takes what is missing for null", () => {
    expect(valuesEqual({ a: null }, {})).toBe(true);
    expect(valuesEqual([1], [1, null])).toBe(true);
    expect(valuesEqual({ constructor: 1 }, {})).toBe(false);
  });

  test("agrees with equality and with keys, and is transitive", () => {
    fc.assert(
      fc.property(value, value, value, (a, b, c) => {
        const order = compareValues(a, b);
        expect(compareValues(b, a) + order).toBe(0);
        expect(valuesEqual(a, b)).toBe(order === 0);
        expect(valueKey(a) === valueKey(b)).toBe(order === 0);
        if (order <= 0 && compareValues(b, c) <= 0) expect(compareValues(a, c)).toBeLessThanOrEqual(0);
      }),
      { seed: 9, numRuns: 3000 },
    );
  });

  test("gives up on values that double forty times over", () => {
    const doubled = () => Array.from({ length: 40 }).reduce<Value>((half) => [half, half], 1);
    expect(() => compareValues(doubled(), doubled())).toThrow("resource limit");
    expect(() => valuesEqual(doubled(), doubled())).toThrow("resource limit");
    expect(() => valueKey(doubled())).toThrow("resource limit");
    expect(() => toText(doubled())).toThrow("resource limit");
  });
});

test.each<[Value, boolean, number, string, Value[]]>([
  [null, false, 0, "", []],
  [true, true, 1, "true", [true]],
  [0, false, 0, "0", [0]],
  [2n ** 53n + 1n, true, 2 ** 53, "9007199254740993", [2n ** 53n + 1n]],
  ["", false, 0, "", [""]],
  [" -1.5e2 ", true, -150, " -1.5e2 ", [" -1.5e2 "]],
  ["12 apples", true, 0, "12 apples", ["12 apples"]],
  ["1e999", true, 0, "1e999", ["1e999"]],
  [[], true, 0, "[]", []],
  [["7"], true, 7, '["7"]', ["7"]],
  [[1, 2], true, 0, "[1,2]", [1, 2]],
  [{ a: 1 }, true, 0, '{"a":1}', [1]],
])("casts %o", (input, bool, number, text, array) => {
  expect([toBool(input), toNumber(input), toText(input), toArray(input)]).toEqual([
    bool,
    number,
    text,
    array,
  ]);
});
