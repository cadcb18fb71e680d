"use server";

import { redirect } from "next/navigation";
import { ownPasswordSchema } from "@/lib/domain/admin/account-input";
import { FailureError, refuse, type Failure } from "@/lib/domain/failure/failure";
import { localAddress } from "@/lib/domain/urls/addresses";
import { editUser } from "@/lib/server/admin/users/change-users";
import { readSessionStamp } from "@/lib/server/session/account";
import { action } from "./support/action";
import { attempt } from "./support/attempt";
import { checkCredentials, replaceSession, signIn } from "./support/auth";
import { sessionCheck } from "./support/session";

/** Ends the user's other sessions, and carries this one over. */
export const changeOwnPassword = action(
  ownPasswordSchema,
  async (db, { current, password }) => {
    const session = await checkCredentials({ username: db.user, password: current }).catch(
      (error: unknown) => {
        if (!(error instanceof FailureError) || error.failure.kind !== "signed-out") throw error;
        return refuse("invalid", "That is not your current password.", { field: "current" });
      },
    );
    await editUser(db, { user: db.user, password });
    sessionCheck.forget(db.user);
    await replaceSession({ ...session, stamp: (await readSessionStamp(db)) ?? session.stamp });
  },
  [],
);

interface SignInState {
  username: string;
  failure?: Failure;
}

/** Goes on to the form's `next` address if it has one, and otherwise leaves the page as it is. */
export async function signInAction(_previous: SignInState, form: FormData): Promise<SignInState> {
  const username = String(form.get("username") ?? "");
  const result = await attempt(() => signIn({ username, password: String(form.get("password") ?? "") }));
  if (!result.ok) return { username, failure: result.failure };
  if (form.has("next")) redirect(localAddress(form.get("next")));
  return { username };
}
