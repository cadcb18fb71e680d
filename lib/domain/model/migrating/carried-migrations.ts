import { namesInMigration, type Migration } from "@/lib/domain/migrations/migration";
import { recordOf, recordsAbout } from "@/lib/domain/migrations/migration-record";
import { namesIn, type LiveState } from "@/lib/domain/model/live-state";
import { findByName, type Model } from "@/lib/domain/model/model";

/** The model as a file should have it: with the migrations that this database has taken, then those of the draft. */
export function withTakenMigrations(model: Model, live: LiveState): Model {
  const records = recordsAbout(live.migrations, namesIn(model));
  const all = [
    ...records.map(({ migration }) => migration),
    ...(model.migrations ?? []).filter(({ id }) => !recordOf(records, id)),
  ];
  const isKnown = (name: string): boolean =>
    Boolean(findByName(model.collections, name)) ||
    model.collections.some((each) => each.renamedFrom === name);
  // A new database never had a collection that the model has left behind.
  const migrations = all.map((migration): Migration =>
    migration.op === "undo" || namesInMigration(migration).every(isKnown)
      ? migration
      : { ...migration, ifPresent: true },
  );
  return migrations.length > 0 ? { ...model, migrations } : model;
}
