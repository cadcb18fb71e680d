import { route } from "@/lib/api/support/route";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import { bulkChanges, bulkSchema } from "@/lib/server/table/bulk-changes";

export const POST = route(bulkSchema, (db, bulk, signal) => gatherChanges(bulkChanges(db, bulk, signal)));
