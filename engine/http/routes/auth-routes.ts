import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import { bearerToken } from "../admit";
import type { Call } from "../call";
import type { Reply, Route } from "../route";

const RENEWAL_WINDOW_SECONDS = 150;

export const AUTH_ROUTES: Route[] = [
  { method: "POST", path: "/_open/auth", access: "anyone", handle: signIn },
  { method: "POST", path: "/_open/auth/renew", access: "anyone", handle: renew },
];

async function signIn(call: Call): Promise<Reply> {
  const { catalogue, tokens } = call.services;
  const { username, password } = call.object();
  if (typeof username !== "string" || typeof password !== "string") {
    throw new EngineError(ERRORS.httpBadParameter, "expecting the strings 'username' and 'password'");
  }
  if (!(await catalogue.users.authenticate(username, password)))
    throw new EngineError(ERRORS.unauthorized, "Wrong credentials");
  return { status: 200, body: { jwt: await tokens.issue(username) } };
}

async function renew(call: Call): Promise<Reply> {
  const { catalogue, tokens } = call.services;
  const claims = await tokens.verify(bearerToken(call) ?? "");
  if (!claims || !catalogue.users.find(claims.userName)) throw new EngineError(ERRORS.userNotFound);
  const isDue = claims.expires - Date.now() / 1000 <= RENEWAL_WINDOW_SECONDS;
  return { status: 200, body: isDue ? { jwt: await tokens.issue(claims.userName) } : {} };
}
