import { checkConstraints } from "@/lib/domain/constraints/check-constraints";
import { constraintsOf, renameInConstraints } from "@/lib/domain/constraints/constraints";
import { describeConstraints } from "@/lib/domain/constraints/describe-constraints";
import { CONSTRAINTS_KEYWORD, splitSchema } from "@/lib/domain/constraints/stored-constraints";
import { sameJson } from "@/lib/domain/json/same-json";
import { constraintIndexesOf, constraintIndexPurpose } from "../constraint-indexes";
import type { LiveCollection, LiveState } from "../live-state";
import { findByName, type CollectionModel, type Model } from "../model";
import type { RuleChange } from "./plan";
import { isSatelliteIn } from "./prepared-collections";
import type { Step, StepOf } from "./step";

/** The shard keys of a collection that has, or will have, several shards. */
export function spreadOf(
  { capabilities }: LiveState,
  target: Model,
  wanted: CollectionModel,
  stored: LiveCollection | undefined,
): string[] {
  if (stored) return stored.spreadBy ?? [];
  if (!capabilities.cluster || isSatelliteIn(target, wanted)) return [];
  const { graph } = target;
  if (graph && graph.type !== "general")
    return graph.numberOfShards === 1 ? [] : [wanted.type === "edge" ? "_key" : "_key:"];
  return (wanted.numberOfShards ?? graph?.numberOfShards ?? 1) > 1 ? (wanted.shardKeys ?? ["_key"]) : [];
}

/**
 * The steps that go before and after a collection's other settings. An index is dropped before, as the server
 * would take it for an equal one of the model's own.
 */
export function constraintSteps(
  live: LiveState,
  target: Model,
  wanted: CollectionModel,
  stored: LiveCollection | undefined,
  newNames: Map<string, string>,
): Record<"before" | "after", Step[]> {
  const { name: collection, from, to } = wanted;
  const constraints = constraintsOf(wanted);
  const had = renameInConstraints(stored?.settings.constraints, newNames);
  const previous = constraintsOf({ from, to, constraints: had });
  const needed = constraintIndexesOf(wanted, spreadOf(live, target, wanted, stored));
  const present = stored?.constraintIndexes ?? [];
  const lacking = (kind: "drop-index" | "create-index", all: typeof needed, others: typeof needed): Step[] =>
    all
      .filter((index) => !others.some(({ name }) => name === index.name))
      .map((index) => ({ kind, collection, index }));
  const applied = live.graph?.edgeDefinitions.find((each) => each.collection === stored?.name);
  const previousEnds = applied && { from: applied.from, to: applied.to };
  const set: Step = { kind: "set-constraints", collection, from, to, constraints, previous, previousEnds };
  return {
    before: lacking("drop-index", present, needed),
    after: [...(sameJson(previous, constraints) ? [] : [set]), ...lacking("create-index", needed, present)],
  };
}

function createsConstraintIndex(step: Step): step is StepOf<"create-index"> {
  return step.kind === "create-index" && constraintIndexPurpose(step.index) !== undefined;
}

/** For each index that is among the `candidates` but was left out of the `steps`, why. */
export function blockedIndexNotes(candidates: Step[], steps: Step[]): string[] {
  return candidates
    .filter(createsConstraintIndex)
    .filter((step) => !steps.includes(step))
    .map(
      ({ collection, index }) =>
        `The unique index for “${constraintIndexPurpose(index)}” of ${collection} cannot be built while edges break that rule. Mend them, then apply again.`,
    );
}

/** Leaves out the index that old edges have kept from being built, which is nobody's change to the draft. */
export function withoutOverdueIndexes(steps: Step[]): Step[] {
  const changed = new Set(
    steps.filter((step) => !createsConstraintIndex(step)).map(({ collection }) => collection),
  );
  return steps.filter((step) => !createsConstraintIndex(step) || changed.has(step.collection));
}

/** Each constraint that differs, before and after. */
export function constraintChanges(step: StepOf<"set-constraints">): RuleChange[] {
  const [was, is] = [{ ...step, ...step.previousEnds, constraints: step.previous }, step].map(
    (definition) => new Map(describeConstraints(definition).map(({ part, text }) => [part, text])),
  );
  return [...new Set([...is!.keys(), ...was!.keys()])]
    .map((part) => ({ part, before: was!.get(part), after: is!.get(part) }))
    .filter(({ before, after }) => before !== after);
}

export function constraintProblems(target: Model, steps: Step[]): string[] {
  const changed = new Set(
    steps.flatMap(({ collection }) => findByName(target.collections, collection) ?? []),
  );
  return [...changed].flatMap((wanted) => {
    const { name, type, schema, indexes } = wanted;
    const constraints = constraintsOf(wanted);
    const reserved = indexes.find((index) => constraintIndexPurpose(index));
    return [
      ...checkConstraints({ ...wanted, constraints }).map(
        ({ message }) => `The rules of ${name}: ${message}`,
      ),
      constraints && type !== "edge" && `${name} is no edge collection, so it takes no rules for edges.`,
      reserved && `An index of ${name}: the name ${reserved.name} is kept for Edgewise's own index.`,
      splitSchema(schema).constraints &&
        `The rule of ${name} holds ${CONSTRAINTS_KEYWORD}, which Edgewise writes itself. Take it out, and set the definition's rules.`,
    ].filter((problem) => typeof problem === "string");
  });
}
