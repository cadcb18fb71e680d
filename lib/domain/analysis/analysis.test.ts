import fc from "fast-check";
import { UndirectedGraph } from "graphology";
import louvain from "graphology-communities-louvain";
import modularity from "graphology-metrics/graph/modularity";
import { expect, test } from "vitest";
import { seededRandom } from "@/lib/domain/collections/seeded-random";
import { betweennessOf } from "@/lib/domain/graph/measures/betweenness";
import { communitiesOf } from "@/lib/domain/graph/measures/communities";
import { similarityTo } from "@/lib/domain/graph/measures/similarity";
import { networkFrom, randomGraphs, type RandomGraph } from "@/testing/random-graphs";
import { binLabel, distributionOf } from "./distribution";
import { KeyTable } from "./key-table";

function simpleGraphOf({ size, edges }: RandomGraph) {
  const graph = new UndirectedGraph();
  for (let vertex = 0; vertex < size; vertex++) graph.addNode(vertex);
  for (const { from, to } of edges) if (from !== to) graph.mergeEdge(from, to);
  return graph;
}

/** Clusters of 50, with a fifth of the edges between them. */
function clustered(size: number): RandomGraph {
  const random = seededRandom();
  const below = (count: number) => Math.floor(random() * count);
  const edges = Array.from({ length: 5 * size }, () => {
    const from = below(size);
    return { from, to: random() < 0.2 ? below(size) : from - (from % 50) + below(50), weight: 1 };
  });
  return { size, edges };
}

test("a key table numbers keys as a Map would, however few it expected", () => {
  const keys = fc.uniqueArray(fc.stringMatching(/^[ab:%]{1,7}$/), { maxLength: 300, size: "max" });
  const property = fc.property(keys, fc.nat(300), fc.nat(300), (all, held, expected) => {
    const table = new KeyTable(expected);
    const added = all.slice(0, held);
    for (const key of added) table.add(key);
    expect(all.map((key) => table.find(`c/${key}`, 2))).toEqual(all.map((key) => added.indexOf(key)));
    expect(added.map((_, number) => table.keyAt(number))).toEqual(added);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("communities have the modularity that graphology finds for them, and are about as good as its own", () => {
  let [ours, theirs] = [0, 0];
  const compare = (random: RandomGraph) => {
    const graph = simpleGraphOf(random);
    if (graph.size === 0) return;
    const found = communitiesOf(networkFrom(random));
    const getNodeCommunity = (vertex: string) => found.groups[Number(vertex)];
    expect(found.modularity).toBeCloseTo(modularity(graph, { getNodeCommunity }), 9);
    expect([...found.sizes]).toEqual([...found.sizes].sort((a, b) => b - a));
    ours += found.modularity;
    theirs += louvain.detailed(graph, { randomWalk: false }).modularity;
  };
  fc.assert(fc.property(randomGraphs(60), compare), { seed: 3 });
  expect(ours).toBeGreaterThan(0.99 * theirs);
  [ours, theirs] = [0, 0];
  compare(clustered(2000));
  expect(ours).toBeGreaterThan(0.99 * theirs);
});

test("sampled betweenness says so, and is near the exact one in sum and at the top", () => {
  const network = networkFrom(clustered(600));
  const [exact, estimate] = [betweennessOf(network), betweennessOf(network, undefined, 1)];
  expect([exact.sampled, estimate.sampled]).toEqual([undefined, 100]);
  const sum = (values: Float64Array) => values.reduce((a, b) => a + b);
  expect(sum(estimate.values) / sum(exact.values)).toBeCloseTo(1, 1);
  const highest = (values: Float64Array, count: number) =>
    [...values.keys()].sort((a, b) => values[b] - values[a]).slice(0, count);
  expect(highest(estimate.values, 60)).toEqual(expect.arrayContaining(highest(exact.values, 3)));
});

test("shared neighbours are counted once each, in the direction asked for", () => {
  const directions = fc.constantFrom("outbound", "inbound", "any");
  const property = fc.property(randomGraphs(12, 4), directions, (graph, direction) => {
    const around = (vertex: number) =>
      new Set(
        graph.edges
          .flatMap(({ from, to }) => [
            ...(direction !== "inbound" && from === vertex ? [to] : []),
            ...(direction !== "outbound" && to === vertex ? [from] : []),
          ])
          .filter((other) => other !== vertex),
      );
    const expected = Array.from({ length: graph.size }, (_, vertex) =>
      vertex === 0 ? 0 : [...around(vertex)].filter((other) => around(0).has(other)).length,
    );
    expect([...similarityTo(networkFrom(graph), 0, direction).shared]).toEqual(expected);
  });
  fc.assert(property, { seed: 4 });
});

test("a distribution holds each value once, in the bin that it names", () => {
  const value = fc.oneof(fc.nat(3000), fc.double({ min: 1e-30, max: 1, noNaN: true }));
  const property = fc.property(fc.array(value), (values) => {
    const bins = distributionOf(new Float64Array(values));
    const within = ({ from, to }) =>
      values.filter((each) => each === from || (each > from && each < to)).length;
    expect(bins.map(({ count }) => count)).toEqual(bins.map(within));
    expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
    expect(bins.length).toBeLessThanOrEqual(16);
  });
  fc.assert(property, { seed: 5 });
  const labels = distributionOf(new Uint32Array([0, 1, 9])).map((bin) => binLabel(bin, true));
  expect(labels).toEqual(["0", "1", "2 to 4", "5 to 9"]);
});
