import { parseFieldPath } from "@/lib/domain/migrations/field-path";
import {
  collectionsIn,
  drainedBy,
  filledBy,
  sameWork,
  withNames,
  type DataMigration,
  type Migration,
} from "@/lib/domain/migrations/migration";
import { pendingAmong, ranNow, recordOf } from "@/lib/domain/migrations/migration-record";
import { ruleAt } from "@/lib/domain/model/fields/rule-tree";
import type { LiveState } from "@/lib/domain/model/live-state";
import { findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";

/** A migration of the model that this database has yet to finish. Its names are those after any rename. */
export interface DueMigration {
  migration: Migration;
  /** Absent for an undo, and where it is only to be recorded. */
  run?: DataMigration;
  /** For an undo: what the other did. */
  undoes?: DataMigration;
  /** The collections that it names, and that neither the database nor the model has. */
  missing: [setting: string, name: string][];
}

export interface DueMigrations {
  due: DueMigration[];
  /** Collections that only migrations need: one fills them, and a later one empties them. */
  passing: Pick<CollectionModel, "name" | "type">[];
}

function withDefault(migration: DataMigration, { collections }: Model): DataMigration {
  if (migration.op !== "fill-field" || migration.from || migration.value !== undefined) return migration;
  const rule = findByName(collections, migration.collection)?.schema?.rule ?? {};
  return { ...migration, value: ruleAt(rule, parseFieldPath(migration.field) ?? []).default ?? undefined };
}

export function dueMigrations(live: LiveState, target: Model): DueMigrations {
  const pending = pendingAmong(target.migrations, live.migrations);
  const nameOf = (name: string): string =>
    target.collections.find(({ renamedFrom }) => renamedFrom === name)?.name ?? name;
  const typeOf = (name: string): CollectionModel["type"] | undefined =>
    (
      findByName(target.collections, name) ??
      findByName(live.collections, name)?.settings ??
      findByName(passing, name)
    )?.type;
  const passing: DueMigrations["passing"] = [];
  const all = (target.migrations ?? []).flatMap((each) =>
    each.op === "undo" ? [] : withNames(each, nameOf),
  );

  function pass(migration: DataMigration, chosen: (name: string) => boolean): void {
    for (const [setting, name] of collectionsIn(migration)) {
      if (!chosen(name) || findByName(target.collections, name) || findByName(passing, name)) continue;
      const moved = migration.op === "move" && (typeOf(migration.collection) ?? typeOf(migration.into));
      const isEdge = setting === "edges" || migration.op === "reverse-edges";
      passing.push({ name, type: moved || (isEdge ? "edge" : "document") });
    }
  }

  const isTakenBack = ({ id }: Migration): boolean =>
    pending.some((each) => each.op === "undo" && each.migration === id) && !recordOf(live.migrations, id);
  for (const [at, migration] of all.entries()) {
    const drainedLater = all.slice(at + 1).filter(({ id }) => pending.some((each) => each.id === id));
    if (!isTakenBack(migration))
      pass(
        migration,
        (name) => filledBy(migration).includes(name) && drainedLater.flatMap(drainedBy).includes(name),
      );
  }

  const due = pending.map((migration): DueMigration => {
    const record = recordOf(live.migrations, migration.op === "undo" ? migration.migration : migration.id);
    const ran = record && ranNow(record);
    if (migration.op === "undo") {
      const undoes = ran && withNames(ran, nameOf);
      // The history can be read back only into collections that exist.
      if (undoes) pass(undoes, (name) => !typeOf(name));
      return { migration, undoes, missing: [] };
    }
    if (isTakenBack(migration)) return { migration, missing: [] };
    const run = withDefault(
      withNames(ran && sameWork(record.migration, migration) ? ran : migration, nameOf),
      target,
    );
    const missing = collectionsIn(run).filter(([, name]) => !typeOf(name));
    return { migration, run: missing[0] ? undefined : run, missing: migration.ifPresent ? [] : missing };
  });
  return { due, passing };
}

/** The collections whose documents it changes, apart from the edges that follow a moved vertex. */
export function writtenBy({ run, undoes }: Pick<DueMigration, "run" | "undoes">): string[] {
  const work = run ?? undoes;
  const names = work ? collectionsIn(work) : [];
  return names.filter(([setting]) => work?.op !== "link" || setting !== "to").map(([, name]) => name);
}
