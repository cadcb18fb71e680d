import { pathLabel } from "@/lib/domain/changes/edits";
import type { Direction } from "@/lib/domain/explorer/traversal";
import { OPERATORS, takesValue, type Condition } from "@/lib/domain/filter/condition";
import { previewOf } from "@/lib/domain/json/preview";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import {
  childrenOf,
  collectionsOfPart,
  isCounted,
  stepTo,
  type Part,
  type Pattern,
  type PatternNode,
  type Step,
  type Test,
} from "./pattern";

const VALUE_LENGTH = 60;
const NAMED_VERTICES = 3;

export const DIRECTION_WORDS: Record<Direction, string> = {
  outbound: "to",
  inbound: "from",
  any: "to or from",
};

/** "Country is". */
export function describeComparison({ path, is }: Condition): string {
  return `${pathLabel(path)} ${OPERATORS[is]}`;
}

export function describeCondition(condition: Condition): string {
  const { is, value = null } = condition;
  const shown = takesValue(is) ? ` ${previewOf(value, VALUE_LENGTH) || '""'}` : "";
  return describeComparison(condition) + shown;
}

export function describeHops({ minHops, maxHops }: Step): string {
  return minHops === maxHops ? countOf(maxHops, "hop") : `${minHops} to ${maxHops} hops`;
}

/** "at least 3". */
export function describeCount({ amount, count }: Step): string {
  return `${amount} ${formatNumber(count)}`;
}

export function describeChosen(chosen: NonNullable<PatternNode["chosen"]>): string {
  return chosen.length > NAMED_VERTICES
    ? `one of ${formatNumber(chosen.length)} vertices`
    : chosen.map(({ caption }) => caption).join(" or ");
}

/** Its collections, with the node's number where another part has the same. */
export function nameOfPart(pattern: Pattern, part: Part): string {
  const nameAt = (node: number): string => collectionsOfPart(pattern, { ...part, node }).join(" or ");
  const name = nameAt(part.node);
  const alike = pattern.nodes.filter(({ step }, node) => (step || !part.edges) && nameAt(node) === name);
  if (alike.length === 1) return name;
  return part.edges
    ? `${name} #${stepTo(pattern, part.node).from + 1}–${part.node + 1}`
    : `${name} #${part.node + 1}`;
}

function describeTests(tests: Test[]): string {
  const all = tests.map(({ condition }) => describeCondition(condition)).join(" and ");
  return all && `where ${all}`;
}

function describeStep(pattern: Pattern, node: number): string {
  const step = stepTo(pattern, node);
  const count = isCounted(step) && describeCount(step);
  const asides = [step.maxHops > 1 && describeHops(step), describeTests(step.where)].filter(Boolean);
  const words = [
    step.amount === "none" ? "with no" : "with",
    step.counts === "edges" && count,
    step.edges,
    asides.length > 0 && `(${asides.join(", ")})`,
    DIRECTION_WORDS[step.direction],
    step.counts === "vertices" && count,
  ];
  const isLast = childrenOf(pattern, step.from).at(-1) === node;
  const end = describePattern(pattern, node);
  // Otherwise the next "and with" would read as a branch of this step's end.
  const needsBrackets = childrenOf(pattern, node).length > (isLast ? 1 : 0);
  return [...words, needsBrackets ? `(${end})` : end].filter(Boolean).join(" ");
}

/** "airports where Country is Germany with flights to airports where Country is Japan". */
export function describePattern(pattern: Pattern, node = 0): string {
  const { collections, chosen, where } = pattern.nodes[node]!;
  const steps = childrenOf(pattern, node).map((child) => describeStep(pattern, child));
  return [
    collections.join(" or "),
    chosen && `(${describeChosen(chosen)})`,
    describeTests(where),
    steps.join(" and "),
  ]
    .filter(Boolean)
    .join(" ");
}
