import { SYSTEM_DATABASE } from "@/lib/domain/admin/grants";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { readLevel } from "./read-rights";

export interface StoredUser {
  user: string;
  active: boolean;
  extra?: JsonObject;
}

export interface UserSummary {
  user: string;
  /** Kept as `extra.name`, where ArangoDB's own interface keeps it. */
  fullName: string;
  active: boolean;
  isAdministrator: boolean;
}

export async function listUsers(db: Connection): Promise<UserSummary[]> {
  const { result } = await db.request<{ result: StoredUser[] }>("GET", "/_api/user");
  const users: UserSummary[] = [];
  for (const { user, active, extra } of result) {
    const level = await readLevel(db, user, { database: SYSTEM_DATABASE });
    const fullName = typeof extra?.name === "string" ? extra.name : "";
    users.push({ user, fullName, active, isAdministrator: level === "rw" });
  }
  return users.sort((a, b) => a.user.localeCompare(b.user, "en"));
}
