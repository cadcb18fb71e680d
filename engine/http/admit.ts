import { SYSTEM_DATABASE } from "@/engine/catalogue/names";
import { Session } from "@/engine/catalogue/session";
import { EngineError, unsupported } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Call } from "./call";
import type { Access } from "./route";

/** Checks who is calling and whether they may, before the body is read. */
export async function admit(call: Call, databaseName: string, access: Access): Promise<Session> {
  const { catalogue } = call.services;
  const userName = await identify(call);
  if (userName === undefined) throw notAuthorized();
  const system = new Session(catalogue, catalogue.database(SYSTEM_DATABASE), userName);
  // So that a user may read their own rights without knowing a database that they can open.
  const needsDatabase = !call.path.startsWith("/_api/user/") || !catalogue.databases.has(databaseName);
  if (needsDatabase && system.levelOfDatabase(databaseName) === "none") throw notAuthorized();
  const session = new Session(catalogue, catalogue.database(databaseName), userName);
  const isOwn = access === "own-user" && call.param("user") === userName;
  if (access !== "database" && !isOwn && !session.isServerAdministrator) {
    throw new EngineError(
      ERRORS.forbidden,
      "forbidden: this needs administrate access to the _system database",
    );
  }
  if (/^(true|store)$/.test(call.header("x-arango-async") ?? "")) throw unsupported("Asynchronous execution");
  return session;
}

export function bearerToken(call: Call): string | undefined {
  return /^bearer +(\S+)$/i.exec(call.header("authorization") ?? "")?.[1];
}

async function identify(call: Call): Promise<string | undefined> {
  const { catalogue, tokens } = call.services;
  const token = bearerToken(call);
  if (token) {
    // As in ArangoDB, a token outlives its user's deactivation, but not their removal.
    const claims = await tokens.verify(token);
    return claims && catalogue.users.find(claims.userName)?.name;
  }
  const encoded = /^basic +(\S+)$/i.exec(call.header("authorization") ?? "")?.[1] ?? "";
  const [, name, password] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, "base64").toString()) ?? [];
  return name && (await catalogue.users.authenticate(name, password!)) ? name : undefined;
}

function notAuthorized(): EngineError {
  return new EngineError({ ...ERRORS.forbidden, status: 401 }, "not authorized to execute this request");
}
