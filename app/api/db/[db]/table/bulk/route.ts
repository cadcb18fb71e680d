import { progressRoute } from "@/app/_server/route";
import { applyInBatches } from "@/lib/documents/apply-in-batches";
import { bulkChanges, bulkSchema } from "@/lib/table/bulk-changes";
import { labelOf } from "@/lib/table/bulk-operation";

export const POST = progressRoute(bulkSchema, (db, bulk, task) =>
  applyInBatches(db, bulkChanges(db, bulk, task.signal), {
    ...task,
    label: labelOf(bulk.operation, bulk.collection),
  }),
);
