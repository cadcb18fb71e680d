import { expect, test } from "vitest";
import { countFacet } from "./count-facet";
import { FIRST_FACET_OPTIONS } from "./facet";
import { describeRange, viewUnder, withinBins } from "./facet-filter";

test("a narrow range stays a histogram, and is named", () => {
  const filter = withinBins([], ["age"], { total: 3, rest: [] }, [{ from: 30, to: 33, count: 3 }]);
  const view = viewUnder(filter, ["age"], FIRST_FACET_OPTIONS);
  const { bins } = countFacet([30, 32, 32], { ...FIRST_FACET_OPTIONS, view });
  expect(bins?.map(({ count }) => count)).toEqual([1, 0, 2]);
  expect(describeRange(filter, ["age"])).toBe("≥ 30 and < 33");
  expect(viewUnder(filter, ["level"], FIRST_FACET_OPTIONS)).toBeUndefined();
  expect(viewUnder(filter, ["age"], { ...FIRST_FACET_OPTIONS, view: "values" })).toBe("values");
});
