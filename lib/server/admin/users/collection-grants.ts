import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { grantAt, SYSTEM_DATABASE, type Place } from "@/lib/domain/admin/grants";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import type { StoredUser } from "./list-users";
import { grantPath, readLevel, readRights } from "./read-rights";

/** The grants that are set on one collection, by user. */
export type CollectionGrants = Map<string, AccessLevel>;

const USERS_AT_A_TIME = 10;

async function forEachUser<T>(db: Connection, read: (user: string) => Promise<T>): Promise<[string, T][]> {
  const { result } = await db.request<{ result: StoredUser[] }>("GET", "/_api/user");
  const users = result.map(({ user }) => user).sort();
  const found: [string, T][] = [];
  while (users.length > 0) {
    const group = users.splice(0, USERS_AT_A_TIME);
    found.push(
      ...(await Promise.all(group.map(async (user): Promise<[string, T]> => [user, await read(user)]))),
    );
  }
  return found;
}

/** Sets a grant, or clears it. Presence has no row of its own among the rights: it follows the comments. */
export async function setGrant(
  db: Connection,
  user: string,
  place: Place,
  level?: AccessLevel,
): Promise<void> {
  await db.request(level ? "PUT" : "DELETE", grantPath(user, place), { body: level && { grant: level } });
  if (place.collection === TEAM.comments.name)
    await setGrant(db, user, { ...place, collection: TEAM.presence.name }, level).catch(
      undefinedOn(ERROR.collectionNotFound),
    );
}

export async function mayManageGrants(db: Connection): Promise<boolean> {
  return (await readOwnAccess(db, SYSTEM_DATABASE)) === "rw";
}

export async function readCollectionGrants(db: Connection, collection: string): Promise<CollectionGrants> {
  const place = { database: db.database, collection };
  const grants = await forEachUser(db, async (user) => grantAt((await readRights(db, user)).grants, place));
  return new Map(grants.flatMap(([user, grant]) => (grant ? [[user, grant.level] as const] : [])));
}

/** Whether anyone's level differs between two names. A name keeps its grants after a rename, but no list shows them. */
export async function levelsDiffer(db: Connection, first: string, second: string): Promise<boolean> {
  const levelOn = (user: string, collection: string): Promise<AccessLevel> =>
    readLevel(db, user, { database: db.database, collection });
  const answers = await forEachUser(
    db,
    async (user) => (await levelOn(user, first)) !== (await levelOn(user, second)),
  );
  return answers.some(([, differs]) => differs);
}

/** Leaves an existing collection with exactly the `wanted` grants. */
export async function setCollectionGrants(
  db: Connection,
  collection: string,
  wanted: CollectionGrants,
): Promise<void> {
  const place = { database: db.database, collection };
  // These go before any reading, as the collection is open until they are set.
  for (const [user, level] of wanted) await setGrant(db, user, place, level);
  for (const user of (await readCollectionGrants(db, collection)).keys())
    if (!wanted.has(user)) await setGrant(db, user, place);
}
