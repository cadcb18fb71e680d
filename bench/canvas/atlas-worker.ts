import { DirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import type { BaselineInput } from "./baselines";

const ITERATIONS = 200;

self.onmessage = ({ data: { nodes, edges } }: MessageEvent<BaselineInput>) => {
  const graph = new DirectedGraph();
  nodes.forEach(({ id }, index) => graph.addNode(id, { x: Math.cos(index) * 500, y: Math.sin(index) * 500 }));
  for (const { source, target } of edges) graph.addEdge(source, target);
  const settings = { ...forceAtlas2.inferSettings(graph), barnesHutOptimize: nodes.length > 1000 };
  self.postMessage(forceAtlas2(graph, { iterations: ITERATIONS, settings }));
};
