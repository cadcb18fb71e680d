import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

export async function truncateCollection(db: Connection, collection: string): Promise<void> {
  await db.request("PUT", apiPath`/_api/collection/${collection}/truncate`);
}
