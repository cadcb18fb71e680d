import { showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { TEAM, TEAM_COLLECTIONS } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { listCollections } from "@/lib/server/catalogue/collections";

/** Creates whichever team collections and indexes are missing, so it is safe to repeat. */
export async function enableTeamFeatures(db: Connection): Promise<void> {
  for (const { name, indexes } of TEAM_COLLECTIONS) {
    await db.request("POST", "/_api/collection", { body: { name } }).catch(undefinedOn(ERROR.duplicateName));
    for (const fields of indexes) {
      await db.request("POST", "/_api/index", {
        search: { collection: name },
        body: { type: "persistent", fields },
      });
    }
  }
}

/** True also for a user who may not read the team collections, which the server leaves out of its list. */
export async function hasTeamFeatures(db: Connection): Promise<boolean> {
  if ((await listCollections(db)).some(({ name }) => showsTeamFeatures(name))) return true;
  try {
    await db.request("GET", apiPath`/_api/collection/${TEAM.history.name}`);
    return true;
  } catch (error) {
    if (isDatabaseError(error) && [403, 404].includes(error.status)) return error.status === 403;
    throw error;
  }
}

/** Why this user cannot share items with the team, or false if they can. */
export async function sharingDisabledReason(db: Connection): Promise<string | false> {
  if (!(await hasTeamFeatures(db))) return `Team features are off in ${db.database}.`;
  const access = await readOwnAccess(db, db.database, TEAM.shared.name);
  return access !== "rw" && `This needs the right to write ${TEAM.shared.name}.`;
}
