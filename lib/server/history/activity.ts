import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { ChangeRecord, HistoryEntry } from "@/lib/domain/changes/history-entry";
import { pageOf, type Page } from "@/lib/domain/collections/page";
import { differenceOf, forRecordsOf, type Difference } from "@/lib/domain/history/records";
import { readable } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { withFittingSize } from "@/lib/server/arango/reply-size";

export const activitySchema = z.object({
  user: z.string().optional(),
  collection: z.string().optional(),
  after: z.string().optional(),
});

const ENTRIES_PER_PAGE = 50;
const RECORDS_PER_PAGE = 10;
const MAX_PEOPLE = 1000;
const history = collectionRef(TEAM.history.name);

/** Newest first. */
export async function readActivity(
  db: Connection,
  { user, collection, after }: z.output<typeof activitySchema>,
  signal?: AbortSignal,
): Promise<Page<HistoryEntry>> {
  const entries = await db.query<HistoryEntry>(
    aql`
      FOR entry IN ${history}
        ${after ? aql`FILTER entry._key < ${after}` : undefined}
        ${user ? aql`FILTER entry.user == ${user}` : undefined}
        ${collection ? aql`FILTER ${collection} IN entry.collections` : undefined}
        SORT entry._key DESC
        LIMIT ${ENTRIES_PER_PAGE + 1}
        RETURN UNSET(entry, "versions")`,
    { signal },
  );
  return pageOf(entries.map(readable), ENTRIES_PER_PAGE);
}

export function listPeople(db: Connection): Promise<string[]> {
  return db.query<string>(
    aql`FOR entry IN ${history} COLLECT user = entry.user LIMIT ${MAX_PEOPLE} RETURN user`,
  );
}

/** What an entry did, document by document. */
export async function readDifferences(
  db: Connection,
  { entry, after }: { entry: string; after?: string },
): Promise<Page<Difference>> {
  return withFittingSize(RECORDS_PER_PAGE, async (size, maxBytes) => {
    const query = aql`${forRecordsOf(entry, after)} LIMIT ${size + 1} RETURN record`;
    return pageOf((await db.query<ChangeRecord>(query, { maxBytes })).map(differenceOf), size);
  });
}
