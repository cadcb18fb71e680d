import fc from "fast-check";
import { expect, test } from "vitest";
import { getAttribute, parseJson, stringifyJson } from "./exact-json";

test.each([
  ["5000000000000000001", 5000000000000000001n],
  ["-9223372036854775808", -9223372036854775808n],
  ["18446744073709551615", 18446744073709551615n],
  ["9007199254740991", 9007199254740991],
  ["18446744073709551616", 2 ** 64],
  ["5000000000000000001.0", 5e18],
  ["0.5000000000000000001", 0.5],
  ['"a\\" 5000000000000000001"', 'a" 5000000000000000001'],
])("reads %s", (text, value) => {
  expect(parseJson(text)).toBe(value);
  expect(parseJson(`{"v":[${text}]}`)).toEqual({ v: [value] });
});

test("keeps __proto__ as an attribute, beside a long integer too", () => {
  const text = '{"__proto__":{"v":5000000000000000001}}';
  expect(getAttribute(parseJson(text), "__proto__")).toEqual({ v: 5000000000000000001n });
  expect(stringifyJson(parseJson(text))).toBe(text);
});

test("refuses what is not JSON", () => {
  expect(() => parseJson("{5000000000000000001: 1}")).toThrow(SyntaxError);
});

test("text survives being read and written", () => {
  const longInteger = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 64n - 1n });
  const document = fc.dictionary(
    fc.string(),
    fc.oneof(
      longInteger,
      fc.json().map((text) => JSON.parse(text)),
      fc.array(longInteger),
    ),
  );
  fc.assert(
    fc.property(document, (value) => {
      const text = stringifyJson(value);
      expect(stringifyJson(parseJson(text))).toBe(text);
    }),
    { seed: 1 },
  );
});
