import { expect, test } from "vitest";
import { dependenciesOf, withNeeded } from "./dependencies";
import type { ReviewItem } from "./review";

type Step = [kind: ReviewItem["kind"], id: string, ends?: string[], formerEnds?: string[]];

/** For each change, the changes that approving it takes. */
function needs(...parts: Step[][]) {
  let index = 0;
  const dependencies = dependenciesOf({
    parts: parts.map((steps) => ({
      items: steps.map(([kind, id, ends, formerEnds]) => ({
        index: index++,
        id,
        kind,
        ends,
        formerEnds,
        caption: "",
        edits: [],
      })),
    })),
  });
  return parts.flat().map((_, place) => [...withNeeded(dependencies, [place])].sort().join(""));
}

test("an edge needs its new vertex, and a deletion the edges that move away", () => {
  expect(needs([["added", "v/a"]], [["added", "e/1", ["v/a", "v/b"]]])).toEqual(["0", "01"]);
  expect(needs([["changed", "e/1", ["v/a", "v/c"], ["v/a", "v/b"]]], [["removed", "v/b"]])).toEqual([
    "0",
    "01",
  ]);
});

test("a merge and the changes to one document stay whole, while a bulk edit can be split", () => {
  expect(
    needs(
      [
        ["changed", "v/a"],
        ["removed", "v/b"],
      ],
      [["changed", "v/c"]],
    ),
  ).toEqual(["01", "01", "2"]);
  expect(
    needs(
      [
        ["changed", "v/a"],
        ["changed", "v/b"],
      ],
      [["changed", "v/a"]],
    ),
  ).toEqual(["02", "1", "02"]);
});
