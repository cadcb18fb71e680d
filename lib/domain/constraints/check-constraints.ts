import { excludes, SIDES, type Constrained } from "./constraints";

interface ConstraintProblem {
  path: (string | number)[];
  message: string;
}

/** What makes a definition's constraints impossible to keep, or meaningless. */
export function checkConstraints(definition: Constrained): ConstraintProblem[] {
  const { constraints = {} } = definition;
  const ranges = SIDES.flatMap(({ cardinality }) => {
    const { min = 0, max = Infinity } = constraints[cardinality] ?? {};
    const message = `The minimum, ${min}, is above the maximum, ${max}.`;
    return min > max ? [{ path: [cardinality, "min"], message }] : [];
  });
  if (definition.from.length === 0) return ranges;
  const strangers = (constraints.excludedPairs ?? []).flatMap((pair, at) =>
    SIDES.filter(({ own }) => !definition[own].includes(pair[own])).map(({ own }) => ({
      path: ["excludedPairs", at, own],
      message: `“${pair[own]}” is not in this definition's “${own}”.`,
    })),
  );
  const unpaired = SIDES.flatMap(({ own, other }) =>
    definition[own]
      .filter((name) =>
        definition[other].every((partner) =>
          excludes(constraints, own === "from" ? { from: name, to: partner } : { from: partner, to: name }),
        ),
      )
      .map((name) => ({
        path: ["excludedPairs"],
        message: `Every pair ${own} ${name} is left out. Allow one, or take ${name} out of the definition.`,
      })),
  );
  return [...ranges, ...strangers, ...unpaired];
}
