import fc from "fast-check";
import { expect, test } from "vitest";
import { binNumbers } from "./bins";

test("any numbers fall into a few rising bins, each into its own", () => {
  const property = fc.property(fc.array(fc.double({ noNaN: true, min: -1e308, max: 1e308 })), (values) => {
    const bins = binNumbers(values);
    expect(bins.length).toBeLessThanOrEqual(32);
    expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
    for (const { from, to, count } of bins)
      expect([from < to, values.filter((value) => value >= from && value < to).length]).toEqual([
        true,
        count,
      ]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
