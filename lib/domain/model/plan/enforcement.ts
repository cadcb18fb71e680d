import { constraintsOf, SIDES } from "@/lib/domain/constraints/constraints";
import { describeCardinality, FORBIDDEN_WORDS } from "@/lib/domain/constraints/describe-constraints";
import { canIndex, indexableIn, isEnforcedBy, type Indexable } from "../constraint-indexes";
import type { CollectionModel, IndexModel } from "../model";

/** Who is held to one constraint. */
export interface Enforcement {
  /** "at most one edge per source" */
  name: string;
  /** `index` holds every client. With the next three only Edgewise refuses, and with `warning` nobody does. */
  by: "index" | "index-missing" | "index-impossible" | "edgewise" | "warning";
}

/** `built` are the indexes that the collection has beside its model's own. */
export function enforcementOf(
  collection: CollectionModel,
  built: IndexModel[],
  spreadBy: string[],
): Enforcement[] {
  const constraints = constraintsOf(collection) ?? {};
  const by = (constraint: Indexable): Enforcement["by"] => {
    if (!indexableIn(constraints).includes(constraint)) return "edgewise";
    if (isEnforcedBy([...collection.indexes, ...built], constraint)) return "index";
    return canIndex(constraint, spreadBy) ? "index-missing" : "index-impossible";
  };
  const cardinalities = SIDES.flatMap(({ cardinality, end }): Enforcement[] => {
    const { min, max } = constraints[cardinality] ?? {};
    const per = `per ${end}`;
    return [
      ...(max ? [{ name: `${describeCardinality({ max })} ${per}`, by: by(cardinality) }] : []),
      ...(min ? [{ name: `${describeCardinality({ min })} ${per}`, by: "warning" as const }] : []),
    ];
  });
  const shapes = (constraints.forbid ?? []).map((shape): Enforcement => ({
    name: FORBIDDEN_WORDS[shape].title.toLowerCase(),
    by: shape === "repeats" ? by(shape) : "edgewise",
  }));
  const pairs: Enforcement[] = constraints.excludedPairs
    ? [{ name: "the pairs left out", by: "edgewise" }]
    : [];
  return [...cardinalities, ...shapes, ...pairs];
}
