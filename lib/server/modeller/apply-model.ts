import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { changesAround } from "@/lib/domain/model/annotations/follow-step";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import {
  blockingProblemsOf,
  destroyedBy,
  rightsChangedBy,
  type ApplyOutcome,
} from "@/lib/domain/model/plan/plan";
import type { Connection } from "@/lib/server/arango/connection";
import { changeAnnotationsIfAllowed } from "@/lib/server/team/annotations";
import { runCarryingGrants } from "./carry-grants";
import { makePlan, type PlanOptions, type PlanRequest } from "./make-plan";
import { runStep } from "./run-step";

interface ApplyRequest extends PlanRequest {
  /** That of the plan which was reviewed. */
  fingerprint?: string;
  /** The collections whose documents the user has agreed to destroy. */
  mayDestroy?: string[];
  /** The user has agreed to the effects that change others' rights. */
  mayChangeRights?: boolean;
}

/** Plans afresh and runs the steps. It throws only before the first step; a later failure is in the outcome. */
export async function applyModel(
  db: Connection,
  request: ApplyRequest,
  { signal, report }: PlanOptions = {},
): Promise<ApplyOutcome> {
  const { plan, live, steps, grantPlans } = await makePlan(db, request, { signal });
  const advice = "Nothing was changed. Review the steps again.";
  if (request.fingerprint !== undefined && request.fingerprint !== plan.fingerprint)
    refuse("conflict", "Someone changed the model after these steps were planned.", { advice });
  const [obstacle] = blockingProblemsOf(plan);
  if (obstacle) refuse("invalid", obstacle, { advice: "Nothing was changed." });
  const unconfirmed = destroyedBy(plan).filter((name) => !request.mayDestroy?.includes(name));
  if (unconfirmed.length > 0)
    refuse("conflict", `This would destroy documents in ${listOf(unconfirmed)}.`, { advice });

  const opened = request.mayChangeRights ? [] : rightsChangedBy(plan);
  if (opened.length > 0)
    refuse("conflict", `This may change who has access to ${listOf(opened)}.`, { advice });

  const texts = plan.steps.map(({ text }) => text);
  const context = { graph: request.model.graph, capabilities: live.capabilities, signal };
  for (const [done, step] of steps.entries()) {
    try {
      signal?.throwIfAborted();
      report?.({ done, total: steps.length, text: texts[done] ?? "" });
      const { before, after } = changesAround(step);
      await changeAnnotationsIfAllowed(db, before);
      await runCarryingGrants(db, step, grantPlans, (own) => runStep(db, own, context));
      // The step is done, and annotations that outlive their collection are only clutter.
      await changeAnnotationsIfAllowed(db, after).catch(() => undefined);
    } catch (error) {
      return { done: texts.slice(0, done), remaining: texts.slice(done), failure: describeFailure(error) };
    }
  }
  return { done: texts, remaining: [] };
}

/** For callers with no list of steps to show. */
export async function applyOrThrow(
  db: Connection,
  request: ApplyRequest,
  options?: PlanOptions,
): Promise<void> {
  const { failure } = await applyModel(db, request, options);
  if (failure) throw new FailureError(failure);
}
