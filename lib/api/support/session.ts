import "server-only";
import { LRUCache } from "lru-cache";
import { getToken } from "next-auth/jwt";
import { cookies } from "next/headers";
import { cache } from "react";
import { refuse } from "@/lib/domain/failure/failure";
import type { Connection } from "@/lib/server/arango/connection";
import { MAX_REPLY_BYTES } from "@/lib/server/arango/reply-size";
import { processWide } from "@/lib/server/process/process-wide";
import { connectAs, type Session } from "@/lib/server/session/session";
import { SessionCheck } from "@/lib/server/session/session-check";
import { authSecret, databaseUrls } from "./settings";

export const SESSION_COOKIE = "edgewise.session";

export const sessionCheck = processWide("session-check", () => new SessionCheck());

/** Decrypting a cookie costs as much as a request to the database, and a page sends the same one many times. */
const openedCookies = processWide(
  "opened-cookies",
  () => new LRUCache<string, Session>({ max: 1000, ttl: 60_000 }),
);

async function openCookie(cookie: string): Promise<Session | undefined> {
  const claims = await getToken({
    req: { headers: { cookie } },
    secret: authSecret(),
    cookieName: SESSION_COOKIE,
  });
  return claims?.edgewise as Session | undefined;
}

export const requireSession = cache(async (): Promise<Session> => {
  // Unlike the header, this has what an action has just set, when Next renders the page again after it.
  const cookie = (await cookies()).toString();
  const session = openedCookies.get(cookie) ?? (await openCookie(cookie));
  if (session) openedCookies.set(cookie, session, { noUpdateTTL: true });
  if (session?.version === 1 && (await sessionCheck.isValid(connectAs(databaseUrls(), session), session)))
    return session;
  return refuse("signed-out", "Your session has ended.", { advice: "Sign in again." });
});

/** The signed-in user's connection. Every action, route and page gets to the data through this. */
export async function openDatabase(database: string): Promise<Connection> {
  // The session comes first: reading it tells the build, which has no settings, not to render the page.
  const session = await requireSession();
  return connectAs(databaseUrls(), session, database).limitedTo(MAX_REPLY_BYTES);
}
