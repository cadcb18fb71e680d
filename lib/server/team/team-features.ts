import { showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { TEAM, TEAM_COLLECTIONS, type TeamCollection } from "@/lib/domain/team/team-collections";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { listCollections } from "@/lib/server/catalogue/collections";

/** Creates it and its indexes where they are missing, and says whether it is new. */
export async function createTeamCollection(
  db: Connection,
  { name, indexes, expiry }: TeamCollection,
): Promise<boolean> {
  const created = await db
    .request("POST", "/_api/collection", { body: { name } })
    .catch(undefinedOn(ERROR.duplicateName));
  const bodies = [
    ...indexes.map((fields) => ({ type: "persistent", fields })),
    ...(expiry ? [{ type: "ttl", fields: [expiry], expireAfter: 0 }] : []),
  ];
  for (const body of bodies) await db.request("POST", "/_api/index", { search: { collection: name }, body });
  return Boolean(created);
}

/** It is safe to repeat. */
export async function enableTeamFeatures(db: Connection): Promise<void> {
  for (const collection of TEAM_COLLECTIONS) await createTeamCollection(db, collection);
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
