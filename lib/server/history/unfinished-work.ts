import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { HistoryEntry } from "@/lib/domain/changes/history-entry";
import { readable } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import type { BatchOptions, BatchResult } from "@/lib/server/changes/apply-in-batches";
import { readEntry } from "@/lib/server/changes/record-history";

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

export async function markFinished(db: Connection, { entry }: { entry: string }): Promise<void> {
  await db.query(
    aql`UPDATE { _key: ${entry} } WITH { unfinished: null } IN ${history} OPTIONS { keepNull: false }`,
  );
}

/** The first batch stores `unfinished` with its history entry, so however the work stops, it can be taken up again. */
export async function runResumable(
  db: Connection,
  unfinished: HistoryEntry["unfinished"],
  { resumes, ...task }: ResumableTask,
  work: (options: BatchOptions) => Promise<BatchResult>,
): Promise<BatchResult> {
  // Whoever finishes another's work gets an entry of their own.
  const isOwn = resumes !== undefined && (await readEntry(db, resumes)).user === db.user;
  const result = await work({ ...task, unfinished, entry: isOwn ? resumes : undefined });
  for (const entry of new Set([resumes, result.entry])) if (entry) await markFinished(db, { entry });
  return result;
}
