import { z } from "zod";
import {
  LEVELS,
  makesAdministrator,
  withChanges,
  type Grant,
  type GrantChange,
} from "@/lib/domain/admin/grants";
import { planPreset } from "@/lib/domain/admin/presets";
import { showsTeamFeatures } from "@/lib/domain/catalogue/collections";
import { edgeCollectionsOf, vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { refuse } from "@/lib/domain/failure/failure";
import { ROLES } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { log } from "@/lib/server/telemetry/log";
import { setGrant } from "./collection-grants";
import { refuseLockOut } from "./lock-out";
import { readRights } from "./read-rights";

export const grantChangeSchema = z.object({
  user: z.string(),
  database: z.string(),
  collection: z.string().optional(),
  level: z.enum(LEVELS).optional(),
});

export const presetSchema = z.object({
  user: z.string(),
  database: z.string(),
  graph: z.string().optional(),
  role: z.enum(ROLES),
});

export type PresetRequest = z.output<typeof presetSchema>;

async function applyChanges(
  db: Connection,
  user: string,
  grants: Grant[],
  changes: GrantChange[],
): Promise<void> {
  if (makesAdministrator(grants) && !makesAdministrator(withChanges(grants, changes)))
    await refuseLockOut(db, user);
  for (const { level, ...place } of changes) {
    await setGrant(db, user, place, level);
    log.info({ by: db.user, user, ...place, grant: level ?? "cleared" }, "grant changed");
  }
}

export async function changeGrant(
  db: Connection,
  { user, ...change }: z.output<typeof grantChangeSchema>,
): Promise<void> {
  const { grants } = await readRights(db, user);
  // Clearing a database's grant also clears those on its collections, so they are put back.
  const clearsDatabase = change.collection === undefined && !change.level;
  const within = grants.filter(({ database, collection }) => database === change.database && collection);
  await applyChanges(db, user, grants, [change, ...(clearsDatabase ? within : [])]);
}

export async function applyPreset(
  db: Connection,
  { user, database, graph, role }: PresetRequest,
): Promise<void> {
  const { grants, databases } = await readRights(db, user);
  const contents =
    databases.find(({ name }) => name === database) ??
    refuse("not-found", `There is no database “${database}”.`);
  if (role === "contributor" && !contents.collections.some(showsTeamFeatures)) {
    refuse("invalid", `A contributor makes proposals, and ${database} has team features off.`, {
      advice: "Turn them on first.",
    });
  }
  const found = graph === undefined ? undefined : await readGraph(db.use(database), graph);
  const only = found && [...vertexCollectionsOf(found), ...edgeCollectionsOf(found)];
  await applyChanges(db, user, grants, planPreset(grants, contents, role, only));
}
