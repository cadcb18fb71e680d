import { MultiDirectedGraph, UndirectedGraph } from "graphology";
import louvain from "graphology-communities-louvain";
import betweenness from "graphology-metrics/centrality/betweenness";
import pagerank from "graphology-metrics/centrality/pagerank";
import { breadthFirst, componentsOf, neighboursOf, type Network } from "../layout/network";
import type { MeasureName } from "./measure-names";

export interface MeasureRequest {
  name: MeasureName;
  network: Network;
}

export interface Measured {
  /** One for each vertex. */
  values: number[];
  /** Figures for the graph as a whole. */
  summary: [label: string, value: number][];
}

type Measure = (network: Network) => Measured;

function filled<G extends MultiDirectedGraph | UndirectedGraph>(graph: G, { size, links }: Network): G {
  for (let vertex = 0; vertex < size; vertex++) graph.addNode(vertex);
  for (let at = 0; at < links.length; at += 2) {
    if (graph.multi) graph.addEdge(links[at], links[at + 1]);
    else if (links[at] !== links[at + 1]) graph.mergeEdge(links[at], links[at + 1]);
  }
  return graph;
}

function perVertex({ size }: Network, valueOf: (vertex: number) => number | undefined): number[] {
  return Array.from({ length: size }, (_, vertex) => valueOf(vertex) ?? 0);
}

function listed(network: Network, values: Record<string, number>): Measured {
  return { values: perVertex(network, (vertex) => values[vertex]), summary: [] };
}

/** Numbers the groups from 1, largest first. */
function grouped(network: Network, groups: number[][], label: string): Measured {
  const values = perVertex(network, () => 0);
  groups
    .toSorted((a, b) => b.length - a.length)
    .forEach((members, index) => members.forEach((vertex) => (values[vertex] = index + 1)));
  return { values, summary: [[label, groups.length]] };
}

const degree: Measure = (network) => {
  const values = perVertex(network, () => 0);
  for (const vertex of network.links) values[vertex]!++;
  return { values, summary: [] };
};

const closeness: Measure = (network) => {
  const neighbours = neighboursOf(network);
  const values = perVertex(network, (vertex) => {
    const { order, hops } = breadthFirst(neighbours, [vertex]);
    return (order.length - 1) / (order.reduce((sum, other) => sum + hops[other]!, 0) || 1);
  });
  return { values, summary: [] };
};

const eccentricity: Measure = (network) => {
  const neighbours = neighboursOf(network);
  const values = perVertex(network, (vertex) => {
    const { order, hops } = breadthFirst(neighbours, [vertex]);
    return hops[order.at(-1)!];
  });
  const [largest = [], ...others] = componentsOf(neighbours);
  const within = largest.map((vertex) => values[vertex]!);
  const of = others.length > 0 ? " of the largest component" : "";
  return {
    values,
    summary: [
      [`Radius${of}`, Math.min(...within)],
      [`Diameter${of}`, Math.max(...within)],
    ],
  };
};

const community: Measure = (network) => {
  // Without chance, the same picture always gives the same communities.
  const found = louvain(filled(new UndirectedGraph(), network), { randomWalk: false });
  const groups: number[][] = [];
  for (const [vertex, group] of Object.entries(found)) (groups[group] ??= []).push(Number(vertex));
  return grouped(network, groups.filter(Boolean), "Communities");
};

const COMPUTE: Record<MeasureName, Measure> = {
  degree,
  closeness,
  eccentricity,
  community,
  component: (network) => grouped(network, componentsOf(neighboursOf(network)), "Components"),
  pagerank: (network) =>
    listed(
      network,
      pagerank(filled(new MultiDirectedGraph(), network), {
        getEdgeWeight: null,
        maxIterations: 500,
        tolerance: 1e-10,
      }),
    ),
  betweenness: (network) =>
    listed(network, betweenness(filled(new UndirectedGraph(), network), { getEdgeWeight: null })),
};

export function computeMeasure({ name, network }: MeasureRequest): Measured {
  return network.size === 0 ? { values: [], summary: [] } : COMPUTE[name](network);
}
