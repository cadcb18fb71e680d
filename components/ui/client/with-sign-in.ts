import { BUSY, BUSY_TEXT } from "@/lib/domain/failure/busy";
import { FailureError, type Failure, type Result } from "@/lib/domain/failure/failure";

let askToSignIn: (() => Promise<boolean>) | undefined;

/** `prompt` resolves to whether the user signed in again. */
export function setSignInPrompt(prompt: typeof askToSignIn): void {
  askToSignIn = prompt;
}

/** If the session has run out, waits for a new one and repeats the call, which had not started any work. */
export async function withSignIn<Reply extends Result<unknown>>(call: () => Promise<Reply>): Promise<Reply> {
  const result = await call();
  const again = !result.ok && result.failure.kind === "signed-out" && (await askToSignIn?.());
  return again ? call() : result;
}

export const UNREACHABLE: Failure = {
  kind: "unavailable",
  message: "Edgewise is not answering.",
  advice: "Check that it is running, then try again.",
};

/** Why a request came to no result. */
export function whyUnanswered(error: unknown): Failure {
  return error instanceof Error && error.message === BUSY_TEXT ? BUSY : UNREACHABLE;
}

export function refuseUnreachable(error?: unknown): never {
  throw new FailureError(whyUnanswered(error));
}
