import { decodeJwt } from "jose";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { refuse } from "@/lib/domain/failure/failure";
import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import { Connection } from "./connection";
import { send, type HttpReply } from "./transport";

export interface DatabaseToken {
  value: string;
  /** Milliseconds since 1970, or null for a token that does not expire. */
  expiresAt: number | null;
}

export interface Credentials {
  username: string;
  password: string;
}

/** ArangoDB hands out a new token only this long before the old one expires. */
const RENEWAL_WINDOW_MS = 150_000;
const RENEWAL_CHECK_MS = 5_000;

/** What a server with authentication off hands out, and accepts like anything else. */
const OPEN_SERVER_TOKEN: DatabaseToken = { value: "invalid", expiresAt: null };

export function isOpenServer(token: DatabaseToken): boolean {
  return token.value === OPEN_SERVER_TOKEN.value;
}

function sendAs(bearer: string, urls: string[], path: string, body?: object): Promise<HttpReply> {
  return send(urls, {
    method: body ? "POST" : "GET",
    database: undefined,
    path,
    search: new URLSearchParams(),
    // Always set, or arangojs would offer root with an empty password.
    headers: { authorization: bearer && `bearer ${bearer}`, "content-type": "application/json" },
    body: body && stringifyJson(body),
    signal: undefined,
  });
}

function tokenIn({ text }: HttpReply): DatabaseToken | undefined {
  const { jwt } = text.startsWith("{") ? parseJson<{ jwt?: string }>(text) : {};
  if (jwt === undefined) return undefined;
  if (jwt === OPEN_SERVER_TOKEN.value) return OPEN_SERVER_TOKEN;
  const { exp } = decodeJwt(jwt);
  return { value: jwt, expiresAt: exp === undefined ? null : exp * 1000 };
}

function unlessUnauthorized(error: unknown): undefined {
  if (isDatabaseError(error) && error.status === 401) return undefined;
  throw error;
}

export async function signIn(urls: string[], credentials: Credentials): Promise<DatabaseToken> {
  const reply = await sendAs("", urls, "/_open/auth", credentials).catch(unlessUnauthorized);
  if (reply) return tokenIn(reply) ?? refuse("unavailable", "The server does not answer as ArangoDB does.");
  // Before 3.12.6, a server with authentication off may refuse here although it lets everyone in.
  if (await sendAs("", urls, "/_api/version").catch(unlessUnauthorized)) return OPEN_SERVER_TOKEN;
  return refuse("signed-out", "Wrong username or password.");
}

/** The same token while it is too early to renew it. */
export async function renewIfDue(urls: string[], token: DatabaseToken): Promise<DatabaseToken> {
  if (token.expiresAt === null || token.expiresAt - Date.now() > RENEWAL_WINDOW_MS) return token;
  return tokenIn(await sendAs(token.value, urls, "/_open/auth/renew", {})) ?? token;
}

/** A token source for one piece of work, which renews its own copy if the work outlasts the token. */
export function selfRenewing(urls: string[], first: DatabaseToken): () => Promise<string> {
  let token = first;
  let checkedAt = Date.now();
  return async () => {
    if (Date.now() - checkedAt > RENEWAL_CHECK_MS) {
      checkedAt = Date.now();
      // The token still works, and there is time for more tries.
      token = await renewIfDue(urls, token).catch(() => token);
    }
    return token.value;
  };
}

/** For commands, which hold the password and may run for longer than a token lives. */
export async function connect(
  urls: string[],
  credentials: Credentials,
  database: string,
): Promise<Connection> {
  let token = await signIn(urls, credentials);
  let receivedAt = Date.now();
  const current = async (): Promise<string> => {
    if (token.expiresAt !== null && Date.now() > (receivedAt + token.expiresAt) / 2) {
      receivedAt = Date.now();
      token = await signIn(urls, credentials);
    }
    return token.value;
  };
  return new Connection({ urls, database, user: credentials.username, token: current });
}
