import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonValue } from "@/testing/json-arbitraries";
import { parseJson, stringifyJson } from "./exact-json";
import { parseLocatedJson } from "./located-json";

const SEEDED = { seed: 1, numRuns: 1000 };

test("it takes just what the built-in parser takes, with the same value", () => {
  const stray = fc.constantFrom(
    "",
    ",",
    '"',
    "\\",
    "\n",
    "\r",
    "\t",
    " ",
    "\u00a0",
    "]",
    "}",
    ":",
    "0",
    "-",
    "/",
  );
  const property = fc.property(jsonValue, fc.nat(), fc.nat(1), stray, (value, place, cut, insert) => {
    const whole = stringifyJson(value, 1);
    const at = place % whole.length;
    const text = whole.slice(0, at) + insert + whole.slice(at + cut);
    let expected;
    try {
      expected = stringifyJson(parseJson(text));
    } catch {
      expected = undefined;
    }
    expect(stringifyJson(parseLocatedJson(text, { maxDepth: 100, repeats: true }).value)).toBe(expected);
  });
  fc.assert(property, SEEDED);
});

test("a lenient reading skips comments and trailing commas, and gives each value's line", () => {
  const lines = {};
  const text = '{ // "x": 1\r\n"a": [1, /* two\nlines */\n"//\tb",],\r"c": 9007199254740993, }';
  const onValue = (path, line) => (lines[path.join(".")] = line);
  const { value } = parseLocatedJson(text, { maxDepth: 9, lenient: true, onValue });
  expect(value).toEqual({ a: [1, "//\tb"], c: 9007199254740993n });
  expect(lines).toEqual({ "": 1, a: 2, "a.0": 2, "a.1": 4, c: 5 });
});

test.each([
  ['{"a": 1, "\\u0061": 2}', 1, 10, "appears twice"],
  ["[1,\n ‘a’]", 2, 2, "straight double quotes"],
  ["[1, NaN]", 1, 5, "NaN is not a JSON value"],
  ['{"a": [1\n\n', 1, 9, "a closing “]” is missing"],
  ["[1] /* open", 1, 5, "Nothing may follow"],
])("%j is refused at its place", (text, line, column, words) => {
  const { problem } = parseLocatedJson(text, { maxDepth: 9, lenient: true });
  expect(problem).toMatchObject({ line, column, message: expect.stringContaining(words) });
});
