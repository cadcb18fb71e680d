import { groupBy } from "@/lib/domain/collections/group-by";
import { excludes, type Constrained, type Pair } from "@/lib/domain/constraints/constraints";

/** The edges of one edge collection between two vertex collections. */
export interface SeenPair {
  from: string;
  to: string;
  edges: number;
  /** The most different targets that one source has. */
  mostTargets: number;
  /** The most different sources that one target has. */
  mostSources: number;
}

export interface SeenPairs {
  /** Most edges first. */
  pairs: SeenPair[];
  /** How many edges were read, of `total`. */
  sampled: number;
  total: number;
  /** There are more pairs than are listed. */
  truncated: boolean;
}

interface PairUse {
  used: SeenPair[];
  /** Those that the definition does not allow. */
  outside: SeenPair[];
  /** The allowed pairs without edges. Every source of a group lacks edges to each of its targets. */
  unused: { from: string[]; to: string[] }[];
}

export function cardinalityOf({ mostSources, mostTargets }: SeenPair): string {
  return `${mostSources > 1 ? "many" : "one"} to ${mostTargets > 1 ? "many" : "one"}`;
}

export function pairUse(pairs: SeenPair[], ends: Constrained): PairUse {
  const isAllowed = ({ from, to }: Pair): boolean =>
    ends.from.includes(from) && ends.to.includes(to) && !excludes(ends.constraints, { from, to });
  const used = pairs.filter(isAllowed);
  const lacking = (source: string): string[] =>
    ends.to.filter(
      (target) =>
        isAllowed({ from: source, to: target }) &&
        !used.some(({ from, to }) => from === source && to === target),
    );
  // No collection's name holds a slash.
  const groups = [...groupBy(ends.from, (source) => lacking(source).join("/"))];
  return {
    used,
    outside: pairs.filter((pair) => !isAllowed(pair)),
    unused: groups.flatMap(([targets, from]) => (targets ? [{ from, to: targets.split("/") }] : [])),
  };
}
