import fc from "fast-check";
import { expect, test } from "vitest";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { readParameter, toBindVars, toTypedParameters } from "./parameters";

test.each([
  ["340", 340],
  ["9007199254740993", 9007199254740993n],
  ["airports/340", "airports/340"],
  ["007", "007"],
  ['"340"', "340"],
  ["[1, null]", [1, null]],
  ["[1,", undefined],
  [" ", undefined],
])("%s is read as %o", (text, value) => {
  expect(readParameter({ name: "a", text, asText: false }).value).toEqual(value);
});

test("values come back from the form as they went in", () => {
  const name = fc.constantFrom("a", "@c", "__proto__");
  const value = fc.oneof(fc.jsonValue(), fc.json(), fc.constantFrom("", " ", "["));
  fc.assert(
    fc.property(name, value, (key, entry) => {
      fc.pre(key !== "@c" || typeof entry === "string");
      const bindVars = Object.fromEntries([[key, entry]]) as JsonObject;
      expect(stringifyJson(toBindVars(toTypedParameters(bindVars)))).toBe(stringifyJson(bindVars));
    }),
    { seed: 9, numRuns: 500 },
  );
});
