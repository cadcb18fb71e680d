import { DirectedGraph } from "graphology";
import forceAtlas2 from "graphology-layout-forceatlas2";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import { seededRandom } from "./seeded-random";

export interface PeerGraph {
  nodes: { id: string; label: string }[];
  edges: { source: string; target: string }[];
}

/** From scattered places, with the settings that the library infers. */
export function forceAtlas({ nodes, edges }: PeerGraph, iterations: number): Record<string, Point> {
  const graph = new DirectedGraph();
  const random = seededRandom();
  for (const { id } of nodes) graph.addNode(id, { x: random() * 1000, y: random() * 1000 });
  for (const { source, target } of edges) graph.mergeEdge(source, target);
  const settings = { ...forceAtlas2.inferSettings(graph), barnesHutOptimize: nodes.length > 1000 };
  return forceAtlas2(graph, { iterations, settings });
}
