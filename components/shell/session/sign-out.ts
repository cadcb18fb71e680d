import { toastFailure } from "@/components/ui";
import { forgetUnsaved, refuseUnreachable } from "@/components/ui/client";
import { unwrap, type Result } from "@/lib/domain/failure/failure";

/** Loads the next page afresh, so that nothing of this user's stays in memory. */
export function signOut(): void {
  fetch("/api/session", { method: "DELETE" })
    .then((response) => response.json() as Promise<Result<unknown>>)
    .then(unwrap, refuseUnreachable)
    .then(forgetUnsaved)
    .then(() => window.location.replace(new URL("/login", window.location.origin)), toastFailure);
}
