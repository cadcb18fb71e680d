import { omit } from "@/lib/domain/changes/document";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";

// ArangoDB's tokens outlive a change of password. So a user's `extra` carries a random stamp, each session
// remembers the one it began under, and a new stamp ends them all.
const STAMP_ATTRIBUTE = "edgewiseSessions";

/** `extra` with a new stamp. Saving it ends every session of that user. */
export function withSessionsEnded(extra: JsonObject): JsonObject {
  return { ...extra, [STAMP_ATTRIBUTE]: { version: 1, stamp: crypto.randomUUID() } };
}

export function withoutSessionStamp(extra: JsonObject): JsonObject {
  return omit(extra, [STAMP_ATTRIBUTE]);
}

/** The signed-in user's current stamp, or undefined once they are deactivated or deleted. */
export async function readSessionStamp(db: Connection): Promise<string | undefined> {
  try {
    const { active, extra } = await db.request<{ active: boolean; extra?: JsonObject }>(
      "GET",
      apiPath`/_api/user/${db.user}`,
    );
    const entry = extra?.[STAMP_ATTRIBUTE];
    return active ? String(isJsonObject(entry) ? entry.stamp : "") : undefined;
  } catch (error) {
    // This route needs no access to any database, so here a 401 does mean that the token is dead.
    if (isDatabaseError(error) && [401, 404].includes(error.status)) return undefined;
    throw error;
  }
}

/** The databases open to this user, `_system` last. Unlike the database routes, this needs none to begin with. */
export async function findOpenDatabases(db: Connection): Promise<string[]> {
  const { result } = await db.request<{ result: Record<string, AccessLevel> }>(
    "GET",
    apiPath`/_api/user/${db.user}/database`,
  );
  const open = Object.keys(result).filter((name) => result[name] === "ro" || result[name] === "rw");
  return open.sort((a, b) => Number(a === "_system") - Number(b === "_system") || a.localeCompare(b));
}
