import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { recordModelChange } from "./record-model-change";

export async function truncateCollection(db: Connection, collection: string): Promise<void> {
  await db.request("PUT", apiPath`/_api/collection/${collection}/truncate`);
}

/** As a user asks for it: with an entry in the history. */
export async function truncateRecorded(db: Connection, collection: string): Promise<void> {
  const counts = { deleted: await countDocuments(db, collection) };
  const change = {
    label: `Truncated ${collection}`,
    collections: [collection],
    destroyed: [collection],
    counts,
  };
  await recordModelChange(db, change, () => truncateCollection(db, collection));
}
