import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { definitionsOf } from "@/lib/domain/changes/definitions";
import { drainedBy, filledBy, namesInMigration } from "@/lib/domain/migrations/migration";
import { storedAs, type LiveState } from "@/lib/domain/model/live-state";
import { blankCollection, collectionsOfType, findByName, type Model } from "@/lib/domain/model/model";
import { dueMigrations, writtenBy, type DueMigration } from "./due-migrations";
import type { Step } from "./step";

/** The model describes the end, so a definition binds only the last migration that reshapes its edges. */
export function definitionsAfter(target: Model, later: DueMigration[]): EdgeDefinition[] {
  const reshaping = later.flatMap(({ run, undoes }) => {
    const work = run ?? undoes;
    return work && (work.op === "move" || work.op === "reverse-edges") ? namesInMigration(work) : [];
  });
  return collectionsOfType(target, "edge")
    .filter(
      ({ name, from, to }) => from[0] && ![name, ...from, ...to].some((each) => reshaping.includes(each)),
    )
    .map(({ name, from, to }) => ({ collection: name, from, to }));
}

/**
 * Puts the migrations among the model's other steps so that none is refused: collections and definitions come first,
 * validation rests while documents are between two shapes, and new rules, new indexes and removals wait for the end.
 */
export function withMigrationSteps(live: LiveState, target: Model, steps: Step[]): Step[] {
  const { due, passing } = dueMigrations(live, target);
  const written = new Set(due.flatMap(writtenBy));
  const named = new Set(
    due.flatMap(({ run, undoes }) => [run ?? undoes ?? []].flat().flatMap(namesInMigration)),
  );
  const drained = due.flatMap(({ run, undoes }) => (run ? drainedBy(run) : undoes ? filledBy(undoes) : []));
  const isRemoval = (step: Step): boolean => "drop" in step && !step.remake;
  const waits = (step: Step): boolean =>
    isRemoval(step)
      ? named.has(step.collection!) || (named.size > 0 && step.kind === "remove-vertex-collection")
      : written.has(step.collection!) &&
        ["set-schema", "set-constraints", "create-index"].includes(step.kind);
  const isRemade = (name: string): boolean =>
    steps.some((step) => "drop" in step && step.drop && step.remake && step.collection === name);

  const [pauses, resumptions]: [Step[], Step[]] = [[], []];
  for (const stored of live.collections) {
    const wanted = target.collections.find((each) => storedAs(live, each) === stored);
    const [collection, schema] = [wanted?.name ?? stored.name, stored.settings.schema];
    const pausing = written.has(collection) && schema && schema.level !== "none" && !isRemade(collection);
    if (pausing && !stored.paused) pauses.push({ kind: "pause-validation", collection, schema });
    const isSet = steps.some((step) => step.kind === "set-schema" && step.collection === collection);
    if ((pausing || stored.paused) && !isSet)
      resumptions.push({ kind: "set-schema", collection, schema, replaces: true, resumes: true });
  }

  // Half reversed, edges may break what holds before and after, so the indexes behind their rules are built anew.
  const rebuilt = due.flatMap(({ run, undoes }) => {
    const work = run ?? undoes;
    const wanted = work?.op === "reverse-edges" && findByName(target.collections, work.collection);
    return wanted ? [wanted] : [];
  });
  const rebuilding = [...new Set(rebuilt)].flatMap((wanted) =>
    (storedAs(live, wanted)?.constraintIndexes ?? [])
      .filter((index) => !steps.some((step) => step.kind === "drop-index" && step.index === index))
      .map((index) => ({ collection: wanted.name, index })),
  );

  // A vertex that moves takes its edges in other graphs along, which must fit there too.
  const newNames = new Map(target.collections.map(({ name, renamedFrom = name }) => [renamedFrom, name]));
  const renamed = (name: string): string => newNames.get(name) ?? name;
  const foreign = definitionsOf(live.otherGraphs)
    .filter(({ collection }) => !findByName(target.collections, renamed(collection))?.from[0])
    .map(({ collection, from, to }) => ({ collection, from: from.map(renamed), to: to.map(renamed) }));

  const removals = steps.filter((step) => waits(step) && isRemoval(step));
  return [
    ...steps.filter((step) => !waits(step)),
    ...passing
      .filter(({ name }) => !findByName(live.collections, name))
      .map(({ name, type }): Step => ({
        kind: "create-collection",
        collection: name,
        settings: blankCollection(name, type),
      })),
    ...rebuilding.map((parts): Step => ({ kind: "drop-index", ...parts })),
    ...pauses,
    ...due.map(({ migration, run, undoes }, at): Step => {
      const earlier =
        migration.op === "undo" ? target.migrations?.find(({ id }) => id === migration.migration) : undefined;
      const collection = (run ?? undoes ?? (migration.op === "undo" ? undefined : migration))?.collection;
      const definitions = [...definitionsAfter(target, due.slice(at + 1)), ...foreign];
      return { kind: "migrate", collection, migration, run, undoes, definitions, undone: undoes ?? earlier };
    }),
    ...resumptions,
    // An index can still be refused, and must not keep another collection's validation off.
    ...steps.filter((step) => waits(step) && step.kind === "set-schema"),
    ...steps.filter((step) => waits(step) && step.kind !== "set-schema" && !isRemoval(step)),
    ...rebuilding.map((parts): Step => ({ kind: "create-index", ...parts })),
    ...removals.map((step) => (drained.includes(step.collection!) ? { ...step, ifEmpty: true } : step)),
    ...passing
      .filter(({ name }) => !removals.some(({ collection }) => collection === name))
      .map(({ name }): Step => ({ kind: "drop-collection", collection: name, drop: true, ifEmpty: true })),
  ];
}
