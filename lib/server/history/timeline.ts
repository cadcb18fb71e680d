import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { ChangeRecord, HistoryEntry } from "@/lib/domain/changes/history-entry";
import type { Page } from "@/lib/domain/collections/page";
import { differenceOf, type Difference } from "@/lib/domain/history/records";
import { readable } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { withFittingSize } from "@/lib/server/arango/reply-size";

const positionSchema = z.tuple([z.string(), z.string()]);
export const timelineSchema = z.object({ id: z.string(), after: positionSchema.optional() });

export interface TimelineItem extends Difference {
  at: string;
  entry: HistoryEntry;
  /** Null where the document did not exist. A gap between two items is a write that history did not see. */
  revisions: { before: string | null; after: string | null };
}

const ITEMS_PER_PAGE = 20;

async function readItems(
  db: Connection,
  { id, after }: z.output<typeof timelineSchema>,
  size: number,
  maxBytes: number | undefined,
): Promise<Page<TimelineItem, [string, string]>> {
  const found = await db.query<{ record: ChangeRecord; entry: HistoryEntry }>(
    aql`
    FOR record IN ${collectionRef(TEAM.changes.name)}
      FILTER record.document == ${id}
      ${after && aql`FILTER [record.at, record._key] < ${after}`}
      SORT record.at DESC, record._key DESC
      LIMIT ${size + 1}
      LET entry = FIRST(FOR owner IN ${collectionRef(TEAM.history.name)} FILTER owner._key == record.entry RETURN owner)
      RETURN { record, entry }`,
    { maxBytes },
  );
  const last = found.length > size ? found[size - 1]?.record : undefined;
  const items = found
    .slice(0, size)
    // Expired entries are removed before their records.
    .filter(({ entry }) => entry)
    .map(({ record, entry }) => ({
      ...differenceOf(record),
      at: record.at,
      entry: readable(entry),
      revisions: { before: record.before?._rev ?? null, after: record.after?._rev ?? null },
    }));
  return { items, next: last && [last.at, last._key] };
}

/** One document's changes, newest first. Time orders them, as a long entry may have begun before a short one. */
export function readTimeline(
  db: Connection,
  request: z.output<typeof timelineSchema>,
): Promise<Page<TimelineItem, [string, string]>> {
  return withFittingSize(ITEMS_PER_PAGE, (size, maxBytes) => readItems(db, request, size, maxBytes));
}
