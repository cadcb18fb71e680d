import type { Connection } from "@/lib/arango/connection";
import { readSessionStamp } from "./account";
import type { Session } from "./session";

/** An ended session is noticed within this time, by every dashboard that serves the database. */
const RECHECK_MS = 20_000;

/** Asks the database now and then whether sessions still stand, rather than on every request. */
export class SessionCheck {
  /** By token, oldest first. */
  private readonly confirmed = new Map<string, { user: string; at: number }>();

  async stands(db: Connection, { user, token, stamp }: Session): Promise<boolean> {
    const now = Date.now();
    if ((token.expiresAt ?? Infinity) <= now) return false;
    for (const [key, { at }] of this.confirmed) {
      if (now - at < RECHECK_MS) break;
      this.confirmed.delete(key);
    }
    const key = `${stamp} ${token.value}`;
    if (this.confirmed.has(key)) return true;
    if ((await readSessionStamp(db)) !== stamp) return false;
    this.confirmed.set(key, { user, at: now });
    return true;
  }

  /** Makes this dashboard notice at once what it has just done to a user. */
  forget(user: string): void {
    for (const [key, entry] of this.confirmed) if (entry.user === user) this.confirmed.delete(key);
  }
}
