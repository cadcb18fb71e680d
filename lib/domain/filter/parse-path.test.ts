import fc from "fast-check";
import { expect, test } from "vitest";
import { pathLabel } from "@/lib/domain/changes/edits";
import { attributeName, SEEDED } from "@/testing/json-arbitraries";
import { parsePath } from "./parse-path";

test("a path's label reads back as that path", () => {
  const path = fc.array(fc.oneof(attributeName, fc.string()), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(path, (names) => void expect(parsePath(pathLabel(names))).toEqual(names)),
    SEEDED,
  );
});

test("a known name wins over a nested one, and odd text is a name", () => {
  expect([parsePath("a.b"), parsePath("a.b", ["a.b"]), parsePath("a."), parsePath('5"')]).toEqual([
    ["a", "b"],
    ["a.b"],
    ["a."],
    ['5"'],
  ]);
});
