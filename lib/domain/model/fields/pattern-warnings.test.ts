import { expect, test } from "vitest";
import { patternWarning } from "./pattern-warnings";

test.each(["^[a-zä]+$", "\\u00e4", "\\xE4", "[\\u4e00-\\u9fa5]"])(
  "%s gets a warning, at any depth",
  (pattern) => {
    const rules = [
      { pattern },
      { items: { anyOf: [{ pattern }] } },
      { patternProperties: { [pattern]: {} } },
    ];
    for (const rule of rules) expect(patternWarning(rule)).toContain(`“${pattern}” goes beyond ASCII`);
  },
);

test("letters beyond ASCII elsewhere in a rule, and escapes within it, get none", () => {
  const properties = { größe: { pattern: "^\\x41\\\\u00e4$", enum: [{ pattern: "ä" }], description: "ä" } };
  expect(patternWarning({ properties })).toBeUndefined();
});
