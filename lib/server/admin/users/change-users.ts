import type { NewUser, UserEdit } from "@/lib/domain/admin/account-input";
import { ERROR, isDatabaseError } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { withSessionsEnded } from "@/lib/server/session/account";
import { log } from "@/lib/server/telemetry/log";
import type { StoredUser } from "./list-users";
import { refuseLockOut } from "./lock-out";

export async function createUser(db: Connection, { user, fullName, password }: NewUser): Promise<void> {
  // A stamp from the start, or the sessions of a deleted user with this name would stand again.
  const extra = withSessionsEnded({ name: fullName });
  await db
    .request("POST", "/_api/user", { body: { user, passwd: password, extra } })
    .catch((error: unknown) => {
      if (!isDatabaseError(error, ERROR.duplicateUser)) throw error;
      refuse("conflict", `There is a user “${user}” already.`, { field: "user" });
    });
  log.info({ by: db.user, user }, "user created");
}

/** A new password, or deactivation, ends all of the user's sessions. */
export async function editUser(
  db: Connection,
  { user, fullName, active, password }: UserEdit,
): Promise<void> {
  if (active === false) await refuseLockOut(db, user);
  const path = apiPath`/_api/user/${user}`;
  // A PATCH replaces `extra` whole, and other tools keep their own things in it.
  const stored = await db.request<StoredUser>("GET", path);
  const kept = { ...stored.extra, ...(fullName !== undefined && { name: fullName }) };
  const extra = password !== undefined || active === false ? withSessionsEnded(kept) : kept;
  await db.request("PATCH", path, { body: { passwd: password, active, extra } });
  log.info({ by: db.user, user, active, newPassword: password !== undefined }, "user changed");
}

export async function deleteUser(db: Connection, user: string): Promise<void> {
  await refuseLockOut(db, user);
  await db.request("DELETE", apiPath`/_api/user/${user}`);
  log.info({ by: db.user, user }, "user deleted");
}
