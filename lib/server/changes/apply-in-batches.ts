import { deletionOf, type Change, type Conflict } from "@/lib/domain/changes/change";
import { edgeCollectionsAround } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import { NO_COUNTS, withCounted, type Counts } from "@/lib/domain/changes/history-entry";
import type { Shortfall } from "@/lib/domain/constraints/shortfalls";
import type { Connection } from "@/lib/server/arango/connection";
import { withFittingSize } from "@/lib/server/arango/reply-size";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { confirmShortfalls } from "@/lib/server/constraints/minimums";
import { applyChanges, type WriteOptions } from "./apply-changes";
import { countEdgesAt } from "./count-edges-at";
import { TooLargeError } from "./plan-changes";
import { readDocuments, readEdgesAt } from "./read-documents";

export const BATCH_SIZE = 1000;
const CONFLICTS_KEPT = 20;
const SHORTFALLS_KEPT = 1000;

export interface BatchProgress {
  /** Changes dealt with so far, the skipped ones too. */
  done: number;
  /** Documents written, with the edges that went with a vertex. */
  counts: Counts;
  /** Changes left out because the data had overtaken them. */
  skipped: number;
  /** Pass it as `entry` to resume the work under the same history entry. */
  entry?: string;
}

export interface BatchResult extends BatchProgress {
  /** The first few of those skipped. */
  conflicts: Conflict[];
  /** Some of the vertices that are left below a minimum, if there are any. */
  shortfalls?: Shortfall[];
}

export interface BatchOptions extends Omit<WriteOptions, "alongside"> {
  /** Stops between two transactions. */
  signal?: AbortSignal;
  report?: (progress: BatchProgress) => void;
}

/**
 * For work too large for one transaction: applies each list in as many as it takes, under one history entry.
 * What is done stays done if it stops. The next list is asked for only after the last has been written.
 */
export async function applyInBatches(
  db: Connection,
  lists: AsyncIterable<Change[]> | Iterable<Change[]>,
  { signal, report, ...options }: BatchOptions = {},
): Promise<BatchResult> {
  const progress: BatchProgress = { done: 0, counts: NO_COUNTS, skipped: 0, entry: options.entry };
  const conflicts: Conflict[] = [];
  let shortfalls: Shortfall[] = [];

  function skip(overtaken: Conflict[]): void {
    progress.skipped += overtaken.length;
    conflicts.push(...overtaken.slice(0, CONFLICTS_KEPT - conflicts.length));
  }

  async function apply(changes: Change[]): Promise<void> {
    if (changes.length === 0) return;
    signal?.throwIfAborted();
    const outcome = await applyChanges(db, changes, { ...options, entry: progress.entry }).catch(
      (error: unknown) => {
        if (error instanceof TooLargeError) return error;
        throw error;
      },
    );
    if (outcome instanceof TooLargeError) return applyInParts(changes, outcome);
    if (outcome.status === "conflict") {
      const overtaken = new Map(outcome.conflicts.map((conflict) => [conflict.index, conflict]));
      skip([...overtaken.values()]);
      return apply(changes.filter((_, index) => !overtaken.has(index)));
    }
    progress.entry = outcome.entry;
    shortfalls = [...shortfalls, ...(outcome.shortfalls ?? [])].slice(-SHORTFALLS_KEPT);
    progress.counts = withCounted(progress.counts, outcome.written);
    report?.({ ...progress });
  }

  async function applyInParts(changes: Change[], tooLarge: TooLargeError): Promise<void> {
    const [only] = changes;
    if (changes.length > 1) {
      await apply(changes.slice(0, changes.length >> 1));
      return apply(changes.slice(changes.length >> 1));
    }
    if (only?.kind !== "delete") throw tooLarge;
    // A hub loses its edges first, so that stopping half way leaves none dangling.
    const around = edgeCollectionsAround(await listGraphs(db), splitId(only.id).collection);
    const edges = await withFittingSize(4 * BATCH_SIZE, (size, maxBytes) =>
      readEdgesAt(db, around, [only.id], size, maxBytes),
    );
    if (edges.length === 0) throw tooLarge;
    // Checked after they are read, so that none of them can have come since.
    const current = (await readDocuments(db, [only.id])).get(only.id) ?? null;
    const count = (await countEdgesAt(db, around, [only.id])).get(only.id) ?? 0;
    const reason =
      current && current._rev !== only.rev ? "changed" : count > (only.edgesSeen ?? Infinity) && "connected";
    if (reason) return skip([{ index: 0, id: only.id, reason, current, clashes: [] }]);
    const deletedBefore = progress.counts.deleted;
    await apply(edges.map((edge) => deletionOf(edge)));
    const gone = progress.counts.deleted - deletedBefore;
    return apply([{ ...only, edgesSeen: only.edgesSeen && only.edgesSeen - gone }]);
  }

  for await (const list of lists) {
    for (let start = 0; start < list.length; start += BATCH_SIZE) {
      const batch = list.slice(start, start + BATCH_SIZE);
      await apply(batch);
      progress.done += batch.length;
      report?.({ ...progress });
    }
  }
  // A later batch may have brought the edges that an earlier one's vertices lacked.
  shortfalls = await confirmShortfalls(db, shortfalls);
  return { ...progress, conflicts, ...(shortfalls.length > 0 && { shortfalls }) };
}
