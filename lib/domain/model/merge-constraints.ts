import { SIDES, tidyConstraints, type Constraints } from "@/lib/domain/constraints/constraints";
import { mergeSets, mergeValue, partOf, type Settle, type Versions } from "./merge-rule";

/** A cardinality merges whole, as one person's minimum and another's maximum may not fit together. */
export function mergeConstraints(
  versions: Versions<Constraints | undefined>,
  settle: Settle,
): Constraints | undefined {
  const [perSource, perTarget] = SIDES.map(({ cardinality, end }) => {
    const values = partOf(versions, (version) => version?.[cardinality]);
    return mergeValue(values, () => settle(`edges per ${end}`, values));
  });
  return tidyConstraints({
    perSource,
    perTarget,
    forbid: mergeSets(partOf(versions, (version) => version?.forbid ?? [])),
    excludedPairs: mergeSets(partOf(versions, (version) => version?.excludedPairs ?? [])),
  });
}
