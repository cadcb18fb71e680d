import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import type { Connection } from "@/lib/server/arango/connection";

/** Tried only if the database cannot be opened, as creating one needs rights that using one does not. */
export async function createDatabaseIfMissing(db: Connection): Promise<void> {
  if (
    await db
      .request("GET", "/_api/database/current")
      .catch(undefinedOn(ERROR.databaseNotFound, ERROR.forbidden))
  )
    return;
  await db
    .use("_system")
    .request("POST", "/_api/database", { body: { name: db.database } })
    .catch(undefinedOn(ERROR.duplicateName));
}
