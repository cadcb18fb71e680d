"use server";
import { redirect } from "next/navigation";
import { attempt } from "@/app/_server/attempt";
import { signIn } from "@/app/_server/auth";
import type { SignInState } from "@/components/session/sign-in-form";
import { localAddress } from "@/lib/session/addresses";

/** Goes on to the form's `next` address if it has one, and otherwise leaves the page as it is. */
export async function signInAction(_previous: SignInState, form: FormData): Promise<SignInState> {
  const username = String(form.get("username") ?? "");
  const result = await attempt(() => signIn({ username, password: String(form.get("password") ?? "") }));
  if (!result.ok) return { username, failure: result.failure };
  if (form.has("next")) redirect(localAddress(form.get("next")));
  return { username };
}
