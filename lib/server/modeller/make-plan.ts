import { createHash } from "node:crypto";
import { canonicalJson } from "@/lib/domain/json/same-json";
import { recordOf } from "@/lib/domain/migrations/migration-record";
import { namesIn, storedAs, type LiveState } from "@/lib/domain/model/live-state";
import { findByName, type Model } from "@/lib/domain/model/model";
import type { Revision } from "@/lib/domain/model/model-draft";
import { blockedIndexNotes, constraintChanges } from "@/lib/domain/model/plan/constraint-steps";
import { describeStep } from "@/lib/domain/model/plan/describe-step";
import { diffModel } from "@/lib/domain/model/plan/diff-model";
import { findNotes, findProblems } from "@/lib/domain/model/plan/find-problems";
import { migrationProblems } from "@/lib/domain/model/plan/migration-problems";
import type { Effect, Plan, PlannedStep, RuleChange, StepProgress } from "@/lib/domain/model/plan/plan";
import { ruleChanges } from "@/lib/domain/model/plan/rule-changes";
import type { Step } from "@/lib/domain/model/plan/step";
import { baselineOf, rebase, type Baseline } from "@/lib/domain/model/rebase";
import type { Connection } from "@/lib/server/arango/connection";
import { readLedger } from "@/lib/server/migrations/ledger";
import { foreseeMigrations, type Foresight } from "./foresee-migrations";
import { measureEffects, type Surroundings } from "./measure-effects";
import { withoutPlaceholders } from "./placeholder";
import { planGrants, type GrantPlan } from "./plan-grants";
import { readLiveState } from "./read-live-state";

export interface PlanRequest {
  model: Model;
  /** With it, only the model's changes from this are planned, on top of what others have done since. */
  baseline?: Baseline;
  origin?: Revision["origin"];
}

export interface PlanOptions {
  signal?: AbortSignal;
  report?: (progress: StepProgress) => void;
}

export interface Planning {
  plan: Plan;
  live: LiveState;
  target: Model;
  /** One for each of the plan's. */
  steps: Step[];
  grantPlans: Map<Step, GrantPlan>;
  /** The steps to check once the migrations have run. */
  postponed: Set<Step>;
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
  if (step.kind !== "set-schema" || step.resumes || !wanted) return undefined;
  return ruleChanges(
    step.replaces || !step.schema ? (storedAs(live, wanted)?.settings.schema ?? null) : null,
    step.schema,
  );
}

/** An undo names no collection itself: the record of what it undoes does. */
async function readStateFor(db: Connection, model: Model): Promise<LiveState> {
  const undone = (model.migrations ?? []).flatMap((each) => (each.op === "undo" ? each.migration : []));
  const { records } = undone.length > 0 ? await readLedger(db) : { records: [] };
  const names = undone.flatMap((id) => recordOf(records, id)?.names.map(([, now]) => now) ?? []);
  return readLiveState(db, model.graph?.name ?? null, [...namesIn(model), ...names]);
}

async function effectsOf(
  surroundings: Surroundings,
  step: Step,
  foresight?: Foresight,
): Promise<Effect[] | "needless"> {
  if (step.kind === "migrate") return foresight?.effects.get(step) ?? [];
  const effects = foresight?.effects.get(step) ?? (await measureEffects(surroundings, step));
  const isOvertaken =
    step.kind.endsWith("-definition") && "from" in step && foresight?.relinked.has(step.collection);
  if (effects === "needless" || !isOvertaken) return effects;
  return effects.filter(({ tone, examples }) => tone !== "info" && !examples);
}

/** Finds the steps to a model and counts their effects. It changes nothing. */
export async function makePlan(
  db: Connection,
  { model, baseline, origin }: PlanRequest,
  { signal, report }: PlanOptions = {},
): Promise<Planning> {
  const live = withoutPlaceholders(await readStateFor(db, model), model);
  const { model: target, conflicts } = baseline
    ? rebase(model, baseline, baselineOf(live))
    : { model, conflicts: [] };
  const candidates = diffModel(live, target);
  const problems = [
    ...conflicts.map(({ collection, part }) => `Someone else has also changed ${collection}: ${part}.`),
    ...findProblems(live, target, candidates),
  ];
  const surroundings = { db, live, target, signal };
  // A faulty migration cannot be rehearsed.
  const isSound = migrationProblems(live, target).length === 0;
  const foresight = isSound ? await foreseeMigrations(surroundings, candidates, report) : undefined;
  const steps: Step[] = [];
  const grantPlans = new Map<Step, GrantPlan>();
  const planned: PlannedStep[] = [];
  for (const [done, step] of candidates.entries()) {
    const text = describeStep(step);
    report?.({ done, total: candidates.length, text: `Checking: ${text}` });
    const effects = await effectsOf(surroundings, step, foresight);
    if (effects === "needless") continue;
    const grantPlan = await planGrants(db, live, step, candidates);
    grantPlans.set(step, grantPlan);
    steps.push(step);
    planned.push({
      text,
      collection: step.collection,
      effects: [...effects, ...grantPlan.effects],
      changes: changesIn(step, live, target),
      ...(step.kind === "migrate" && { inBatches: true }),
    });
  }
  const fingerprint = fingerprintOf(live, namesIn(target));
  return {
    plan: {
      steps: planned,
      problems,
      conflicts: conflicts.length,
      notes: [...(origin?.losses ?? []), ...findNotes(live, target), ...blockedIndexNotes(candidates, steps)],
      fingerprint,
    },
    live,
    target,
    steps,
    grantPlans,
    postponed: foresight?.postponed ?? new Set(),
  };
}
