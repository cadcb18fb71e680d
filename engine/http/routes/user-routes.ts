import { z } from "zod";
import {
  collectionLevel,
  databaseLevel,
  grantedLevel,
  type Level,
  LEVELS,
  WILDCARD,
} from "@/engine/catalogue/grants";
import { parseInput } from "@/engine/core/parse-input";
import { hashPassword } from "@/engine/catalogue/passwords";
import type { Session } from "@/engine/catalogue/session";
import type { User } from "@/engine/catalogue/users";
import { isObject, type ValueObject } from "@/engine/core/value";
import type { Call } from "../call";
import { ok, type Reply, type Route, route } from "../route";

export const accountSchema = z.object({
  passwd: z.string().nullish(),
  active: z.boolean().nullish(),
  extra: z.custom<ValueObject>(isObject, "expected an object").nullish(),
});

const grantSchema = z.object({
  grant: z.preprocess((level) => (level === "" ? "none" : level), z.enum(LEVELS)),
});

const USER = "/_api/user/:user";

export const USER_ROUTES: Route[] = [
  route("GET", "/_api/user", "administrator", (_, { catalogue }) =>
    ok({ result: catalogue.users.all().map(describe) }),
  ),
  route("POST", "/_api/user", "administrator", async (call, { catalogue: { users } }) => {
    const body = call.object();
    const name = typeof body.user === "string" ? body.user : "";
    users.create({ name, ...(await wholeAccount(body)), grants: [] });
    return ok(describe(users.get(name)), 201);
  }),
  route("GET", USER, "own-user", (call) => ok(describe(userOf(call)))),
  route("PUT", USER, "own-user", async (call, { catalogue }) => {
    catalogue.users.change(call.param("user"), await wholeAccount(call.object()));
    return ok(describe(userOf(call)));
  }),
  route("PATCH", USER, "own-user", async (call, { catalogue }) => {
    const { passwd, active, extra } = parseInput(accountSchema, call.object());
    catalogue.users.change(call.param("user"), {
      ...(passwd != null && { password: await hashPassword(passwd) }),
      ...(active != null && { active }),
      ...(extra && Object.keys(extra).length > 0 && { extra }),
    });
    return ok(describe(userOf(call)));
  }),
  route("DELETE", USER, "administrator", (call, { catalogue }) => {
    catalogue.users.remove(call.param("user"));
    return ok({}, 202);
  }),
  route("GET", `${USER}/database`, "own-user", listLevels),
  ...[`${USER}/database/:database`, `${USER}/database/:database/:collection`].flatMap((path) => [
    route("GET", path, "own-user", readLevel),
    route("PUT", path, "administrator", (call) => {
      const { grant } = parseInput(grantSchema, call.object());
      return ok({ [setGrant(call, grant)]: grant });
    }),
    route("DELETE", path, "administrator", (call) => {
      setGrant(call, undefined);
      return ok({}, 202);
    }),
  ]),
];

function userOf(call: Call): User {
  return call.services.catalogue.users.get(call.param("user"));
}

function describe({ name, active, extra }: User): ValueObject {
  return { user: name, active, extra };
}

async function wholeAccount(body: ValueObject): Promise<Omit<User, "name" | "grants">> {
  const { passwd, active, extra } = parseInput(accountSchema, body);
  return { password: await hashPassword(passwd ?? ""), active: active ?? true, extra: extra ?? {} };
}

function readLevel(call: Call): Reply {
  const { grants } = userOf(call);
  const [database, collection] = [call.param("database"), call.param("collection")];
  return ok({
    result: collection ? collectionLevel(grants, database, collection) : databaseLevel(grants, database),
  });
}

/** The short list gives the levels in effect; the full one, those that were set. */
function listLevels(call: Call, { catalogue }: Session): Reply {
  const { grants } = userOf(call);
  const databases = [...catalogue.databases.values()];
  if (!call.flag("full")) {
    const levels = databases.map(({ name }) => [name, databaseLevel(grants, name)]);
    return ok({ result: Object.fromEntries(levels.filter(([, level]) => level !== "none")) });
  }
  const granted = (database: string, collection?: string): string =>
    grantedLevel(grants, database, collection) ?? "undefined";
  const entries = databases.map(({ name, collections }) => {
    const levels = [...collections.keys(), WILDCARD].map((collection) => [
      collection,
      granted(name, collection),
    ]);
    return [name, { permission: granted(name), collections: Object.fromEntries(levels) }];
  });
  return ok({
    result: { ...Object.fromEntries(entries), [WILDCARD]: { permission: databaseLevel(grants, WILDCARD) } },
  });
}

/** Returns the name that the reply gives the grant. */
function setGrant(call: Call, level: Level | undefined): string {
  const { catalogue } = call.services;
  const database = call.param("database");
  let collection = call.param("collection") || undefined;
  if (collection && database !== WILDCARD) {
    const found = catalogue.database(database);
    if (collection !== WILDCARD) collection = found.collection(collection).name;
  }
  catalogue.users.setGrant(call.param("user"), { database, collection, level });
  return collection ? `${database}/${collection}` : database;
}
