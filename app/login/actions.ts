"use server";
import { redirect } from "next/navigation";
import type { SignInState } from "@/components/shell/session/sign-in-form";
import { attempt } from "@/lib/api/support/attempt";
import { signIn } from "@/lib/api/support/auth";
import { localAddress } from "@/lib/domain/urls/addresses";

/** Goes on to the form's `next` address if it has one, and otherwise leaves the page as it is. */
export async function signInAction(_previous: SignInState, form: FormData): Promise<SignInState> {
  const username = String(form.get("username") ?? "");
  const result = await attempt(() => signIn({ username, password: String(form.get("password") ?? "") }));
  if (!result.ok) return { username, failure: result.failure };
  if (form.has("next")) redirect(localAddress(form.get("next")));
  return { username };
}
