import { expect, test } from "vitest";
import type { Condition } from "@/lib/domain/filter/condition";
import { facetCandidates, facetValues, filtered, unfiltered } from "./filtering";
import { EMPTY_GRAPH, withRows } from "./graph";
import { EMPTY_SCENE, hiding, type Scene } from "./scene";

const documents = new Map(
  Object.entries({ "v/a": { n: 1, m: 1 }, "v/b": { n: 2, m: 1 }, "v/c": { n: 1, m: 2 }, "w/d": { n: 2 } }),
);
const graph = withRows(EMPTY_GRAPH, {
  vertices: [...documents.keys()].map((id) => [id, null]),
  edges: [
    ["e/ab", "v/a", "v/b"],
    ["e/ad", "v/a", "w/d"],
    ["e/cb", "v/c", "v/b"],
  ],
});
const positions = new Map([...documents.keys()].map((id, x) => [id, { x, y: 0 }]));
const whole: Scene = { ...EMPTY_SCENE, graph, positions, pinned: new Set(["v/b"]) };
const isOne = (name: string): Condition => ({ collection: "v", path: [name], is: "==", value: 1 });
const idsOf = ({ graph }: Scene) => [...graph.vertices.keys(), ...graph.edges.keys()].sort();

test("a filter hides within its collection, and gives everything back as it was", () => {
  const narrowed = filtered(whole, [isOne("n")], documents);
  expect(idsOf(narrowed)).toEqual(["e/ad", "v/a", "v/c", "w/d"]);
  expect(unfiltered(narrowed)).toEqual(whole);
  expect(idsOf(unfiltered(hiding(narrowed, new Set(["v/c"]))))).toEqual([
    "e/ab",
    "e/ad",
    "v/a",
    "v/b",
    "w/d",
  ]);
});

test("a facet counts what is drawn, and what only its own choice hides", () => {
  const narrowed = filtered(whole, [isOne("n"), isOne("m")], documents);
  const candidates = new Map(facetCandidates(narrowed, "v").map((id) => [id, documents.get(id)!]));
  expect([facetValues(narrowed, ["n"], candidates), facetValues(narrowed, ["x"], candidates)]).toEqual([
    [1, 2],
    [undefined],
  ]);
  expect(facetCandidates(narrowed, "e")).toEqual(["e/ad"]);
});
