import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonObject, SEEDED } from "@/testing/json-arbitraries";
import { applyEdits, clashingEdits, editsBetween, sameValue, valueAt } from "./edits";

test("the edits between two documents turn the one into the other", () => {
  fc.assert(
    fc.property(jsonObject, jsonObject, (before, after) =>
      sameValue(applyEdits(before, editsBetween(before, after)), after),
    ),
    SEEDED,
  );
});

test("a merge without a clash keeps every edit of both sides", () => {
  fc.assert(
    fc.property(jsonObject, jsonObject, jsonObject, (base, theirPart, myPart) => {
      const [theirs, mine] = [
        { ...base, ...theirPart },
        { ...base, ...myPart },
      ];
      const edits = editsBetween(base, mine);
      fc.pre(clashingEdits(theirs, edits).length === 0);
      const merged = applyEdits(theirs, edits);
      return [...edits, ...editsBetween(base, theirs)].every(({ path, to }) =>
        sameValue(valueAt(merged, path), to),
      );
    }),
    SEEDED,
  );
});

test.each([
  ["different parts of an object", { a: { x: 2, y: 1 } }, { a: { x: 1, y: 2 } }, 0],
  ["the same new value", { a: { x: 2, y: 1 } }, { a: { x: 2, y: 1 } }, 0],
  ["null against removal", { a: null }, {}, 1],
  ["an addition to an object that is now text", { a: "text" }, { a: { x: 1, y: 1, z: 1 } }, 1],
  ["an addition to an object that is now gone", {}, { a: { x: 1, y: 1, z: 1 } }, 1],
])("%s", (_, theirs, mine, clashes) => {
  expect(clashingEdits(theirs, editsBetween({ a: { x: 1, y: 1 } }, mine))).toHaveLength(clashes);
});
