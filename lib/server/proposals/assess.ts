import type { Change, Conflict } from "@/lib/domain/changes/change";
import { problemsWithSchema } from "@/lib/domain/editor/draft-problems";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { checkSteps } from "@/lib/server/changes/check-steps";
import { checkConstraintsOf } from "@/lib/server/changes/keep-constraints";
import { planChanges, type Step } from "@/lib/server/changes/plan-changes";
import { readWriteScope, type WriteScope } from "@/lib/server/changes/write-scope";

export interface Assessment {
  steps: Step[];
  conflicts: Conflict[];
  /** Refuses as the write path would, were it given these steps. */
  checkRules: (among: (step: Step) => boolean) => Promise<void>;
}

function checkSchema({ rules }: WriteScope, { collection, id, before, after }: Step): void {
  const own = rules.get(collection);
  if (!own || !after) return;
  const level = own.schema?.level;
  if (before && (level === "new" || (level === "moderate" && problemsWithSchema(own, before).length > 0)))
    return;
  const [problem] = problemsWithSchema(own, after);
  if (problem) refuse("invalid", `${id ?? collection}: ${problem.message}`, { field: problem.field });
}

/** What `changes` would do to the data as it is now. It needs only the right to read. */
export async function assess(db: Connection, changes: Change[]): Promise<Assessment> {
  const scope = await readWriteScope(db, changes);
  const { steps, conflicts } = await planChanges(db, scope, changes);
  return {
    steps,
    // As for a revert, an end that has gone is a conflict of one change instead of a refusal of all.
    conflicts: [
      ...conflicts,
      ...(await checkSteps(db, scope, steps, new Set())),
      ...(await checkConstraintsOf(db, scope, steps, true)),
    ],
    async checkRules(among) {
      const chosen = steps.filter(among);
      const newVertices = steps.filter((step) => !among(step) && !step.before && !step.after?._from);
      await checkSteps(db, scope, [...newVertices, ...chosen], undefined);
      for (const step of chosen) checkSchema(scope, step);
    },
  };
}
