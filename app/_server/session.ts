import "server-only";
import { getToken } from "next-auth/jwt";
import { headers } from "next/headers";
import { cache } from "react";
import { Connection } from "@/lib/arango/connection";
import type { DatabaseToken } from "@/lib/arango/sign-in";
import { refuse } from "@/lib/failure/failure";
import { authSecret, databaseUrls } from "./settings";

/** What the encrypted cookie holds. */
export interface Session {
  version: 1;
  user: string;
  token: DatabaseToken;
  /** A database that this user could open when signing in. */
  homeDatabase: string;
}

export const SESSION_COOKIE = "edgewise.session";

export const findSession = cache(async (): Promise<Session | undefined> => {
  const cookie = (await headers()).get("cookie") ?? "";
  const claims = await getToken({
    req: { headers: { cookie } },
    secret: authSecret(),
    cookieName: SESSION_COOKIE,
  });
  const session = claims?.edgewise as Session | undefined;
  return session?.version === 1 && (session.token.expiresAt ?? Infinity) > Date.now() ? session : undefined;
});

export function connectAs({ user, token }: Pick<Session, "user" | "token">, database: string): Connection {
  return new Connection({ urls: databaseUrls(), database, user, token: () => token.value });
}

/** The signed-in user's connection. Every action, route and page gets to the data through this. */
export async function openDatabase(database: string): Promise<Connection> {
  const session =
    (await findSession()) ?? refuse("signed-out", "Your session has ended.", { advice: "Sign in again." });
  return connectAs(session, database);
}
