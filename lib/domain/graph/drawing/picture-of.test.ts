import { expect, test } from "vitest";
import { EMPTY_GRAPH, withRows, type GraphRows } from "../scene/graph";
import { pictureOf } from "./picture-of";

function pictureWith(forth: number, back: number, marked?: Set<string>) {
  const edges = Array.from({ length: forth + back }, (_, key): GraphRows["edges"][number] =>
    key < forth ? [`e/${key}`, "v/a", "v/b"] : [`e/${key}`, "v/b", "v/a"],
  );
  const graph = withRows(EMPTY_GRAPH, {
    vertices: [
      ["v/a", null],
      ["v/b", null],
    ],
    edges,
  });
  return pictureOf(graph, { styleOf: () => ({ color: "#000000", icon: "circle" }), marked });
}

test("a few parallel edges are drawn singly, and more as one with their count", () => {
  const { edges, bundles } = pictureWith(5, 2);
  expect(edges.map(({ label }) => label)).toEqual(["×5", "e", "e"]);
  expect(bundles.get("e/0")).toHaveLength(5);
});

test("a crowded picture joins the two directions, but keeps a marked edge apart", () => {
  expect(pictureWith(1000, 501, new Set(["e/7"])).edges).toMatchObject([
    { label: "×1,500", classes: "two-way faded" },
    { id: "e/7", classes: "marked" },
  ]);
});
