import { LRUCache } from "lru-cache";
import type { Connection } from "@/lib/server/arango/connection";
import { readSessionStamp } from "./account";
import type { Session } from "./session";

/** An ended session is noticed within this time, by every dashboard that serves the database. */
const RECHECK_MS = 20_000;

/** Asks the database now and then whether sessions still stand, rather than on every request. */
export class SessionCheck {
  /** The users of the sessions that were confirmed lately. */
  private readonly confirmed = new LRUCache<string, string>({ max: 10_000, ttl: RECHECK_MS });

  async isValid(db: Connection, { user, token, stamp }: Session): Promise<boolean> {
    if ((token.expiresAt ?? Infinity) <= Date.now()) return false;
    const key = `${stamp} ${token.value}`;
    if (this.confirmed.has(key)) return true;
    if ((await readSessionStamp(db)) !== stamp) return false;
    this.confirmed.set(key, user);
    return true;
  }

  /** Makes this dashboard notice at once what it has just done to a user. */
  forget(user: string): void {
    for (const [key, owner] of [...this.confirmed]) if (owner === user) this.confirmed.delete(key);
  }
}
