import fc from "fast-check";
import { expect, test } from "vitest";
import { engineValues } from "@/testing/engine-values";
import { parseJson, stringifyJson } from "./json";

test("any value reads back as it was written", () => {
  fc.assert(
    fc.property(engineValues, (value) => {
      expect(parseJson(stringifyJson(value))).toEqual(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["9007199254740992", 2 ** 53],
  ["9007199254740993", 9007199254740993n],
  ["-9223372036854775808", -(2n ** 63n)],
  ["18446744073709551616", 2 ** 64],
  ["9007199254740993.5", 9007199254740994],
  ['["\\\\",9007199254740993,"\\"9007199254740993"]', ["\\", 9007199254740993n, '"9007199254740993']],
])("%s is exact within 64 bits, and a double beyond", (text, value) => {
  expect(parseJson(text)).toEqual(value);
});
