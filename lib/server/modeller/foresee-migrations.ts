import { drainedBy, filledBy, namesInMigration, withNames } from "@/lib/domain/migrations/migration";
import { recordOf } from "@/lib/domain/migrations/migration-record";
import { groupBy } from "@/lib/domain/collections/group-by";
import { liveModel, storedAs, type LiveCollection } from "@/lib/domain/model/live-state";
import { definitionsUsing, findByName } from "@/lib/domain/model/model";
import { writtenBy } from "@/lib/domain/model/plan/due-migrations";
import { migrationPlace } from "@/lib/domain/model/plan/migration-problems";
import type { Effect, StepProgress } from "@/lib/domain/model/plan/plan";
import type { Step, StepOf } from "@/lib/domain/model/plan/step";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import {
  previewMigrations,
  removalForGood,
  type Previewed,
} from "@/lib/server/migrations/preview-migrations";
import { undoEffects } from "@/lib/server/migrations/undo-migration";
import { hasTeamFeatures } from "@/lib/server/team/team-features";
import { inspectionFor } from "./inspect-migrated";
import type { Surroundings } from "./measure-effects";

export interface Foresight {
  /** Of the steps whose effects the data as it is now would tell wrongly. */
  effects: Map<Step, Effect[]>;
  /** The steps that can be checked only once the migrations have run. */
  postponed: Set<Step>;
  /** The edge collections whose edges get other ends, so that their present ones say nothing of a definition. */
  relinked: Set<string>;
}

type MigrateStep = StepOf<"migrate">;

const info = (text: string): Effect[] => [{ tone: "info", text }];

/** Sorts out which migrations can be rehearsed on the data as it is, and which collections end up past telling. */
function predictability(
  { live, target }: Surroundings,
  steps: MigrateStep[],
): { predictable: MigrateStep[]; unknown: Set<string>; relinked: Set<string> } {
  const [unknown, changed, relinked] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const predictable = steps.filter((step) => {
    const { run, undoes } = step;
    const work = run ?? undoes;
    if (!work) return false;
    const [own, ...others] = namesInMigration(work);
    const isStale = (name: string): boolean => unknown.has(name) || (work.op !== "link" && changed.has(name));
    const isPredictable = run !== undefined && !unknown.has(own!) && !others.some(isStale);
    const following = [target, liveModel(live)].flatMap((model) =>
      work.op === "move" ? [own!, work.into].flatMap((name) => definitionsUsing(model, name)) : [],
    );
    const aside = [...filledBy(work), ...drainedBy(work)].filter((name) => name !== own);
    for (const name of [...(isPredictable ? aside : writtenBy(step)), ...following.map(({ name }) => name)])
      unknown.add(name);
    for (const { name } of following) relinked.add(name);
    if (work.op === "reverse-edges" || work.op === "move")
      for (const name of writtenBy(step)) relinked.add(name);
    changed.add(own!);
    return isPredictable;
  });
  return { predictable, unknown, relinked };
}

/** What a plan's migrations would do, and how its later steps would then find the data. It changes nothing. */
export async function foreseeMigrations(
  surroundings: Surroundings,
  steps: Step[],
  report?: (progress: StepProgress) => void,
): Promise<Foresight> {
  const { db, live, target, signal } = surroundings;
  const storedOf = (name: string): LiveCollection | undefined => {
    const wanted = findByName(target.collections, name);
    return wanted ? storedAs(live, wanted) : findByName(live.collections, name);
  };
  const storedName = (name: string): string => storedOf(name)?.name ?? name;
  const migrating = steps.filter((step) => step.kind === "migrate");
  const { predictable, unknown, relinked } = predictability(surroundings, migrating);
  const foresight: Foresight = { effects: new Map(), postponed: new Set(), relinked };
  const { effects, postponed } = foresight;
  const keepsHistory = migrating.length > 0 && (await hasTeamFeatures(db));

  for (const step of migrating) {
    const { migration, run, undoes } = step;
    const work = run ?? undoes;
    const closed = (work ? namesInMigration(work) : []).find((name) => storedOf(name)?.count === null);
    if (closed) effects.set(step, [{ tone: "blocks", text: `You have no access to ${closed}.` }]);
    else if (!work)
      effects.set(step, info("It has nothing to work on here, so it is only recorded as taken."));
    else if (migration.op === "undo")
      effects.set(step, await undoEffects(db, recordOf(live.migrations, migration.migration)!));
    else if (!predictable.includes(step) && work.op === "remove-field" && !keepsHistory)
      effects.set(step, [removalForGood(work)]);
    else if (!predictable.includes(step))
      effects.set(step, info("It works on what an earlier step makes, so it is counted when it runs."));
    else if (!storedOf(work.collection)?.count || (work.op === "inline" && !storedOf(work.edges)?.count))
      effects.set(step, info("There are no documents for it."));
  }

  const written = new Set(migrating.flatMap(writtenBy));
  const later = steps
    .slice(steps.findLastIndex(({ kind }) => kind === "migrate") + 1)
    .filter(({ collection }) => written.has(collection!));
  const rehearsed = predictable.filter((step) => !effects.has(step));
  for (const [name, chain] of groupBy(rehearsed, ({ run }) => run!.collection)) {
    const stored = storedOf(name)!;
    const inspections = later.flatMap((step) => {
      const inspection = step.collection === name && !unknown.has(name) && inspectionFor(step, stored);
      return inspection ? { step, ...inspection } : [];
    });
    const previews = chain.map(({ migration, run, definitions }): Previewed => ({
      run: withNames(run!, storedName),
      keepsHistory,
      definitions: definitions.map(({ collection, from, to }) => ({
        collection: storedName(collection),
        from: from.map(storedName),
        to: to.map(storedName),
      })),
      reusesVertices: run!.op === "extract" && Boolean(storedOf(run!.into)?.count),
      place: recordOf(live.migrations, migration.id) ? undefined : migrationPlace(target, migration, "to"),
    }));
    const total = stored.count!;
    const found = await previewMigrations(
      db,
      stored.name,
      previews,
      (documents) => inspections.forEach(({ take }) => documents.forEach(take)),
      {
        signal,
        report: (done) =>
          report?.({
            done: 0,
            total: 1,
            part: done / total,
            text: `Checking ${name}: ${formatNumber(done)} of ${countOf(total, "document")}`,
          }),
      },
    );
    for (const [at, step] of chain.entries()) effects.set(step, found[at]!);
    for (const inspection of inspections) effects.set(inspection.step, inspection.effects());
  }

  for (const step of later.filter((each) => !effects.has(each))) {
    const isPlain = step.kind === "create-index" && step.index.type === "persistent" && !step.index.unique;
    const isEmpty = !unknown.has(step.collection!) && !storedOf(step.collection!)?.count;
    if (isPlain || (step.kind === "set-schema" && !step.schema)) effects.set(step, []);
    else if ("drop" in step ? step.drop && step.ifEmpty : !isEmpty) {
      postponed.add(step);
      const dropping = "It is dropped only if the migrations leave it empty. Otherwise the apply stops here.";
      effects.set(step, info("drop" in step ? dropping : "This is checked once the migrations have run."));
    }
  }
  return foresight;
}
