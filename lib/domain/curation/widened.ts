import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { Ends } from "./health-report";

export function widened({ collection, from, to }: EdgeDefinition, prefixes: Ends): EdgeDefinition {
  return {
    collection,
    from: [...new Set([...from, prefixes._from])],
    to: [...new Set([...to, prefixes._to])],
  };
}

export function describeDefinition({ from, to }: EdgeDefinition): string {
  return `from ${from.toSorted().join(", ")} to ${to.toSorted().join(", ")}`;
}
