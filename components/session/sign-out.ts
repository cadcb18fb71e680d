import { refuseUnreachable } from "@/components/data/with-sign-in";
import { toastFailure } from "@/components/ui/toast";

/** Loads the next page afresh, so that nothing of this user's stays in memory. */
export function signOut(): void {
  fetch("/api/session", { method: "DELETE" })
    .then(() => window.location.replace(new URL("/login", window.location.origin)), refuseUnreachable)
    .catch(toastFailure);
}
