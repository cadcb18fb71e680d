import { randomBytes } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { grantAt, LEVELS, SYSTEM_DATABASE, WILDCARD, type Grant } from "@/lib/domain/admin/grants";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";
import { setGrant } from "@/lib/server/admin/users/collection-grants";
import { readRights } from "@/lib/server/admin/users/read-rights";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { withoutSessionStamp, withSessionsEnded } from "@/lib/server/session/account";
import { leavingOut } from "./leaving-out";

const userSchema = z.object({
  user: z.string().min(1),
  active: z.boolean(),
  extra: jsonObjectSchema,
  grants: z.array(
    z.object({ database: z.string(), collection: z.string().optional(), level: z.enum(LEVELS) }),
  ),
});

/** No route gives out a password or its hash, so there is none here. */
export const accountsSchema = z.object({
  users: z.array(userSchema),
  /** What there was to grant. Grants on anything newer outlast a restore. */
  databases: z.array(z.object({ name: z.string(), collections: z.array(z.string()) })),
});

export type Accounts = z.output<typeof accountsSchema>;
type User = z.output<typeof userSchema>;

export interface UserChange {
  wanted: User;
  existing: User | undefined;
}

export async function readAccounts(db: Connection): Promise<Accounts> {
  const system = db.use(SYSTEM_DATABASE);
  const { result } = await system.request<{ result: Omit<User, "grants">[] }>("GET", "/_api/user");
  const accounts: Accounts = { users: [], databases: [] };
  for (const { user, active, extra } of result) {
    const { grants, databases } = await readRights(system, user);
    accounts.users.push({ user, active, extra: extra ?? {}, grants });
    accounts.databases = databases;
  }
  return accounts;
}

function isCovered({ databases }: Accounts, { database, collection = WILDCARD }: Grant): boolean {
  const collections = databases.find(({ name }) => name === database)?.collections;
  return (
    database === WILDCARD || (collections !== undefined && [WILDCARD, ...collections].includes(collection))
  );
}

function isSameUser(a: User, b: User): boolean {
  const isInBoth = (grant: Grant): boolean => grantAt(b.grants, grant)?.level === grant.level;
  const details = ({ active, extra, grants }: User): unknown => [
    active,
    withoutSessionStamp(extra),
    grants.length,
  ];
  return isDeepStrictEqual(details(a), details(b)) && a.grants.every(isInBoth);
}

/** The users that differ from the backup's. */
export function planUsers(dumped: Accounts, live: Accounts): UserChange[] {
  return dumped.users.flatMap((user) => {
    const existing = live.users.find((each) => each.user === user.user);
    const newer = existing?.grants.filter((grant) => !isCovered(dumped, grant)) ?? [];
    const wanted = { ...user, grants: [...user.grants, ...newer] };
    return existing && isSameUser(existing, wanted) ? [] : { wanted, existing };
  });
}

/** Collections go first, so that access to a database never opens one that is meant to be closed. */
export async function putGrants(
  db: Connection,
  user: string,
  grants: Grant[],
  leftOut: string[],
): Promise<void> {
  const rank = ({ collection }: Grant): number =>
    collection === undefined ? 2 : Number(collection === WILDCARD);
  for (const { level, ...place } of grants.toSorted((a, b) => rank(a) - rank(b))) {
    const what = `The grant of ${user} on ${[place.database, place.collection].filter(Boolean).join("/")}`;
    await setGrant(db, user, place, level).catch(leavingOut(leftOut, what));
  }
}

/** A user who exists keeps their password. A new one gets one that nobody knows. */
export async function restoreUser(
  db: Connection,
  { wanted, existing }: UserChange,
  leftOut: string[],
): Promise<void> {
  const { user, active, grants } = wanted;
  const extra = withSessionsEnded(wanted.extra);
  if (existing) await db.request("PATCH", apiPath`/_api/user/${user}`, { body: { active, extra } });
  else
    await db.request("POST", "/_api/user", {
      body: { user, active, extra, passwd: randomBytes(32).toString("hex") },
    });
  // Clearing a database's grant also clears those on its collections, so it comes before they are put.
  for (const grant of existing?.grants ?? []) if (!grantAt(grants, grant)) await setGrant(db, user, grant);
  await putGrants(db, user, grants, leftOut);
}
