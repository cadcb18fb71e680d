import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

/** The signed-in user's effective level, on a database or on one of its collections. */
export async function readOwnAccess(
  db: Connection,
  database: string,
  collection?: string,
): Promise<AccessLevel> {
  const path =
    apiPath`/_api/user/${db.user}/database/${database}` + (collection ? apiPath`/${collection}` : "");
  return (await db.request<{ result: AccessLevel }>("GET", path)).result;
}

export async function listOwnDatabases(db: Connection): Promise<string[]> {
  return (await db.request<{ result: string[] }>("GET", "/_api/database/user")).result.sort();
}
