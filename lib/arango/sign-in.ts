import { decodeJwt } from "jose";
import { refuse } from "@/lib/failure/failure";
import { Connection } from "./connection";
import { isDatabaseError } from "./errors";
import { parseJson, stringifyJson } from "./exact-json";
import { send } from "./transport";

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
export const RENEWAL_WINDOW_MS = 150_000;

async function requestToken(
  urls: string[],
  path: string,
  body: object,
  bearer = "",
): Promise<DatabaseToken | undefined> {
  const { text } = await send(urls, {
    method: "POST",
    database: undefined,
    path,
    search: new URLSearchParams(),
    // Always set, or arangojs would offer root with an empty password.
    headers: { authorization: bearer && `bearer ${bearer}`, "content-type": "application/json" },
    body: stringifyJson(body),
    signal: undefined,
  });
  const { jwt } = parseJson<{ jwt?: string }>(text);
  if (jwt === undefined) return undefined;
  // With authentication off, the server answers with a word in place of a token.
  const expiry = jwt.includes(".") ? decodeJwt(jwt).exp : undefined;
  return { value: jwt, expiresAt: expiry === undefined ? null : expiry * 1000 };
}

export async function signIn(urls: string[], credentials: Credentials): Promise<DatabaseToken> {
  const token = await requestToken(urls, "/_open/auth", credentials).catch((error: unknown) => {
    if (isDatabaseError(error) && error.status === 401) refuse("signed-out", "Wrong username or password.");
    throw error;
  });
  return token ?? refuse("unavailable", "The server at this address does not answer as ArangoDB does.");
}

/** The same token while it is too early to renew it. */
export async function renewIfDue(urls: string[], token: DatabaseToken): Promise<DatabaseToken> {
  if (token.expiresAt === null || token.expiresAt - Date.now() > RENEWAL_WINDOW_MS) return token;
  return (await requestToken(urls, "/_open/auth/renew", {}, token.value)) ?? token;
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
