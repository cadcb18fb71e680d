import fc from "fast-check";
import { expect, test } from "vitest";
import { convertValue, Unfit } from "./convert-value";
import { CONVERSIONS } from "./migration";

const convert = (value, to, more = {}) => {
  const result = convertValue(value, { to, ...more });
  return result instanceof Unfit ? { left: result.reason } : result;
};
const left = (words) => ({ left: expect.stringContaining(words) });

test.each([
  [" 12.50 ", "number", {}, 12.5],
  ["-1e3", "number", {}, -1000],
  ["9007199254740993", "number", {}, 9007199254740993n],
  ["1.234,5", "number", { decimal: "," }, 1234.5],
  ["1,234", "number", { decimal: "." }, 1234],
  ["1,234", "number", {}, left("unclear")],
  ["1.5", "number", { decimal: "," }, left("not a number")],
  ["01067", "number", {}, left("leading zero")],
  ["0.12345678901234567890", "number", {}, left("more digits")],
  ["1e999", "number", {}, left("more digits")],
  ...["", "0x10", "12 kg", "Infinity", true, [1]].map((value) => [value, "number", {}, left("not a number")]),
  ["Yes", "boolean", {}, true],
  [0, "boolean", {}, false],
  [2, "boolean", {}, left("neither")],
  ["2024/3/1", "date", {}, "2024-03-01"],
  ["25.12.2024", "date", {}, "2024-12-25"],
  ["1 Mar 2024", "date", {}, "2024-03-01"],
  ["March 1, 2024", "date", {}, "2024-03-01"],
  ["2024-03-01 10:30:00+01:00", "date", {}, "2024-03-01T10:30:00+01:00"],
  ["01/02/2024", "date", {}, left("day or the month")],
  ["01/02/2024", "date", { dateFormat: "month-first" }, "2024-01-02"],
  ["2023-02-29", "date", {}, left("not a date")],
  [86400, "date", {}, left("seconds or milliseconds")],
  [86400, "date", { dateFormat: "seconds" }, "1970-01-02T00:00:00.000Z"],
  ["a; b", "list", { separator: ";" }, ["a", "b"]],
  ["a; b", "list", {}, ["a; b"]],
  [["a", 1], "string", { separator: ";" }, "a;1"],
  [["a;b"], "string", { separator: ";" }, left("separator")],
  [{ a: 1 }, "string", {}, left("object")],
])("%o to %s with %j", (value, to, settings, expected) => {
  expect(convert(value, to, settings)).toEqual(expected);
});

test("a converted value converts to itself, so a migration can be run again", () => {
  const value = fc.oneof(fc.jsonValue(), fc.stringMatching(/^[\d.,/ -]{1,11}$/), fc.date().map(String));
  const conversion = fc.record(
    {
      to: fc.constantFrom(...CONVERSIONS),
      separator: fc.constant(","),
      decimal: fc.constantFrom(".", ","),
      dateFormat: fc.constantFrom("day-first", "month-first", "seconds", "milliseconds"),
    },
    { requiredKeys: ["to"] },
  );
  fc.assert(
    fc.property(value, conversion, (given: any, how: any) => {
      const once = convertValue(given, how);
      if (!(once instanceof Unfit)) expect(convertValue(once, how)).toEqual(once);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test("any number comes back from its text", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true, min: -9e15, max: 9e15 }), (number) => {
      expect(convert(convert(number, "string"), "number")).toBe(number + 0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
