import { MIGRATIONS_COLLECTION } from "@/lib/domain/catalogue/collections";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { changesAround } from "@/lib/domain/model/annotations/follow-step";
import { namesIn } from "@/lib/domain/model/live-state";
import { findByName, sortedSet } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { writtenBy } from "@/lib/domain/model/plan/due-migrations";
import {
  blockingProblemsOf,
  destroyedBy,
  rightsChangedBy,
  type ApplyOutcome,
  type Effect,
  type PlannedStep,
} from "@/lib/domain/model/plan/plan";
import type { Step } from "@/lib/domain/model/plan/step";
import { baselineOf } from "@/lib/domain/model/rebase";
import type { ModelEntry } from "@/lib/domain/model/versions/version";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { runMigration } from "@/lib/server/migrations/run-migration";
import { changeAnnotationsIfAllowed } from "@/lib/server/team/annotations";
import { runRecorded } from "@/lib/server/work/unfinished-work";
import { removeRecord, workKey } from "@/lib/server/work/work-collection";
import { runCarryingGrants } from "./carry-grants";
import { makePlan, type Planning, type PlanOptions, type PlanRequest } from "./make-plan";
import { measureEffects } from "./measure-effects";
import { readLiveState } from "./read-live-state";
import { recordModelChange } from "./record-model-change";
import { runStep } from "./run-step";

interface ApplyRequest extends PlanRequest {
  /** That of the plan which was reviewed. */
  fingerprint?: string;
  /** The collections whose documents the user has agreed to destroy. */
  mayDestroy?: string[];
  /** The user has agreed to the effects that change others' rights. */
  mayChangeRights?: boolean;
  proposedBy?: string;
}

async function planAgreed(db: Connection, request: ApplyRequest, options: PlanOptions): Promise<Planning> {
  // Only a migration's check takes long enough to be shown, and it is the only one with a `part`.
  const report: PlanOptions["report"] = (progress) => progress.part && options.report?.(progress);
  const planning = await makePlan(db, request, { signal: options.signal, report });
  const { plan, steps, live } = planning;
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
  const migrating = steps.filter((step) => step.kind === "migrate");
  const written = migrating.flatMap(writtenBy).filter((name) => findByName(live.collections, name));
  if (migrating.length > 0) await refuseMissingRight(db, sortedSet([...written, MIGRATIONS_COLLECTION]));
  return planning;
}

/** Checks a step that had to wait for the migrations, and returns its warnings. */
async function checkPostponed(
  db: Connection,
  { target }: Planning,
  step: Step,
  signal?: AbortSignal,
): Promise<Effect[] | "needless"> {
  const live = await readLiveState(db, target.graph?.name ?? null, [...namesIn(target), step.collection!]);
  const effects = await measureEffects({ db, live, target, signal }, step);
  if (effects === "needless") return effects;
  const obstacle = effects.find(({ tone }) => tone === "blocks" || tone === "destroys");
  if (obstacle?.tone === "blocks") refuse("conflict", obstacle.text);
  if (obstacle) refuse("conflict", `After the migrations, this step needs your agreement. ${obstacle.text}`);
  return effects.filter(({ tone }) => tone === "warning");
}

async function runSteps(
  db: Connection,
  planning: Planning,
  { signal, report }: PlanOptions,
  note?: (reached: string) => Promise<void>,
): Promise<ApplyOutcome> {
  const { plan, live, target, steps, grantPlans, postponed } = planning;
  const texts = plan.steps.map(({ text }) => text);
  const context = { graph: target.graph, capabilities: live.capabilities, signal };
  const findings: PlannedStep[] = [];
  const ended = (done: number): ApplyOutcome => ({
    done: texts.slice(0, done),
    remaining: texts.slice(done),
    ...(findings.length > 0 && { findings }),
  });

  async function run(step: Step, done: number, text: string): Promise<Effect[]> {
    const total = steps.length;
    report?.({ done, total, text });
    if (step.kind === "migrate") {
      await note?.(`${done} of ${countOf(total, "step")}`);
      return runMigration(db, step, {
        signal,
        report: (seen, all) =>
          report?.({
            done,
            total,
            part: seen / (all || 1),
            text: `${text}: ${formatNumber(seen)} of ${formatNumber(all)}`,
          }),
      });
    }
    const warnings = postponed.has(step) ? await checkPostponed(db, planning, step, signal) : [];
    if (warnings === "needless")
      return [
        {
          tone: "warning",
          text: "It was not built, as edges break its rule. Mend them, then apply the model again.",
        },
      ];
    const { before, after } = changesAround(step);
    await changeAnnotationsIfAllowed(db, before);
    await runCarryingGrants(db, step, grantPlans, (own) => runStep(db, own, context));
    // The step is done, and annotations that outlive their collection are only clutter.
    await changeAnnotationsIfAllowed(db, after).catch(() => undefined);
    return warnings;
  }

  for (const [done, step] of steps.entries()) {
    try {
      signal?.throwIfAborted();
      const effects = await run(step, done, texts[done]!);
      if (effects.length > 0) findings.push({ text: texts[done]!, collection: step.collection, effects });
    } catch (error) {
      return { ...ended(done), failure: describeFailure(error) };
    }
  }
  return ended(steps.length);
}

