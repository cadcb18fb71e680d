import fc from "fast-check";
import { expect, test } from "vitest";
import { randomChange } from "@/testing/random-annotations";
import { byName } from "../model";
import { annotate, type AnnotationChange } from "./annotate";
import { graphAnnotation, NO_ANNOTATIONS, type Annotations, type GraphAnnotation } from "./annotations";
import { lookEdits, stylesAfter, stylesWithLooks } from "./collection-styles";
import { visibleCollections, visibleGraph } from "./layers";

const after = (changes: AnnotationChange[], start = NO_ANNOTATIONS) => changes.reduce(annotate, start);
const at = (x: number) => ({ x, y: 0 });
const placed = (x: number, arranged: boolean): GraphAnnotation => ({
  name: "g",
  places: [["a", at(x)]],
  arranged,
});
const history = fc
  .array(randomChange(["a", "b", "c", "d"]), { maxLength: 5 })
  .map((changes) => after(changes));

function unordered(annotations: Annotations) {
  const { places, areas = [], arranged } = graphAnnotation(annotations, "g");
  return [new Map(places), areas.toSorted(byName), arranged, annotations.collections.toSorted(byName)];
}

test("two people's changes to different things merge in either order, and may be repeated", () => {
  const pair = [randomChange(["a", "b"], "hers"), randomChange(["c", "d"], "his")] as const;
  fc.assert(
    fc.property(history, ...pair, (start, ...changes) => {
      const seen = graphAnnotation(start, "g").areas ?? [];
      const [hers, his] = changes.map((change) =>
        change.kind === "edit-graph" && change.areas
          ? { ...change, areas: [...seen, ...change.areas], areasBefore: seen }
          : change,
      );
      const merged = unordered(after([hers, his], start));
      expect(unordered(after([his, hers], start))).toEqual(merged);
      expect(unordered(after([hers, his, hers], start))).toEqual(merged);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("filling gaps changes nothing that is there, not even what was removed", () => {
  fc.assert(
    fc.property(history, history, (start, other) => {
      const found = { ...graphAnnotation(other, "g"), arranged: false };
      const filled = after(
        [
          { kind: "fill-graph", annotation: found },
          { kind: "fill-collections", collections: other.collections },
        ],
        start,
      );
      const [was, is] = [start, filled].map((each) => graphAnnotation(each, "g"));
      expect(is.places.slice(0, was.places.length)).toEqual(was.places);
      expect(is.areas).toEqual(was.areas ?? found.areas);
      expect(filled.collections.slice(0, start.collections.length)).toMatchObject(start.collections);
    }),
    { seed: 2, numRuns: 300 },
  );
});

test("a colleague's removal of an area survives a change to another", () => {
  const [one, two] = ["one", "two"].map((name) => ({ name, collections: [name] }));
  const edit = (areas) => ({ kind: "edit-graph" as const, graph: "g", areas, areasBefore: [one, two] });
  const wider = { ...two, collections: ["two", "more"] };
  const start = after([{ kind: "edit-graph", graph: "g", areas: [one, two] }]);
  expect(after([edit([two]), edit([one, wider])], start).graphs[0].areas).toEqual([wider]);
});

test.each([
  ["a writer's arrangement hides the layout's", placed(1, false), placed(2, true), true, 2],
  ["the team's arrangement hides a writer's", placed(1, true), placed(2, true), true, 1],
  ["a reader's arrangement hides the team's", placed(1, true), placed(2, true), false, 2],
  ["what the layout found for a reader hides nothing", placed(1, false), placed(2, false), false, 1],
])("%s", (_name, team, own, shares, x) => {
  expect(visibleGraph(team, own, shares).places).toEqual([["a", at(x)]]);
});

test("only a reader's own colour hides the team's", () => {
  const team = [{ name: "a", color: "#111111", description: "Ours" }];
  const own = [{ name: "a", color: "#222222", description: "Mine" }];
  expect(visibleCollections(team, own, true)).toEqual(team);
  expect(visibleCollections(team, own, false)).toEqual([{ ...team[0], color: "#222222" }]);
});

test("a style's colour is exchanged apart from the rest, which follows a rename", () => {
  const styles = [{ collection: "a", caption: "", color: "#111111" }];
  expect(stylesWithLooks(styles, [{ name: "b", icon: "star" }, { name: "c" }])).toEqual([
    { collection: "a", caption: "" },
    { collection: "b", icon: "star" },
  ]);
  expect(lookEdits(styles, [{ ...styles[0], size: 2 }])).toEqual([]);
  expect(lookEdits(styles, [])).toEqual([{ name: "a", color: null }]);
  expect(stylesAfter(styles, { kind: "copy-collection", from: "a", to: "b" })[1]).toEqual({
    ...styles[0],
    collection: "b",
  });
});
