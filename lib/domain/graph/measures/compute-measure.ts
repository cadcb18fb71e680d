import { breadthFirst, componentsOf, neighboursOf, type Network } from "../layout/network";
import { degreesOf } from "./adjacency";
import { betweennessOf } from "./betweenness";
import { communitiesOf } from "./communities";
import { connectedComponentsOf } from "./components";
import type { MeasureName } from "./measure-names";
import { pagerankOf } from "./pagerank";
import type { Partition } from "./partition";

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

function perVertex({ size }: Network, valueOf: (vertex: number) => number | undefined): number[] {
  return Array.from({ length: size }, (_, vertex) => valueOf(vertex) ?? 0);
}

function listed(values: Uint32Array | Float64Array): Measured {
  return { values: [...values], summary: [] };
}

function grouped({ groups, sizes }: Partition, label: string): Measured {
  return { values: [...groups], summary: [[label, sizes.length]] };
}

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

const COMPUTE: Record<MeasureName, Measure> = {
  degree: (network) => listed(degreesOf(network)),
  closeness,
  eccentricity,
  community: (network) => grouped(communitiesOf(network), "Communities"),
  component: (network) => grouped(connectedComponentsOf(network), "Components"),
  pagerank: (network) => listed(pagerankOf(network)),
  // What is drawn is small enough to be measured exactly.
  betweenness: (network) => listed(betweennessOf(network, undefined, Infinity).values),
};

export function computeMeasure({ name, network }: MeasureRequest): Measured {
  return network.size === 0 ? { values: [], summary: [] } : COMPUTE[name](network);
}
