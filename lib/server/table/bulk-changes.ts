import type { z } from "zod";
import type { Change } from "@/lib/domain/changes/change";
import { changeFor, operationSchema } from "@/lib/domain/table/bulk-operation";
import { matchingSchema } from "@/lib/domain/table/table-view";
import type { Connection } from "@/lib/server/arango/connection";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { readFollowing } from "./read-page";

export const bulkSchema = matchingSchema.extend({ operation: operationSchema });

/** The operation on every matching document. It goes by key, so it meets none twice whatever it changes. */
export async function* bulkChanges(
  db: Connection,
  { operation, ...matching }: z.output<typeof bulkSchema>,
  signal?: AbortSignal,
): AsyncGenerator<Change[]> {
  const view = { ...matching, sort: "_key", descending: false };
  for (let key = ""; ;) {
    const documents = await readFollowing(db, view, { key }, BATCH_SIZE, signal);
    yield documents.map((document) => changeFor(operation, document));
    if (documents.length < BATCH_SIZE) return;
    key = documents.at(-1)!._key;
  }
}
