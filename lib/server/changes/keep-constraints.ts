import type { Change, Conflict, Written } from "@/lib/domain/changes/change";
import { definitionsOf } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import { groupBy } from "@/lib/domain/collections/group-by";
import { SIDES } from "@/lib/domain/constraints/constraints";
import type { Shortfall } from "@/lib/domain/constraints/shortfalls";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import {
  ConstraintChecker,
  constraintsToKeep,
  edgeEndsOf,
  isMove,
  needsLock,
} from "@/lib/server/constraints/constraint-checker";
import { confirmShortfalls, readMinimums } from "@/lib/server/constraints/minimums";
import type { Step } from "./plan-changes";
import { collectionOf, type WriteScope } from "./write-scope";

function touchesEnds(change: Change): boolean {
  return change.kind !== "edit" || change.edits.some(({ path }) => path[0] === "_from" || path[0] === "_to");
}

/** The edge collections to lock outright, as two writers might each keep a constraint that together they break. */
export function lockedForConstraints({ rules }: WriteScope, changes: Change[]): string[] {
  const adding = changes.filter((change) => change.kind !== "delete" && touchesEnds(change));
  return [...new Set(adding.map(collectionOf))].filter((name) => needsLock(rules.get(name)?.constraints));
}

/** Refuses steps that break a constraint, alone or together. With `asConflicts` it gives each as a conflict instead. */
export async function checkConstraintsOf(
  db: Connection,
  { rules }: WriteScope,
  steps: Step[],
  asConflicts: boolean,
): Promise<Conflict[]> {
  const conflicts: Conflict[] = [];
  for (const [collection, own] of groupBy(steps, (step) => step.collection)) {
    const moves = own
      .map((step) => ({
        step,
        key: step.id ? splitId(step.id).key : `/${step.index}`,
        before: edgeEndsOf(step.before),
        after: edgeEndsOf(step.after),
      }))
      .filter(isMove)
      // Of two that clash, the later change is the one in the wrong.
      .sort((a, b) => a.step.index - b.step.index);
    const stored = rules.get(collection);
    const constraints = stored && moves.some(({ after }) => after) && constraintsToKeep(collection, stored);
    if (!constraints) continue;
    const breaches = await new ConstraintChecker(db, collection, constraints).takeTogether(moves);
    for (const [{ step }, { message, field }] of breaches) {
      if (!asConflicts) refuse("invalid", message, { field });
      const { index, id = "", before: current } = step;
      conflicts.push({ index, id, reason: "breaks-rule", detail: message, current, clashes: [] });
    }
  }
  return conflicts;
}

/**
 * Starts reading the minimums that `changes` may bear on, beside their transaction, so that no save waits for that.
 * The function that it gives finds the vertices that were left with too few edges.
 */
export function watchMinimums(
  db: Connection,
  { graphs, rules }: WriteScope,
  changes: Change[],
): (written: Written[]) => Promise<Shortfall[]> {
  const touched = new Set(changes.filter(touchesEnds).map(collectionOf));
  const definitions = definitionsOf(graphs).filter(({ collection, from, to }) =>
    [collection, ...from, ...to].some((name) => touched.has(name)),
  );
  // Here and below: a warning that cannot be worked out must not make a save that succeeded look failed.
  const reading = readMinimums(db, definitions, rules).catch(() => []);
  return async (written) => {
    const suspects = (await reading).flatMap(({ vertexCollections, ...minimum }) => {
      const { attribute } = SIDES.find(({ direction }) => direction === minimum.direction)!;
      return written.flatMap(({ id, before, after }) => {
        const lost =
          splitId(id).collection === minimum.collection && before?.[attribute] !== after?.[attribute];
        const vertex = before ? lost && String(before[attribute]) : id;
        return vertex && vertexCollections.includes(splitId(vertex).collection) ? { ...minimum, vertex } : [];
      });
    });
    return confirmShortfalls(db, suspects).catch(() => []);
  };
}
