import { z } from "zod";
import type { Change } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { changeFor, operationSchema } from "@/lib/domain/table/bulk-operation";
import { matchingSchema, type Matching } from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { confirmedDeletions } from "./confirmed-deletions";
import { readFollowing } from "./read-page";

export const bulkSchema = matchingSchema.extend({
  operation: operationSchema,
  /** For a deletion: how many documents, and edges with them, the user agreed to lose. */
  seen: z.object({ documents: z.number(), edges: z.number() }).optional(),
});

/** It goes by key, so it meets no document twice whatever is changed meanwhile. */
async function* readMatching(
  db: Connection,
  matching: Matching,
  signal?: AbortSignal,
): AsyncGenerator<StoredDocument[]> {
  const view = { ...matching, sort: "_key", descending: false };
  for (let key = "", size = BATCH_SIZE; ;) {
    const { documents, hasMore } = await readFollowing(db, view, { key }, size, signal);
    yield documents;
    if (!hasMore) return;
    key = documents.at(-1)!._key;
    // Large documents come in fewer, and so will the next ones.
    size = Math.min(BATCH_SIZE, Math.ceil(documents.length * 1.25));
  }
}

/** The operation on every matching document. */
export async function* bulkChanges(
  db: Connection,
  { operation, seen, ...matching }: z.output<typeof bulkSchema>,
  signal?: AbortSignal,
): AsyncGenerator<Change[]> {
  const batches = readMatching(db, matching, signal);
  if (operation.kind === "delete" && seen)
    return yield* confirmedDeletions(db, matching, batches, seen, signal);
  for await (const documents of batches) yield documents.map((document) => changeFor(operation, document));
}
