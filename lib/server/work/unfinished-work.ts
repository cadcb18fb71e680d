import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { HistoryEntry } from "@/lib/domain/changes/history-entry";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { readable, TEAM_FORMAT } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import { workOfEntry, type UnfinishedWork } from "@/lib/domain/work/unfinished-work";
import type { Connection } from "@/lib/server/arango/connection";
import type { BatchOptions, BatchResult } from "@/lib/server/changes/apply-in-batches";
import { readEntry } from "@/lib/server/changes/record-history";
import { readRecords, removeRecord, saveRecord } from "./work-collection";

export interface ResumableTask extends Pick<BatchOptions, "signal" | "report"> {
  /** The key of the unfinished entry that this carries on. */
  resumes?: string;
}

const MAX_LISTED = 20;
const history = collectionRef(TEAM.history.name);

/** Work in batches that is running or was stopped, and has not been reverted. */
export async function listUnfinished(db: Connection): Promise<HistoryEntry[]> {
  const entries = await db.query<HistoryEntry>(aql`
    FOR entry IN ${history}
      FILTER entry.unfinished.kind IN ["repair", "merge"]
      FILTER LENGTH(FOR later IN ${history} FILTER later._key > entry._key AND later.reverts == entry._key LIMIT 1 RETURN 1) == 0
      LIMIT ${MAX_LISTED}
      RETURN entry`);
  return entries.map(readable);
}

export async function listWork(db: Connection): Promise<UnfinishedWork[]> {
  const [records, entries = []] = await Promise.all([
    readRecords(db),
    listUnfinished(db).catch(undefinedOn(ERROR.collectionNotFound, ERROR.forbidden)),
  ]);
  return [...records, ...entries.map(workOfEntry)];
}

export async function dismissWork(
  db: Connection,
  { kind, _key }: { kind: string; _key: string },
): Promise<void> {
  if (kind !== "repair" && kind !== "merge") return removeRecord(db, _key);
  await db.query(aql`UPDATE ${{ _key }} WITH { unfinished: null } IN ${history} OPTIONS { keepNull: false }`);
}

/** For whoever may create collections. The record is saved first, again with each `note`, and removed at the end. */
export async function runRecorded<Result>(
  db: Connection,
  described: Pick<UnfinishedWork, "_key" | "kind" | "input" | "label" | "owns">,
  work: (note: (reached: string) => Promise<void>) => Promise<Result>,
): Promise<Result> {
  const at = new Date().toISOString();
  const note = (reached: string): Promise<void> =>
    saveRecord(db, { format: TEAM_FORMAT, ...described, user: db.user, at, reached });
  await note("nothing");
  const result = await work(note);
  await removeRecord(db, described._key);
  return result;
}

/**
 * For editors, who may write the history but create no collection. The record is part of the first batch's history
 * entry and transaction, so however the work stops, it can be taken up again.
 */
export async function runResumable(
  db: Connection,
  unfinished: NonNullable<HistoryEntry["unfinished"]>,
  { resumes, ...task }: ResumableTask,
  work: (options: BatchOptions) => Promise<BatchResult>,
): Promise<BatchResult> {
  // Whoever finishes another's work gets an entry of their own.
  const isOwn = resumes !== undefined && (await readEntry(db, resumes)).user === db.user;
  const result = await work({ ...task, unfinished, entry: isOwn ? resumes : undefined });
  for (const entry of new Set([resumes, result.entry]))
    if (entry) await dismissWork(db, { kind: unfinished.kind, _key: entry });
  return result;
}
