import { expect, test } from "vitest";
import { fitsInHeap } from "./fits-in-heap";

test.each([
  ["[{},{}]", true],
  ["[{},{},[]]", false],
  ['{"a":1,"b":2,"c":3}', false],
  [String.raw`["{{[[::\"{{", "\\", {}]`, true],
])("with room for three parts, %s fits: %s", (json, fits) => {
  expect(fitsInHeap(json, 3)).toBe(fits);
});
