import { expect, test } from "vitest";
import { matchesLike, matchesRegex } from "./patterns";

test.each([
  ["cart", "ca_t", true],
  ["carrot", "ca_t", false],
  ["carrot", "ca%t", true],
  ["foo bar", "bar", false],
  ["", "", true],
  ["a", "", false],
  ["", "%%", true],
  ["aba", "ab%ba", false],
  ["abab", "%ab", true],
  ["a\nb", "a_b", true],
  ["🥑", "_", true],
  ["50%", "50\\%", true],
  ["500", "50\\%", false],
  ["a\\b", "a\\\\b", true],
  ["abc", "a.c", false],
  ["a".repeat(5000), `${"%a".repeat(50)}%b`, false],
])("LIKE case %#", (text, pattern, expected) => {
  expect(matchesLike(text, pattern)).toBe(expected);
});

test.each([
  ["fünf", "^\\w+$", true],
  ["a-b", "^[\\w\\-]+$", true],
  ["ü", "\\u00fc", true],
  ["a.b", "^\\Qa.b\\E$", true],
  ["ABC", "(?i)abc", true],
  ["foobar", "foo(?=bar)", true],
  ["foo-bar", "(?i)FOO\\-(?!bar)", false],
  ["abab", "^(ab)\\1$", true],
  ["a", "(", null],
  ["a", "*a", null],
  [`${"a".repeat(5000)}!`, "^(a+)+$", false],
])("regular expression case %#", (text, pattern, expected) => {
  expect(matchesRegex(text, pattern)).toBe(expected);
});

test("case is ignored only on request", () => {
  expect([matchesLike("Ärger", "är%"), matchesLike("Ärger", "är%", true)]).toEqual([false, true]);
  expect([matchesRegex("Ärger", "är"), matchesRegex("Ärger", "är", true)]).toEqual([false, true]);
});

test("a pattern that backtracks without end is stopped, and later ones still work", () => {
  expect(() => matchesRegex(`${"a".repeat(60)}!`, "^(?=a)(a+)+$")).toThrow("too much time");
  expect(() => matchesRegex("a", "a".repeat(30_000))).toThrow("longer than");
  expect(matchesRegex("aa", "^(?=a)(a+)+$")).toBe(true);
});