/** An apply with migrations leaves its draft in the database until it ends, so that anyone can finish it. */
async function runKeepingDraft(
  db: Connection,
  { model, baseline, origin }: ApplyRequest,
  planning: Planning,
  options: PlanOptions,
): Promise<ApplyOutcome> {
  const subject = model.graph?.name ?? `/${model.collections[0]?.renamedFrom ?? model.collections[0]?.name}`;
  const _key = workKey("migration", subject);
  let outcome: ApplyOutcome | undefined;
  if (!planning.steps.some(({ kind }) => kind === "migrate")) {
    outcome = await runSteps(db, planning, options);
    const isDone = !outcome.failure && planning.live.migrations?.every(({ finished }) => finished);
    if (isDone) await removeRecord(db, _key).catch(() => undefined);
    return outcome;
  }
  const input = { model, baseline: baseline ?? baselineOf(planning.live), origin };
  const label = `Migration of ${model.graph?.name ?? subject.slice(1)}`;
  await runRecorded(db, { _key, kind: "migration", input, label }, async (note) => {
    outcome = await runSteps(db, planning, options, note);
    if (outcome.failure) throw new FailureError(outcome.failure);
  }).catch((error: unknown) => {
    if (!outcome) throw error;
  });
  return outcome!;
}

/** By its first migration, which says more than a count, or else by its first step. */
function labelOf({ origin }: ApplyRequest, { plan, steps }: Planning): string {
  const { text } =
    plan.steps[
      Math.max(
        0,
        steps.findIndex(({ kind }) => kind === "migrate"),
      )
    ]!;
  const others = steps.length > 1 ? `, and ${countOf(steps.length - 1, "other step")}` : "";
  return origin?.label ?? `Applied: ${text}${others}`;
}

/** Plans afresh and runs the steps. It throws only before the first step; a later failure is in the outcome. */
export async function applyModel(
  db: Connection,
  request: ApplyRequest,
  options: PlanOptions = {},
): Promise<ApplyOutcome> {
  const planning = await planAgreed(db, request, options);
  const { plan, steps, target } = planning;
  if (steps.length === 0) return runKeepingDraft(db, request, planning, options);
  const detailsOf = (count: number): Pick<ModelEntry, "detail" | "renames" | "destroyed"> => ({
    detail: plan.steps
      .slice(0, count)
      .map(({ text }) => text)
      .join("\n"),
    renames: steps
      .slice(0, count)
      .flatMap((step) => (step.kind === "rename-collection" ? [[step.oldName, step.collection]] : [])),
    destroyed: destroyedBy({ ...plan, steps: plan.steps.slice(0, count) }),
  });
  const label = labelOf(request, planning);
  const change = {
    ...detailsOf(steps.length),
    label,
    graphs: target.graph ? [target.graph.name] : [],
    collections: sortedSet(
      steps.flatMap((step) => [step.collection ?? [], "oldName" in step ? step.oldName : []].flat()),
    ),
    proposedBy: request.proposedBy,
  };
  return recordModelChange(db, change, async (describe) => {
    const outcome = await runKeepingDraft(db, request, planning, options);
    const { length } = outcome.done;
    if (outcome.failure)
      describe({
        ...detailsOf(length),
        label: `Stopped after ${length} of ${countOf(steps.length, "step")}: ${label.replace(/^Applied: /, "")}`,
      });
    return outcome;
  });
}

/** For a part of other work, which shows no list of steps and writes its own history. */
export async function applyOrThrow(
  db: Connection,
  request: ApplyRequest,
  options: PlanOptions = {},
): Promise<void> {
  const { failure } = await runSteps(db, await planAgreed(db, request, options), options);
  if (failure) throw new FailureError(failure);
}
