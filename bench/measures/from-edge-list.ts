// Run as a process of its own, so that its peak memory is that of one side alone.
import { MultiDirectedGraph } from "graphology";
import { countConnectedComponents } from "graphology-components";
import pagerank from "graphology-metrics/centrality/pagerank";
import { CompactGraph } from "@/lib/domain/analysis/compact-graph";
import { connectedComponentsOf } from "@/lib/domain/graph/measures/components";
import { pagerankOf } from "@/lib/domain/graph/measures/pagerank";
import { edgeBatches, EDGES, keyOf, VERTICES } from "./edge-list";

const [side, measure] = process.argv.slice(2);
const batches = [...edgeBatches()];

function edgewise(): number {
  const graph = new CompactGraph(EDGES);
  const keys = graph.beginCollection("vertices", VERTICES);
  for (let vertex = 0; vertex < VERTICES; vertex++) keys.add(keyOf(vertex));
  for (const batch of batches) graph.addEdges(batch);
  return measure === "pagerank"
    ? pagerankOf(graph.network)[0]!
    : connectedComponentsOf(graph.network).sizes.length;
}

function graphology(): number {
  const graph = new MultiDirectedGraph();
  for (let vertex = 0; vertex < VERTICES; vertex++) graph.addNode(`vertices/${keyOf(vertex)}`);
  for (const batch of batches) for (const [from, to] of batch) graph.addEdge(from, to);
  if (measure === "components") return countConnectedComponents(graph);
  // It multiplies its tolerance by the number of vertices, so this asks for the same precision.
  return pagerank(graph, { getEdgeWeight: null, tolerance: 1e-9 / VERTICES, maxIterations: 500 })[
    "vertices/v0"
  ]!;
}

const [held, began] = [process.memoryUsage.rss(), performance.now()];
const value = side === "edgewise" ? edgewise() : graphology();
const ms = performance.now() - began;
console.log(
  JSON.stringify({ value, ms, mebibytes: (1024 * process.resourceUsage().maxRSS - held) / 2 ** 20 }),
);
