import { route } from "@/app/_server/route";
import { gatherChanges } from "@/lib/documents/gather-changes";
import { bulkChanges, bulkSchema } from "@/lib/table/bulk-changes";

export const POST = route(bulkSchema, (db, bulk, signal) => gatherChanges(bulkChanges(db, bulk, signal)));
