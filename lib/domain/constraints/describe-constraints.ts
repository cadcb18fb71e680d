import { formatNumber } from "@/lib/domain/text/format";
import {
  constraintsOf,
  SIDES,
  type Cardinality,
  type Constrained,
  type Forbiddable,
  type Pair,
  type Side,
} from "./constraints";

export const FORBIDDEN_WORDS: Record<Forbiddable, { title: string; meaning: string }> = {
  loops: { title: "No loops", meaning: "No edge ends where it starts." },
  repeats: { title: "No repeats", meaning: "No two edges have the same start and the same end." },
  cycles: { title: "No cycles", meaning: "No path along these edges comes back to its start." },
};

/** "exactly one edge", "at most 3 outgoing edges" */
export function describeCardinality({ min, max }: Cardinality, noun = "edge"): string {
  const counted = (count: number): string =>
    count === 1 ? `one ${noun}` : `${formatNumber(count)} ${noun}s`;
  if (max === undefined) return min ? `at least ${counted(min)}` : `any number of ${noun}s`;
  if (!min) return `at most ${counted(max)}`;
  return min === max ? `exactly ${counted(max)}` : `${formatNumber(min)} to ${counted(max)}`;
}

/** As in UML: "1", "0..1", "1..*". */
export function cardinalityNotation({ min = 0, max }: Cardinality): string {
  return min === max ? String(min) : `${min}..${max ?? "*"}`;
}

/** The words before and after a cardinality: "Each vertex in orders has", "to customers". */
export function cardinalityFrame(definition: Constrained, { own, other }: Side): [string, string] {
  const [owners, others] = [definition[own].join(" or "), definition[other].join(" or ")];
  return [`Each vertex${owners && ` in ${owners}`} has`, `${other} ${others || "others"}`];
}

export function describePair({ from, to }: Pair): string {
  return `${from} → ${to}`;
}

/** One constraint in words. `part` stays the same while its value changes. */
interface Statement {
  part: string;
  text: string;
}

/** "Edges per source" */
export function cardinalityName({ end }: Side): string {
  return `Edges per ${end}`;
}

function cardinalityStatement(definition: Constrained, side: Side): Statement {
  const [before, after] = cardinalityFrame(definition, side);
  return {
    part: cardinalityName(side),
    text: `${before} ${describeCardinality(definition.constraints?.[side.cardinality] ?? {})} ${after}.`,
  };
}

export function describeConstraints(definition: Constrained): Statement[] {
  const constraints = constraintsOf(definition) ?? {};
  return [
    ...SIDES.filter(({ cardinality }) => constraints[cardinality]).map((side) =>
      cardinalityStatement(definition, side),
    ),
    ...(constraints.forbid ?? []).map((shape) => ({
      part: FORBIDDEN_WORDS[shape].title,
      text: FORBIDDEN_WORDS[shape].meaning,
    })),
    ...(constraints.excludedPairs ?? []).map((pair) => ({
      part: describePair(pair),
      text: `No edge leads from ${pair.from} to ${pair.to}.`,
    })),
  ];
}
