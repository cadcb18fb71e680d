import type { TeamDocument } from "@/lib/domain/team/format";
import { filledBy, sameWork, withNames, type DataMigration, type Migration } from "./migration";

/** What a database remembers of a migration that it has begun, in edgewise_migrations. */
export interface MigrationRecord extends TeamDocument {
  /** As it was given. */
  migration: Migration;
  /** As it ran: on the collections' names of that time, with any default filled in. Absent if there was nothing to run. */
  ran?: DataMigration;
  /** The present name of each collection that it wrote or named. */
  names: [then: string, now: string][];
  /** Its place in the order in which this database took them. */
  number: number;
  user: string;
  at: string;
  finished: boolean;
  /** The history entries that hold its documents, before and after. */
  entries: string[];
  /** How many documents it has changed. */
  changed: number;
  /** Nothing looked like its results beforehand, so its opposite can undo it where no history does. */
  isInvertible: boolean;
  /** It found vertices in the collection that it extracts into, and looks values up among them. */
  reusesVertices?: boolean;
  /** Some of the values that it made into edges were lists. */
  hadLists?: boolean;
}

export function recordOf(records: MigrationRecord[] = [], id: string): MigrationRecord | undefined {
  return records.find(({ migration }) => migration.id === id);
}

/** A changed migration under a used id stays among them, so that the plan can refuse it. */
export function pendingAmong(migrations: Migration[] = [], records: MigrationRecord[] = []): Migration[] {
  return migrations.filter((migration) => {
    const record = recordOf(records, migration.id);
    return !record?.finished || !sameWork(record.migration, migration);
  });
}

/** The migration as it ran, on its collections' present names. */
export function ranNow({ ran, names }: MigrationRecord): DataMigration | undefined {
  const present = new Map(names);
  return ran && withNames(ran, (name) => present.get(name) ?? name);
}

/** Those that concern any of these collections, with the undoing of each, oldest first. */
export function recordsAbout(records: MigrationRecord[] = [], collections: string[]): MigrationRecord[] {
  const concerns = (record?: MigrationRecord): boolean =>
    record?.migration.op === "undo"
      ? concerns(recordOf(records, record.migration.migration))
      : Boolean(record?.names.some(([, now]) => collections.includes(now)));
  const found = records.filter(concerns);
  // A collection that one of them filled may be in no graph, yet later migrations of it belong with them.
  const filled = found.flatMap((record) => [ranNow(record) ?? []].flat().flatMap(filledBy));
  const more = filled.filter((name) => !collections.includes(name));
  return more.length > 0 ? recordsAbout(records, [...collections, ...more]) : found;
}

/** Those whose work stands, wholly or in part. */
export function inEffect(records: MigrationRecord[]): MigrationRecord[] {
  const undone = records.flatMap(({ migration, finished }) =>
    finished && migration.op === "undo" ? migration.migration : [],
  );
  return records.filter(({ migration }) => migration.op !== "undo" && !undone.includes(migration.id));
}

/** `wanted`, numbered if it is taken. */
export function freeId(wanted: string, taken: Migration[]): string {
  const stem = wanted.slice(0, 100).toWellFormed();
  for (let number = 1; ; number++) {
    const id = number === 1 ? stem : `${stem}-${number}`;
    if (!taken.some((migration) => migration.id === id)) return id;
  }
}
