import { refuse } from "@/lib/domain/failure/failure";
import { degreesOf, type Tick } from "@/lib/domain/graph/measures/adjacency";
import { betweennessOf } from "@/lib/domain/graph/measures/betweenness";
import { communitiesOf } from "@/lib/domain/graph/measures/communities";
import { connectedComponentsOf } from "@/lib/domain/graph/measures/components";
import { pagerankOf } from "@/lib/domain/graph/measures/pagerank";
import type { Partition } from "@/lib/domain/graph/measures/partition";
import { similarityTo } from "@/lib/domain/graph/measures/similarity";
import { directionOf, type Analysis, type AnalysisRequest, type WholeMeasureName } from "./analysis";
import type { CompactGraph } from "./compact-graph";

export interface Measurement extends Pick<Analysis, "modularity" | "sampled"> {
  /** One for each vertex. */
  values: Uint32Array | Float64Array;
  /** Where the values number groups: their sizes. */
  sizes?: Uint32Array;
  /** For similarity. */
  overlapOf?: (vertex: number) => number;
  neighbours?: number;
}

type Measure = (graph: CompactGraph, request: AnalysisRequest, tick?: Tick) => Measurement;

function grouping({ groups, ...rest }: Partition): Measurement {
  return { values: groups, ...rest };
}

const similarity: Measure = (graph, request) => {
  const given = graph.numberOf(request.like ?? "");
  if (given === -1) refuse("not-found", `${request.like} is not among the vertices that are measured.`);
  const { shared, neighbourCount } = similarityTo(graph.network, given, directionOf(request));
  const neighbours = neighbourCount(given);
  const overlapOf = (vertex: number): number =>
    shared[vertex]! / (neighbours + neighbourCount(vertex) - shared[vertex]! || 1);
  return { values: shared, overlapOf, neighbours };
};

const COMPUTE: Record<WholeMeasureName, Measure> = {
  degree: ({ network }, request) => ({ values: degreesOf(network, directionOf(request)) }),
  pagerank: ({ network }, _, tick) => ({ values: pagerankOf(network, tick) }),
  betweenness: ({ network }, _, tick) => betweennessOf(network, tick),
  similarity,
  components: ({ network }) => grouping(connectedComponentsOf(network)),
  communities: ({ network }, _, tick) => grouping(communitiesOf(network, tick)),
};

export const measureGraph: Measure = (graph, request, tick) => COMPUTE[request.measure](graph, request, tick);
