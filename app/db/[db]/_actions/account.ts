"use server";
import { action } from "@/lib/api/support/action";
import { checkCredentials, replaceSession } from "@/lib/api/support/auth";
import { sessionCheck } from "@/lib/api/support/session";
import { ownPasswordSchema } from "@/lib/domain/admin/account-input";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import { editUser } from "@/lib/server/admin/users/change-users";
import { readSessionStamp } from "@/lib/server/session/account";

/** Ends the user's other sessions, and carries this one over. */
export const changeOwnPassword = action(ownPasswordSchema, async (db, { current, password }) => {
  const session = await checkCredentials({ username: db.user, password: current }).catch((error: unknown) => {
    if (!(error instanceof FailureError) || error.failure.kind !== "signed-out") throw error;
    return refuse("invalid", "That is not your current password.", { field: "current" });
  });
  await editUser(db, { user: db.user, password });
  sessionCheck.forget(db.user);
  await replaceSession({ ...session, stamp: (await readSessionStamp(db)) ?? session.stamp });
});
