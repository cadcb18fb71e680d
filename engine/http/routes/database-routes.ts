import { z } from "zod";
import { WILDCARD } from "@/engine/catalogue/grants";
import { checkDatabaseName, SYSTEM_DATABASE } from "@/engine/catalogue/names";
import { parseInput } from "@/engine/core/parse-input";
import { hashPassword } from "@/engine/catalogue/passwords";
import type { Session } from "@/engine/catalogue/session";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";
import { accountSchema } from "./user-routes";

const usersSchema = z.array(
  accountSchema.extend({ username: z.string().optional(), user: z.string().optional() }),
);

export const DATABASE_ROUTES: Route[] = [
  route("GET", "/_api/database/current", "database", (_, { database: { id, name } }) =>
    ok({ result: { id: String(id), name, isSystem: name === SYSTEM_DATABASE, path: "none" } }),
  ),
  route("GET", "/_api/database/user", "database", (_, session) =>
    ok({ result: databaseNames(session).filter((name) => session.levelOfDatabase(name) !== "none") }),
  ),
  route("GET", "/_api/database", "database", (_, session) => {
    requireSystemDatabase(session);
    return ok({ result: databaseNames(session) });
  }),
  route("POST", "/_api/database", "administrator", createDatabase),
  route("DELETE", "/_api/database/:name", "administrator", dropDatabase),
];

async function createDatabase(call: Call, session: Session): Promise<Reply> {
  requireSystemDatabase(session);
  const body = call.object();
  const database = checkDatabaseName(body.name);
  const accounts = await Promise.all(
    parseInput(usersSchema, body.users ?? [], ERRORS.httpBadParameter).map(async (account) => ({
      name: account.username ?? account.user ?? "",
      password: await hashPassword(account.passwd ?? ""),
      active: account.active ?? true,
      extra: account.extra ?? {},
      grants: [],
    })),
  );
  const { catalogue } = session;
  catalogue.file.transact(() => {
    catalogue.createDatabase(database);
    for (const account of accounts) if (!catalogue.users.find(account.name)) catalogue.users.create(account);
    for (const name of [session.userName, ...accounts.map((account) => account.name)]) {
      catalogue.users.setGrant(name, { database, level: "rw" });
      catalogue.users.setGrant(name, { database, collection: WILDCARD, level: "rw" });
    }
  });
  return ok({ result: true }, 201);
}

function dropDatabase(call: Call, session: Session): Reply {
  requireSystemDatabase(session);
  const { catalogue, queries, transactions } = call.services;
  const database = catalogue.database(call.param("name"));
  catalogue.dropDatabase(database.name);
  for (const run of queries.running.values()) if (run.session.database === database) run.kill();
  for (const stream of transactions.running())
    if (stream.session.database === database) stream.end("aborted");
  return ok({ result: true });
}

function databaseNames({ catalogue }: Session): string[] {
  return [...catalogue.databases.keys()].sort();
}

export function requireSystemDatabase({ database }: Session): void {
  if (database.name !== SYSTEM_DATABASE) throw new EngineError(ERRORS.useSystemDatabase);
}
