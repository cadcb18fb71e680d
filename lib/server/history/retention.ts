import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { keyPrefixAt } from "@/lib/domain/changes/history-entry";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { HISTORY_COLLECTIONS } from "@/lib/server/changes/record-history";
import { readSetting, saveSetting } from "@/lib/server/team/settings";

const DAYS = "Enter a whole number of days, from 1 to 36,500.";
/** Null keeps history for ever. */
export const retentionSchema = z.object({ days: z.int(DAYS).min(1, DAYS).max(36_500, DAYS).nullable() });
export type Retention = z.output<typeof retentionSchema>;

const SETTING = "retention";
const DAY_MS = 86_400_000;
const PRUNE_EVERY_MS = 3_600_000;
const PRUNE_BATCH = 2000;
const prunedAt = new Map<string, number>();

function firstKeptKey(days: number): string {
  return keyPrefixAt(Math.max(0, Date.now() - days * DAY_MS));
}

export async function readRetention(db: Connection): Promise<Retention> {
  return (await readSetting(db, SETTING, retentionSchema)) ?? { days: null };
}

/** How many entries this retention would remove now. */
export async function countExpired(db: Connection, { days }: Retention): Promise<number> {
  if (days === null) return 0;
  const [count = 0] = await db.query<number>(aql`
    FOR entry IN ${collectionRef(TEAM.history.name)}
      FILTER entry._key < ${firstKeptKey(days)}
      COLLECT WITH COUNT INTO counted
      RETURN counted`);
  return count;
}

/** Entries go before their records, so that none can be reverted in part. */
async function pruneHistory(db: Connection): Promise<void> {
  const { days } = await readRetention(db);
  if (days === null) return;
  const kept = firstKeptKey(days);
  for (const collection of HISTORY_COLLECTIONS.map(collectionRef)) {
    const removal = aql`
      FOR item IN ${collection}
        FILTER item._key < ${kept}
        LIMIT ${PRUNE_BATCH}
        REMOVE item._key IN ${collection}
        RETURN 1`;
    while ((await db.query(removal)).length === PRUNE_BATCH);
  }
}

export async function setRetention(db: Connection, { days }: Retention): Promise<void> {
  await readRetention(db);
  await saveSetting(db, SETTING, { days });
  await pruneHistory(db);
}

/** Edgewise has no account of its own, so old history goes, hourly at most, under the rights of whoever adds new. */
export async function pruneIfDue(db: Connection): Promise<void> {
  if (Date.now() - (prunedAt.get(db.database) ?? 0) < PRUNE_EVERY_MS) return;
  prunedAt.set(db.database, Date.now());
  // A failure must not touch the save that it follows; the next one tries again.
  await pruneHistory(db).catch(() => prunedAt.delete(db.database));
}
