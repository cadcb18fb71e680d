import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { Change } from "@/lib/domain/changes/change";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { changeFor, operationSchema } from "@/lib/domain/table/bulk-operation";
import { DOC, filtersOn, forMatching } from "@/lib/domain/table/filter-query";
import { matchingSchema, type Matching } from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import { inFittingParts } from "@/lib/server/arango/reply-size";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { confirmedDeletions } from "./confirmed-deletions";

export const bulkSchema = matchingSchema.extend({
  operation: operationSchema,
  /** For a deletion: how many documents, and edges with them, the user agreed to lose. */
  seen: z.object({ documents: z.number(), edges: z.number() }).optional(),
});

/**
 * One cursor lists the keys that match at the start, so it meets no document twice whatever is changed meanwhile.
 * The documents are read when their turn comes, and count only if they still match.
 */
async function* readMatching(
  db: Connection,
  matching: Matching,
  signal?: AbortSignal,
): AsyncGenerator<StoredDocument[]> {
  const read = (keys: string[], maxBytes?: number): Promise<StoredDocument[]> =>
    db.query(
      aql`
        FOR doc IN ${collectionRef(matching.collection)} OPTIONS { indexHint: "primary" }
          FILTER doc._key IN ${keys} ${filtersOn(DOC, matching.filter)}
          RETURN doc`,
      { signal, maxBytes },
    );
  for await (const keys of streamRows<string>(
    db,
    aql`${forMatching(matching)} RETURN doc._key`,
    BATCH_SIZE,
    signal,
  ))
    yield* inFittingParts(keys, BATCH_SIZE, read);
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
