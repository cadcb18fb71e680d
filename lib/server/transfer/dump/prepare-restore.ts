import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { refuse } from "@/lib/domain/failure/failure";
import { newTally, sumOf, type ImportReport, type Tally } from "@/lib/domain/transfer/report";
import type { Connection } from "@/lib/server/arango/connection";
import type { ImportOptions } from "../import/import-files";
import type { Source } from "../import/read/source";
import { checkDump, type CheckedDump } from "./check-dump";
import { planRestore, type RestorePlan } from "./plan-restore";
import {
  copyKey,
  describeUnfinished,
  inUtc,
  isUndoneBy,
  readRestoreRecords,
  restoreKey,
} from "./restore-record";
import { describeSelection, RestoreRun, type RunSettings } from "./restore-run";
import { readSafetyCopyId, requireSafetyFolder } from "./safety-copies";
import { checkTargetDatabase } from "./target-database";

export interface RestoreOptions extends ImportOptions, Pick<RunSettings, "finish" | "copyOf"> {
  /** Allows replacing documents, graphs, views, analyzers and users' grants. */
  overwrite: boolean;
  /** Where what is replaced is saved first. */
  safetyFolder: string;
  createDatabase?: boolean;
  /** Allows restoring each folder of the dump into the database that it came from. */
  allDatabases?: boolean;
}

/** A restore of one database that has passed every check. */
export interface PreparedRestore {
  plan: RestorePlan;
  run: RestoreRun;
  /** An earlier attempt at the same restore was allowed, and has not finished. */
  isRepeat: boolean;
}

const MAX_NAMED = 10;

function named(names: string[]): string {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return names.slice(0, MAX_NAMED).join(", ") + more;
}

export function refuseClashes(clashes: string[]): void {
  if (clashes.length === 0) return;
  refuse("conflict", `The dump would replace ${named(clashes)}.`, {
    advice: "Import it into another database, or allow replacing.",
    field: "emptyFirst",
  });
}

function labelOf(
  { description: { database, createdAt } }: CheckedDump,
  copyOf?: string,
  safetyCopyId?: string,
): string {
  if (copyOf) return `a copy of ${copyOf}`;
  if (safetyCopyId) return `the safety copy ${safetyCopyId}`;
  if (!database) return "a dump";
  return `the backup of ${database}${createdAt ? ` from ${inUtc(createdAt)}` : ""}`;
}

/** Grants go with a dropped or renamed collection, so one that comes back may be open to those it was closed to. */
function grantNotes({ collections, live }: RestorePlan): string[] {
  const absent = collections
    .map(({ name }) => name)
    .filter((name) => !live.collections.has(name) && !isTeamCollection(name));
  if (absent.length === 0 || live.collections.size === 0) return [];
  return [
    `New to this database: ${named(absent)}. A dump holds no grants, so check under Users who may read ${absent.length === 1 ? "it" : "them"}.`,
  ];
}

export async function prepareRestore(
  db: Connection,
  files: Source[],
  options: RestoreOptions,
  onStep: RunSettings["onStep"],
): Promise<PreparedRestore> {
  const createsDatabase = await checkTargetDatabase(db, options.createDatabase ?? false);
  const dump = await checkDump(files, options);
  const plan = await planRestore(db, dump, createsDatabase);
  const key = options.copyOf ? copyKey(options.copyOf) : restoreKey(dump.fingerprint);
  const records = createsDatabase ? [] : await readRestoreRecords(db);
  const earlier = records.find(({ _key }) => _key === key);
  const safetyCopyId = await readSafetyCopyId(files);
  const undoes = records.filter((record) => isUndoneBy(record, safetyCopyId));
  for (const record of records.filter((each) => !undoes.includes(each))) {
    if (record !== earlier) plan.notes.push(describeUnfinished(record));
    else
      plan.notes.push(
        `${record.user} began this restore at ${inUtc(record.at)}, and it stopped. This run finishes it.`,
      );
  }
  const replaced = describeSelection(plan.replaces);
  if (replaced) await requireSafetyFolder(options.safetyFolder);
  if (replaced && options.dryRun)
    plan.notes.push(
      `It would replace ${replaced}, after saving a safety copy in ${options.safetyFolder}.`,
      "All that has changed in these since the backup would be undone: documents, indexes, rules and definitions.",
    );
  if (!options.copyOf) plan.notes.push(...grantNotes(plan));
  if (createsDatabase && options.dryRun) plan.notes.push(`It would create the database ${db.database}.`);
  const label = labelOf(dump, options.copyOf, safetyCopyId);
  return {
    plan,
    run: new RestoreRun(plan, { ...options, key, label, earlier, undoes, onStep }),
    isRepeat: Boolean(earlier),
  };
}

function expectedTallies({ collections }: RestorePlan): Tally[] {
  return collections.map(({ name, documents }) => ({
    ...newTally(name, name),
    read: documents,
    created: documents,
  }));
}

/** How far the restore has got or, for a dry run, would get. */
export function reportOf(
  { plan, run }: PreparedRestore,
  dryRun = false,
): Required<Omit<ImportReport, "failure" | "danglingEdges">> {
  return {
    tallies: dryRun ? expectedTallies(plan) : run.tallies,
    notes: plan.notes,
    leftOut: plan.leftOut,
    safetyCopies: run.safetyCopies,
    unfinished: !dryRun && run.isUnfinished,
  };
}

export function fractionOf(restores: PreparedRestore[]): number {
  const expected = restores.flatMap(({ plan }) => expectedTallies(plan));
  return (
    sumOf(
      restores.flatMap(({ run }) => run.tallies),
      "read",
    ) / sumOf(expected, "read") || 0
  );
}

/** Runs `work`, and says in the report how it ended. */
export async function reported(work: () => Promise<void>, report: () => ImportReport): Promise<ImportReport> {
  const failure = await work().then(() => undefined, describeFailure);
  const state = report();
  if (!failure || !state.unfinished) return { ...state, failure };
  const message = `The restore has not finished. ${failure.message}`;
  return { ...state, failure: { ...failure, message, advice: "Run it again to finish it." } };
}
