import { useEffect } from "react";
import type { SessionStatus } from "@/lib/api/shell";
import type { Result } from "@/lib/domain/failure/failure";

const LONGEST_PAUSE_MS = 30_000;
const SHORTEST_PAUSE_MS = 1_000;
const ACTIVITY_EVENTS = ["pointerdown", "keydown", "wheel"];

async function askStatus(renew: boolean): Promise<Result<SessionStatus> | undefined> {
  // A dashboard that is down says nothing about the session.
  return fetch(renew ? "/api/session?renew" : "/api/session", { method: "POST" })
    .then((response) => response.json() as Promise<Result<SessionStatus>>)
    .catch(() => undefined);
}

/** Keeps the token alive for as long as the user does something in each of its lifetimes. */
export function useSessionRenewal(user: string, onEnded: () => void): void {
  useEffect(() => {
    let timer: number | undefined;
    let stopped = false;
    let active = true;
    let remainingBefore = Infinity;
    const noteActivity = (): void => void (active = true);

    async function check(): Promise<void> {
      const status = await askStatus(active);
      if (stopped) return;
      // Another tab may have signed in as someone else.
      if (status && (status.ok ? status.value.user !== user : status.failure.kind === "signed-out"))
        onEnded();
      const remaining = (status?.ok ? status.value.remainingMs : null) ?? Infinity;
      if (remaining > remainingBefore && remaining !== Infinity) active = false;
      remainingBefore = remaining;
      timer = window.setTimeout(
        check,
        Math.min(LONGEST_PAUSE_MS, Math.max(SHORTEST_PAUSE_MS, remaining / 4)),
      );
    }

    void check();
    for (const name of ACTIVITY_EVENTS)
      window.addEventListener(name, noteActivity, { capture: true, passive: true });
    return () => {
      stopped = true;
      window.clearTimeout(timer);
      for (const name of ACTIVITY_EVENTS) window.removeEventListener(name, noteActivity, { capture: true });
    };
  }, [user, onEnded]);
}
