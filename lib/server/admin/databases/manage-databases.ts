import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import { matchingPreset } from "@/lib/domain/admin/presets";
import { isTeamCollection, showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import { refuse } from "@/lib/domain/failure/failure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { log } from "@/lib/server/telemetry/log";
import { applyPreset } from "../users/change-rights";
import { listUsers } from "../users/list-users";
import { readRights } from "../users/read-rights";

export interface DatabaseSummary {
  name: string;
  collections: number;
  teamFeatures: boolean;
}

/** For what the database would let others read, but Edgewise shows only to administrators. */
export async function requireAdministrator(db: Connection): Promise<void> {
  if ((await readOwnAccess(db, SYSTEM_DATABASE)) !== "rw")
    refuse("forbidden", "This is for the server's administrators.");
}

/** The listing of one's own rights names every database and collection, in one request. */
export async function listDatabases(db: Connection): Promise<DatabaseSummary[]> {
  await requireAdministrator(db);
  return (await readRights(db, db.user)).databases.map(({ name, collections }) => ({
    name,
    collections: collections.filter((collection) => !isTeamCollection(collection)).length,
    teamFeatures: collections.some(showsTeamFeatures),
  }));
}

export async function dropDatabase(db: Connection, name: string): Promise<void> {
  await db.use(SYSTEM_DATABASE).request("DELETE", apiPath`/_api/database/${name}`);
  log.info({ by: db.user, database: name }, "database dropped");
}

/** Also brings each editor's grants in line, as their wildcard would open the team's settings to them. */
export async function turnOnTeamFeatures(db: Connection, database: string): Promise<void> {
  const editors: string[] = [];
  for (const { user } of await listUsers(db)) {
    const { grants, databases } = await readRights(db, user);
    const contents = databases.find(({ name }) => name === database);
    if (contents && matchingPreset(grants, contents) === "editor") editors.push(user);
  }
  await enableTeamFeatures(db.use(database));
  for (const user of editors) await applyPreset(db, { user, database, role: "editor" });
}
