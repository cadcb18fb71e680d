import { expect, test } from "vitest";
import { satelliteFit } from "./satellite-fit";

const GIB = 2 ** 30;

test.each([
  [[1000, GIB / 2], "good"],
  [[GIB, GIB], "doubtful"],
  [[11 * GIB, null], "poor"],
  [[1000, null], "unknown"],
  [[0], "unknown"],
])("the fit of collections of %j bytes is %s", (sizes, verdict) => {
  expect(satelliteFit(sizes.map((bytes) => ({ name: "a", count: bytes, bytes }))).verdict).toBe(verdict);
});
