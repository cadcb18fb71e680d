import { groupBy } from "@/lib/domain/collections/group-by";
import type { Side } from "./constraints";
import { describeCardinality } from "./describe-constraints";

/** A minimum at one end of a definition. */
export interface Minimum {
  /** The edge collection. */
  collection: string;
  direction: Side["direction"];
  min: number;
}

/** A vertex with fewer edges than that. */
export type Shortfall = Minimum & { vertex: string };

const NAMED = 2;

/** "at least one outgoing edge in placedBy" */
export function describeMinimum({ collection, direction, min }: Minimum): string {
  return `${describeCardinality({ min }, `${direction} edge`)} in ${collection}`;
}

/** A sentence for each minimum. */
export function describeShortfalls(shortfalls: Shortfall[]): string {
  return [...groupBy(shortfalls, describeMinimum)]
    .map(([needed, group]) => {
      const named = group.slice(0, NAMED).map(({ vertex }) => vertex);
      const subject = group.length > NAMED ? `${named.join(", ")} and others` : named.join(" and ");
      return `${subject} ${group.length > 1 ? "each need" : "needs"} ${needed}.`;
    })
    .join(" ");
}
