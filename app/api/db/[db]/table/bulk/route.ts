import { progressRoute } from "@/lib/api/support/route";
import { labelOf } from "@/lib/domain/table/bulk-operation";
import { applyInBatches } from "@/lib/server/changes/apply-in-batches";
import { bulkChanges, bulkSchema } from "@/lib/server/table/bulk-changes";

export const POST = progressRoute(bulkSchema, (db, bulk, task) =>
  applyInBatches(db, bulkChanges(db, bulk, task.signal), {
    ...task,
    label: labelOf(bulk.operation, bulk.collection),
  }),
);
