import fc from "fast-check";
import { MultiDirectedGraph, UndirectedGraph } from "graphology";
import { connectedComponents, largestConnectedComponentSubgraph } from "graphology-components";
import betweenness from "graphology-metrics/centrality/betweenness";
import closeness from "graphology-metrics/centrality/closeness";
import pagerank from "graphology-metrics/centrality/pagerank";
import diameter from "graphology-metrics/graph/diameter";
import eccentricity from "graphology-metrics/node/eccentricity";
import { expect, test } from "vitest";
import { networkFrom, randomGraphs } from "@/testing/random-graphs";
import { computeMeasure } from "./compute-measure";
import type { MeasureName } from "./measure-names";

test("measures agree with graphology", () => {
  const property = fc.property(randomGraphs(25), (graph) => {
    const [directed, simple] = [new MultiDirectedGraph(), new UndirectedGraph()];
    for (let vertex = 0; vertex < graph.size; vertex++)
      [directed, simple].forEach((model) => model.addNode(vertex));
    for (const { from, to } of graph.edges) {
      directed.addEdge(from, to);
      if (from !== to) simple.mergeEdge(from, to);
    }
    const measure = (name: MeasureName) => computeMeasure({ name, network: networkFrom(graph) });
    const near = (values: Record<string, number>) =>
      Object.values(values).map((value) => expect.closeTo(value, 4));
    expect(measure("degree").values).toEqual(directed.mapNodes((vertex) => directed.degree(vertex)));
    expect(measure("pagerank").values).toEqual(
      near(pagerank(directed, { getEdgeWeight: null, maxIterations: 1000, tolerance: 1e-9 })),
    );
    expect(measure("betweenness").values).toEqual(near(betweenness(simple)));
    expect(measure("closeness").values).toEqual(near(closeness(simple)));

    const parts = connectedComponents(simple);
    const numbers = measure("component").values;
    expect(parts.map((part) => new Set(part.map((vertex) => numbers[Number(vertex)])).size)).toEqual(
      parts.map(() => 1),
    );
    expect(new Set(numbers).size).toBe(parts.length);
    const largest = largestConnectedComponentSubgraph(simple);
    if (largest.order * 2 <= graph.size) return;
    const { values, summary } = measure("eccentricity");
    const expected = largest.mapNodes((vertex) => eccentricity(largest, vertex));
    expect(largest.mapNodes((vertex) => values[Number(vertex)])).toEqual(expected);
    expect(summary.map(([, value]) => value)).toEqual([Math.min(...expected), diameter(largest)]);
  });
  fc.assert(property, { seed: 2 });
});

test("two triangles with one edge between them are two communities, and a lone vertex a third", () => {
  const links = new Uint32Array([0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 2, 3]);
  expect(computeMeasure({ name: "community", network: { size: 7, links } }).values).toEqual([
    1, 1, 1, 2, 2, 2, 3,
  ]);
  expect(
    computeMeasure({ name: "community", network: { size: 2, links: new Uint32Array() } }).values,
  ).toEqual([1, 2]);
});
