import type { Condition } from "@/lib/domain/filter/condition";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import type { Json } from "@/lib/domain/json/exact-json";
import { changeNode, changeTests } from "./edit-pattern";
import { testsOfPart, type Part, type Pattern, type PatternNode } from "./pattern";

/** A condition whose value is asked for. */
export interface Parameter {
  part: Part;
  /** Among that part's conditions. */
  place: number;
  condition: Condition;
}

export function parametersOf(pattern: Pattern): Parameter[] {
  return pattern.nodes
    .flatMap(({ step }, node): Part[] => (step ? [{ node, edges: true }, { node }] : [{ node }]))
    .flatMap((part) =>
      testsOfPart(pattern, part).flatMap(({ condition, isAsked }, place) =>
        isAsked ? { part, place, condition } : [],
      ),
    );
}

/** `values` are in the order of `parametersOf`. */
export function withValues(pattern: Pattern, values: Json[]): Pattern {
  return parametersOf(pattern).reduce((filled, { part, place, condition }, index) => {
    const test = { condition: { ...condition, value: values[index] }, isAsked: true };
    return changeTests(filled, part, testsOfPart(filled, part).with(place, test));
  }, pattern);
}

/**
 * The pattern with the selected vertices at its first node, in place of that node's parameters and chosen vertices.
 * Undefined if none is of its collections.
 */
export function onSelection(
  pattern: Pattern,
  selection: NonNullable<PatternNode["chosen"]>,
): Pattern | undefined {
  const { collections, where } = pattern.nodes[0]!;
  const chosen = selection.filter(({ id }) => collections.includes(collectionOf(id)));
  if (chosen.length === 0) return undefined;
  return changeNode(pattern, 0, { chosen, where: where.filter(({ isAsked }) => !isAsked) });
}
