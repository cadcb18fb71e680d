import { z } from "zod";
import { aql, type Query } from "@/lib/domain/aql/aql";
import { inverseOf, type Change, type Submission } from "@/lib/domain/changes/change";
import { contentOf, type StoredDocument } from "@/lib/domain/changes/document";
import { sameValue } from "@/lib/domain/changes/edits";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import type { ChangeRecord, Counts } from "@/lib/domain/changes/history-entry";
import { relocateRecord } from "@/lib/domain/changes/relocate";
import { refuse } from "@/lib/domain/failure/failure";
import { describeEntry } from "@/lib/domain/history/describe-entry";
import { forRecordsOf } from "@/lib/domain/history/records";
import { readable } from "@/lib/domain/team/format";
import type { Connection } from "@/lib/server/arango/connection";
import { inFittingParts } from "@/lib/server/arango/reply-size";
import { streamRows } from "@/lib/server/arango/stream-rows";
import {
  applyInBatches,
  BATCH_SIZE,
  type BatchOptions,
  type BatchResult,
} from "@/lib/server/changes/apply-in-batches";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { readEntry } from "@/lib/server/changes/record-history";

/** A whole entry or, with `only`, one of its records; the vertex that it `deleted` brings back its edges. */
export const revertTargetSchema = z.object({
  entry: z.string(),
  only: z.object({ record: z.string(), deleted: z.string().optional() }).optional(),
});
export type RevertTarget = z.output<typeof revertTargetSchema> & {
  /** Only for going back over a migration: the collections' present names, by those that its records have. */
  migrated?: Map<string, string>;
};

export interface RevertPlan extends Omit<Submission, "changes"> {
  /** Null where it is too much for one transaction, and needs `revertInBatches`. */
  changes: Change[] | null;
  /** What the revert will do. */
  counts: Counts;
}

const IS_EDGE = aql`HAS(NOT_NULL(record.before, record.after), "_from")`;
/**
 * Vertices come back before their edges and go after them, so that stopping half way leaves no edge dangling.
 * These conditions have no OR, which would cost the server the order of its index.
 */
const PHASE = aql`(${IS_EDGE} ? 2 : (record.after == null ? 1 : (record.before == null ? 3 : 2)))`;
const PHASES = [1, 2, 3];

function chosenBy({ only }: RevertTarget): Query | undefined {
  if (!only) return undefined;
  if (!only.deleted) return aql`FILTER record._key == ${only.record}`;
  const isItsEdge = aql`record.after == null AND ${only.deleted} IN [record.before._from, record.before._to]`;
  return aql`FILTER (record._key == ${only.record} ? true : (${isItsEdge}))`;
}

function sameContent(a: StoredDocument | null, b: StoredDocument | null): boolean {
  return a && b ? sameValue(contentOf(a), contentOf(b)) : a === b;
}

type RecordBatch = { records: ChangeRecord[]; stored: Map<string, StoredDocument> };

/** The records to revert, newest first within each phase, with their documents as they are now. */
async function* readRecords(
  db: Connection,
  target: RevertTarget,
  signal?: AbortSignal,
): AsyncGenerator<RecordBatch> {
  async function read(ids: string[], maxBytes?: number): Promise<RecordBatch> {
    const found = await readDocuments(db, ids, maxBytes);
    const stored = ids.flatMap((id) => found.get(id) ?? []) as unknown as ChangeRecord[];
    const records = stored.map((record) =>
      target.migrated ? relocateRecord(record, target.migrated) : record,
    );
    const documents = records.map(({ document }) => document);
    return { records, stored: await readDocuments(db, documents, maxBytes) };
  }
  for (const phase of PHASES) {
    const chosen = aql`${forRecordsOf(target.entry, undefined, "newest")} FILTER ${PHASE} == ${phase} ${chosenBy(target)}`;
    for await (const ids of streamRows<string>(db, aql`${chosen} RETURN record._id`, BATCH_SIZE, signal))
      yield* inFittingParts(ids, BATCH_SIZE, read);
  }
}

/** Adds to `restoring` the ends that each list needs before yielding it. */
async function* inverses(
  db: Connection,
  target: RevertTarget,
  restoring: Set<string>,
  signal?: AbortSignal,
): AsyncGenerator<Change[]> {
  for await (const { records, stored } of readRecords(db, target, signal)) {
    yield records
      .map(readable)
      .flatMap(({ document, before, after, adopted, wasInvalid, missingEnds = [] }) => {
        const current = stored.get(document) ?? null;
        for (const id of missingEnds) restoring.add(id);
        if (sameContent(current, before)) return [];
        // Later work that has itself been undone leaves a new revision, but nothing to lose.
        return inverseOf({
          before,
          adopted,
          wasInvalid,
          after: sameContent(current, after) ? current : after,
        });
      });
  }
}

async function detailsOf(
  db: Connection,
  { entry: key, only, migrated }: RevertTarget,
): Promise<Pick<RevertPlan, "label" | "reverts" | "counts">> {
  const entry = await readEntry(db, key);
  if (entry.kind !== "changes")
    refuse("invalid", "Only a summary of this was recorded, so it cannot be reverted.");
  if (entry.migration && !migrated) {
    refuse("invalid", "A migration's documents go back only together with the model.", {
      advice: "Go back to an earlier version on the graph's History page.",
    });
  }
  const { created, edited, deleted } = entry.counts;
  return {
    label: only ? undefined : describeEntry(entry),
    reverts: only?.record ?? key,
    counts: { created: deleted, edited, deleted: created },
  };
}

/** Writes nothing. Whatever is as it was already is left out. */
export async function planRevert(
  db: Connection,
  target: RevertTarget,
  signal?: AbortSignal,
): Promise<RevertPlan> {
  const details = await detailsOf(db, target);
  const restoring = new Set<string>();
  const changes = await gatherChanges(inverses(db, target, restoring, signal));
  if (!changes) return { ...details, changes };
  const count = (kind: Change["kind"]): number => changes.filter((change) => change.kind === kind).length;
  const counts = { created: count("create"), edited: count("edit"), deleted: count("delete") };
  return { ...details, changes, counts, restoring: [...restoring] };
}

/** Leaves alone what later work has overtaken. Run again, it does what is still to do. */
export async function revertInBatches(
  db: Connection,
  target: RevertTarget,
  task: Pick<BatchOptions, "signal" | "report"> = {},
): Promise<BatchResult> {
  const { label, reverts } = await detailsOf(db, target);
  const restoring = new Set<string>();
  async function* lists(): AsyncGenerator<Change[]> {
    for await (const list of inverses(db, target, restoring, task.signal)) {
      yield list;
      restoring.clear();
    }
  }
  return applyInBatches(db, lists(), {
    ...task,
    label,
    reverts,
    restoring,
    ...(target.migrated && { migration: true, skipConstraints: true }),
  });
}
