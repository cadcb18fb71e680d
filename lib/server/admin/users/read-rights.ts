import { SYSTEM_DATABASE, WILDCARD, type Grant, type Place } from "@/lib/domain/admin/grants";
import type { DatabaseContents } from "@/lib/domain/admin/presets";
import { isTransient } from "@/lib/domain/catalogue/collections";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

export interface Rights {
  /** Every database on the server, `_system` last. */
  databases: DatabaseContents[];
  grants: Grant[];
}

type Configured = AccessLevel | "undefined";
type FullListing = Record<string, { permission: Configured; collections?: Record<string, Configured> }>;

export function grantPath(user: string, { database, collection }: Place): string {
  const path = apiPath`/_api/user/${user}/database/${database}`;
  return collection === undefined ? path : path + apiPath`/${collection}`;
}

function parseRights(listing: FullListing): Rights {
  const rights: Rights = { databases: [], grants: [] };
  for (const [database, { permission, collections = {} }] of Object.entries(listing)) {
    // The server reports a wildcard that was never set as "none", which has the same effect.
    if (permission !== "undefined" && (database !== WILDCARD || permission !== "none"))
      rights.grants.push({ database, level: permission });
    if (database === WILDCARD) continue;
    const entries = Object.entries(collections).filter(
      ([name]) => !name.startsWith("_") && !isTransient(name),
    );
    for (const [collection, level] of entries)
      if (level !== "undefined") rights.grants.push({ database, collection, level });
    const names = entries.map(([name]) => name).filter((name) => name !== WILDCARD);
    rights.databases.push({ name: database, collections: names.sort((a, b) => a.localeCompare(b, "en")) });
  }
  const isSystem = ({ name }: DatabaseContents): number => Number(name === SYSTEM_DATABASE);
  rights.databases.sort((a, b) => isSystem(a) - isSystem(b) || a.name.localeCompare(b.name, "en"));
  return rights;
}

export async function readLevel(db: Connection, user: string, place: Place): Promise<AccessLevel> {
  return (await db.request<{ result: AccessLevel }>("GET", grantPath(user, place))).result;
}

export async function readRights(db: Connection, user: string): Promise<Rights> {
  const everything = { database: WILDCARD, collection: WILDCARD };
  const [{ result }, everywhere] = await Promise.all([
    db.request<{ result: FullListing }>("GET", apiPath`/_api/user/${user}/database`, {
      search: { full: true },
    }),
    readLevel(db, user, everything),
  ]);
  const rights = parseRights(result);
  // The listing leaves out the grant on all collections of all databases. It shows only where it adds something.
  const explained = ["none", result[WILDCARD]?.permission, result[SYSTEM_DATABASE]?.permission];
  if (!explained.includes(everywhere)) rights.grants.push({ ...everything, level: everywhere });
  return rights;
}
