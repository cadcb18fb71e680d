import fc from "fast-check";
import { expect, test } from "vitest";
import { networkFrom, randomGraphs, type RandomGraph } from "@/testing/random-graphs";
import { computeLayout, type LayoutKind } from "./compute-layout";
import type { Coordinates } from "./network";
import { MIN_DISTANCE } from "./simulate";

function layOut(graph: RandomGraph, kind: LayoutKind, kept?: Coordinates) {
  const axis = (values?: Float64Array) =>
    Float64Array.from({ length: graph.size }, (_, vertex) => values?.[vertex] ?? NaN);
  return computeLayout({
    kind,
    network: networkFrom(graph),
    fixed: { x: axis(kept?.x), y: axis(kept?.y) },
    roots: [],
  });
}

function closest({ x, y }: Coordinates) {
  let least = Infinity;
  for (let a = 0; a < x.length; a++) {
    for (let b = 0; b < a; b++) least = Math.min(least, Math.hypot(x[a]! - x[b]!, y[a]! - y[b]!));
  }
  return least;
}

const star = (size: number) => ({
  size,
  edges: Array.from({ length: size }, (_, to) => ({ from: 0, to, weight: 1 })),
});

test.each(["force", "hierarchical", "left-to-right", "radial"] as const)(
  "%s leaves no two vertices overlapping",
  (kind) => {
    const property = fc.property(
      randomGraphs(80, 4),
      (graph) => void expect(closest(layOut(graph, kind))).toBeGreaterThanOrEqual(MIN_DISTANCE),
    );
    fc.assert(property, { seed: 3, numRuns: 30, examples: [[star(600)]] });
  },
);

test("new vertices find room among placed ones, which do not move", () => {
  const property = fc.property(randomGraphs(60, 3), (graph) => {
    const size = graph.size >> 1;
    const before = layOut(
      { size, edges: graph.edges.filter(({ from, to }) => from < size && to < size) },
      "force",
    );
    const after = layOut(graph, "force", before);
    expect([after.x.slice(0, size), after.y.slice(0, size)]).toEqual([before.x, before.y]);
    expect(closest(after)).toBeGreaterThanOrEqual(MIN_DISTANCE);
  });
  fc.assert(property, { seed: 3, numRuns: 60, endOnFailure: true, examples: [[star(600)]] });
});

test("a hub's leaves lie around it, the heaviest innermost", () => {
  const edges = star(40).edges.flatMap((edge) => Array<typeof edge>(edge.to).fill(edge));
  const at = layOut({ size: 40, edges }, "force");
  const reach = (leaf: number) => Math.hypot(at.x[leaf]! - at.x[0]!, at.y[leaf]! - at.y[0]!);
  expect([reach(39) < reach(20), reach(20) < reach(1)]).toEqual([true, true]);
  expect(closest(at)).toBeGreaterThanOrEqual(MIN_DISTANCE);
});
