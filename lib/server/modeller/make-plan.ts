import { createHash } from "node:crypto";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { namesIn, type LiveState } from "@/lib/domain/model/live-state";
import { findByName, type Model } from "@/lib/domain/model/model";
import { blockedIndexNotes, constraintChanges } from "@/lib/domain/model/plan/constraint-steps";
import { describeStep } from "@/lib/domain/model/plan/describe-step";
import { diffModel, storedAs } from "@/lib/domain/model/plan/diff-model";
import { findNotes, findProblems } from "@/lib/domain/model/plan/find-problems";
import type { Plan, PlannedStep, RuleChange, StepProgress } from "@/lib/domain/model/plan/plan";
import { ruleChanges } from "@/lib/domain/model/plan/rule-changes";
import type { Step } from "@/lib/domain/model/plan/step";
import { baselineOf, rebase, type Baseline } from "@/lib/domain/model/rebase";
import type { Connection } from "@/lib/server/arango/connection";
import { measureEffects } from "./measure-effects";
import { withoutPlaceholders } from "./placeholder";
import { planGrants, type GrantPlan } from "./plan-grants";
import { readLiveState } from "./read-live-state";

export interface PlanRequest {
  model: Model;
  /** With it, only the model's changes from this are planned, on top of what others have done since. */
  baseline?: Baseline;
}

export interface PlanOptions {
  signal?: AbortSignal;
  report?: (progress: StepProgress) => void;
}

interface Planning {
  plan: Plan;
  live: LiveState;
  /** One for each of the plan's. */
  steps: Step[];
  grantPlans: Map<Step, GrantPlan>;
}

/** Documents come and go without changing the model, so counts are left out. */
function fingerprintOf(live: LiveState, names: string[]): string {
  const sharing = live.otherGraphs.flatMap(({ name, edgeDefinitions }) =>
    edgeDefinitions
      .filter(({ collection }) => names.includes(collection))
      .map(({ collection }) => [name, collection]),
  );
  return createHash("sha256")
    .update(canonicalJson([baselineOf(live), sharing]))
    .digest("hex");
}

function changesIn(step: Step, live: LiveState, target: Model): RuleChange[] | undefined {
  if (step.kind === "set-constraints") return constraintChanges(step);
  const wanted = findByName(target.collections, step.collection);
  if (step.kind !== "set-schema" || !wanted) return undefined;
  return ruleChanges(
    step.replaces || !step.schema ? (storedAs(live, wanted)?.settings.schema ?? null) : null,
    step.schema,
  );
}

/** Finds the steps to a model and counts their effects. It changes nothing. */
export async function makePlan(
  db: Connection,
  { model, baseline }: PlanRequest,
  { signal, report }: PlanOptions = {},
): Promise<Planning> {
  const live = withoutPlaceholders(await readLiveState(db, model.graph?.name ?? null, namesIn(model)), model);
  const { model: target, conflicts } = baseline
    ? rebase(model, baseline, baselineOf(live))
    : { model, conflicts: [] };
  const candidates = diffModel(live, target);
  const problems = [
    ...conflicts.map(({ collection, part }) => `Someone else has also changed ${collection}: ${part}.`),
    ...findProblems(live, target, candidates),
  ];
  const steps: Step[] = [];
  const grantPlans = new Map<Step, GrantPlan>();
  const planned: PlannedStep[] = [];
  for (const [done, step] of candidates.entries()) {
    const text = describeStep(step);
    report?.({ done, total: candidates.length, text: `Checking: ${text}` });
    const effects = await measureEffects({ db, live, target, signal }, step);
    if (effects === "needless") continue;
    const grantPlan = await planGrants(db, live, step, candidates);
    grantPlans.set(step, grantPlan);
    steps.push(step);
    planned.push({
      text,
      collection: step.collection,
      effects: [...effects, ...grantPlan.effects],
      changes: changesIn(step, live, target),
    });
  }
  const fingerprint = fingerprintOf(live, namesIn(target));
  return {
    plan: {
      steps: planned,
      problems,
      conflicts: conflicts.length,
      notes: [...findNotes(live, target), ...blockedIndexNotes(candidates, steps)],
      fingerprint,
    },
    live,
    steps,
    grantPlans,
  };
}
