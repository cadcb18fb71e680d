import TinyQueue from "tinyqueue";
import { degreesOf } from "@/lib/domain/graph/measures/adjacency";
import type { Analysis, AnalysisRequest, Named, RankedGroup, RankedVertex } from "./analysis";
import type { CompactGraph } from "./compact-graph";
import { distributionOf } from "./distribution";
import type { Measurement } from "./measure-graph";

type Compare = (a: number, b: number) => number;

export type Ranking = Pick<Analysis, "top" | "groups" | "groupCount" | "distribution">;

const MEMBERS_LISTED = 30;
const MAX_GROUPS_LISTED = 100;

/** The first few of many vertices, without sorting them all. */
class FirstFew {
  private readonly lastFirst: TinyQueue<number>;

  constructor(
    private readonly count: number,
    private readonly compare: Compare,
  ) {
    this.lastFirst = new TinyQueue<number>([], (a, b) => compare(b, a));
  }

  offer(vertex: number): void {
    if (this.lastFirst.length === this.count) {
      if (this.compare(vertex, this.lastFirst.peek()!) >= 0) return;
      this.lastFirst.pop();
    }
    this.lastFirst.push(vertex);
  }

  list(): number[] {
    return this.lastFirst.data.toSorted(this.compare);
  }
}

/** Each caption is still the vertex's id. */
export function rank(
  graph: CompactGraph,
  { values, sizes, overlapOf }: Measurement,
  { top: count, collection }: Pick<AnalysisRequest, "top" | "collection">,
): Ranking {
  const range = graph.ranges.find((each) => each.collection === collection);
  const [first, end] = range ? [range.first, range.first + range.keys.size] : [0, graph.size];
  const degrees = sizes && degreesOf(graph.network);
  const compare: Compare = degrees
    ? (a, b) => values[a]! - values[b]! || degrees[b]! - degrees[a]! || a - b
    : (a, b) => values[b]! - values[a]! || (overlapOf ? overlapOf(b) - overlapOf(a) : 0) || a - b;

  const best = new FirstFew(count, compare);
  const listed = Array.from(sizes?.subarray(0, Math.min(count, MAX_GROUPS_LISTED)) ?? []);
  const members = listed.map(() => new FirstFew(MEMBERS_LISTED, compare));
  for (let vertex = first; vertex < end; vertex++) {
    if (!overlapOf || values[vertex]! > 0) best.offer(vertex);
    if (sizes && values[vertex]! <= members.length) members[values[vertex]! - 1]!.offer(vertex);
  }

  const named = (vertex: number): Named => ({ id: graph.idOf(vertex), caption: graph.idOf(vertex) });
  const top = best.list().map((vertex): RankedVertex => ({
    ...named(vertex),
    value: values[vertex]!,
    overlap: overlapOf?.(vertex),
  }));
  if (!sizes) return { top, distribution: distributionOf(values.subarray(first, end)) };
  const groups = listed.map((size, at): RankedGroup => ({
    group: at + 1,
    size,
    members: members[at]!.list().map(named),
  }));
  return { top, groups, groupCount: sizes.length, distribution: distributionOf(sizes) };
}
