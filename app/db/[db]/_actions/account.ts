"use server";
import { action } from "@/app/_server/action";
import { checkCredentials, replaceSession } from "@/app/_server/auth";
import { sessionCheck } from "@/app/_server/session";
import { FailureError, refuse } from "@/lib/failure/failure";
import { readSessionStamp } from "@/lib/session/account";
import { ownPasswordSchema } from "@/lib/users/account-input";
import { editUser } from "@/lib/users/change-users";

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
