import { createHash } from "node:crypto";
import { z } from "zod";
import { splitId } from "@/lib/domain/changes/document";
import { ERROR, isDatabaseError, undefinedOn } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { TEAM_FORMAT } from "@/lib/domain/team/format";
import { TEAM } from "@/lib/domain/team/team-collections";
import {
  mayManageGrants,
  readCollectionGrants,
  setCollectionGrants,
} from "@/lib/server/admin/users/collection-grants";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { listCollections } from "@/lib/server/catalogue/collections";
import { createTeamCollection } from "@/lib/server/team/team-features";
import { undefinedIfClosed } from "./read-marks";

/** A tab that vanishes without a word is shown for this long. Its entry is renewed when half of that has passed. */
const STAY_MS = 20_000;
/** After this, the collection's TTL index removes the record. */
const KEEP_SECONDS = 600;

/** One browser tab with one document open. */
export const visitSchema = z.object({ id: z.string().max(600), tab: z.string().regex(/^t\d{1,20}$/) });
type Visit = z.output<typeof visitSchema>;

const recordSchema = z.object({
  format: z.literal(TEAM_FORMAT),
  tabs: z.record(z.string(), z.object({ user: z.string(), until: z.number() })),
});

/**
 * Everyone reads the records, so they do not name their documents. The key is salted with the collection's unique
 * id, which the server tells only to those who may read that collection.
 */
async function keyFor(db: Connection, id: string): Promise<string | undefined> {
  const collection = await db
    .request<{ globallyUniqueId: string }>("GET", apiPath`/_api/collection/${splitId(id).collection}`)
    .catch(undefinedIfClosed);
  if (!collection?.globallyUniqueId) return undefined;
  return createHash("sha256").update(`${collection.globallyUniqueId}\n${id}`).digest("hex");
}

/** Merges `tabs` into the record, where null removes one. A clash is left for the next poll. */
async function writeTabs(db: Connection, _key: string, tabs: JsonObject): Promise<void> {
  if ((await readOwnAccess(db, db.database, TEAM.presence.name)) !== "rw") return;
  await db
    .request("POST", apiPath`/_api/document/${TEAM.presence.name}`, {
      search: { overwriteMode: "update", keepNull: false, mergeObjects: true },
      body: { _key, format: TEAM_FORMAT, tabs, expiresAt: Math.round(Date.now() / 1000) + KEEP_SECONDS },
    })
    .catch(undefinedOn(ERROR.conflict, ERROR.uniqueViolation, ERROR.diskFull))
    .catch(undefinedIfClosed);
}

async function readTabs(db: Connection, key: string): Promise<[string, { user: string; until: number }][]> {
  const stored = await db
    .request("GET", apiPath`/_api/document/${TEAM.presence.name}/${key}`)
    .catch(undefinedOn(ERROR.documentNotFound));
  return Object.entries(recordSchema.safeParse(stored).data?.tabs ?? {});
}

/** Notes a visit, and gives the other users who have the document open; null where the collection for that is missing. */
export async function visit(db: Connection, { id, tab }: Visit): Promise<string[] | null> {
  const key = await keyFor(db, id);
  if (!key) return [];
  try {
    const tabs = await readTabs(db, key);
    const now = Date.now();
    if (!tabs.some(([name, { until }]) => name === tab && until > now + STAY_MS / 2)) {
      const gone = tabs.filter(([, { until }]) => until <= now).map(([name]) => [name, null]);
      await writeTabs(db, key, {
        ...Object.fromEntries(gone),
        [tab]: { user: db.user, until: now + STAY_MS },
      });
    }
    const others = tabs.filter(([, { user, until }]) => user !== db.user && until > now);
    return [...new Set(others.map(([, { user }]) => user))].sort();
  } catch (error) {
    return isDatabaseError(error, ERROR.collectionNotFound) ? null : (undefinedIfClosed(error) ?? []);
  }
}

export async function leave(db: Connection, { id, tab }: Visit): Promise<void> {
  const key = await keyFor(db, id);
  const tabs = key ? await readTabs(db, key).catch(undefinedIfClosed) : undefined;
  if (key && tabs?.some(([name, { user }]) => name === tab && user === db.user))
    await writeTabs(db, key, { [tab]: null });
}

/** For team features that an earlier version turned on, or a restore brought. Whoever may comment may be seen. */
export async function addPresence(db: Connection): Promise<void> {
  if (!(await mayManageGrants(db))) refuse("forbidden", "This needs the right to manage users.");
  if (!(await listCollections(db)).some(({ name }) => name === TEAM.comments.name)) return;
  const grants = await readCollectionGrants(db, TEAM.comments.name);
  if (await createTeamCollection(db, TEAM.presence))
    await setCollectionGrants(db, TEAM.presence.name, grants);
}
