import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { readRights } from "@/lib/server/admin/users/read-rights";
import { apiPath } from "@/lib/server/arango/api-path";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { guardedCalls, type GuardedCall } from "./support/guarded-calls";
import { resultOfAction, serverActions } from "./support/server-actions";
import { expect, test } from "./support/test";

const APP = path.resolve(import.meta.dirname, "../app");
const API = path.resolve(import.meta.dirname, "../lib/api");

/** Such as "POST /api/session". */
function routesInSource() {
  const files = readdirSync(APP, { recursive: true, encoding: "utf8" }).map(
    (file) => `/${file.replaceAll("\\", "/")}`,
  );
  return files
    .filter((file) => file.endsWith("/route.ts") && !file.startsWith("/_"))
    .flatMap((file) => {
      const methods = readFileSync(APP + file, "utf8").match(
        /\b(GET|HEAD|POST|PUT|PATCH|DELETE)\b(?=\(| =)/g,
      )!;
      return methods.map((method) => `${method} ${path.posix.dirname(file)}`);
    });
}

/** The keys of the route tables in lib/api, which cannot be loaded outside Next. */
function declaredRoutes() {
  const files = readdirSync(API).filter((file) => /^[\w-]+\.ts$/.test(file));
  return files.flatMap((file) => {
    const source = readFileSync(path.join(API, file), "utf8");
    return [...source.matchAll(/"?([\w/-]+)"?: (?:route|rawRoute|progressRoute)\(/g)].map(([, name]) => name);
  });
}

/** Long work that has begun reports a failure inside its value. */
const outcomeOf = (result) => (result.failure ?? result.value?.failure)?.kind ?? "ok";

async function stateOf(db, users) {
  const collections = [];
  for (const { name } of await listCollections(db)) {
    const documents = await db.query(aql`FOR one IN ${collectionRef(name)} SORT one._key RETURN one`);
    const { indexes } = await db.request("GET", "/_api/index", { search: { collection: name } });
    collections.push({ name, documents, indexes: indexes.length });
  }
  const accounts = users.map(async (user) => [
    await db.request("GET", apiPath`/_api/user/${user}`),
    (await readRights(db, user)).grants,
  ]);
  return { collections, graphs: await listGraphs(db), accounts: await Promise.all(accounts) };
}

test("every route and action refuses strangers and other sites, and lets a viewer change nothing", async ({
  db,
  createUser,
  signedOutPage,
  page: root,
}) => {
  const [viewer, other] = [await createUser("ro"), await createUser("ro")];
  const { routes, actions } = await guardedCalls(db, viewer.username, other.username);
  expect(routesInSource().sort()).toEqual([
    "DELETE /api/session",
    "GET /healthz",
    "POST /api/db/[db]/[...route]",
    "POST /api/session",
  ]);
  expect(declaredRoutes().sort()).toEqual(Object.keys(routes).sort());
  const built = serverActions();
  expect(built.map(({ name }) => name).sort()).toEqual([...Object.keys(actions), "signInAction"].sort());

  async function callRoute(page, route, [, input = {}, upload]: GuardedCall, headers) {
    const text = JSON.stringify(input);
    const options = upload ? { params: { input: text }, data: upload } : { data: text };
    const reply = await page.request.post(`/api/db/${db.database}/${route}`, { ...options, headers });
    if (reply.headers()["content-disposition"]) return "ok";
    return outcomeOf(JSON.parse((await reply.text()).trim().split("\n").at(-1)));
  }
  async function callAction(page, name, [, input = {}]: GuardedCall, headers) {
    const action = built.find((candidate) => candidate.name === name)!;
    const reply = await page.request.post(
      action.page.replace("[db]", db.database).replace(/\[\w+\]/g, "town"),
      {
        data: JSON.stringify([db.database, JSON.stringify(input)]),
        headers: { ...headers, "next-action": action.id },
      },
    );
    // Next itself turns away an action from another site.
    return headers.origin && !reply.ok() ? "forbidden" : outcomeOf(resultOfAction(await reply.text()));
  }
  async function outcomes(page, headers = {}) {
    const found = {};
    for (const [route, call] of Object.entries(routes))
      found[route] = await callRoute(page, route, call, headers);
    for (const [name, call] of Object.entries(actions))
      found[name] = await callAction(page, name, call, headers);
    return found;
  }
  const expected = (outcome?: string) =>
    Object.fromEntries(
      Object.entries({ ...routes, ...actions }).map(([name, [own]]) => [name, outcome ?? own]),
    );

  const before = await stateOf(db, [viewer.username, other.username]);
  expect(await outcomes(signedOutPage)).toEqual(expected("signed-out"));
  expect((await signedOutPage.request.post("/api/session")).status()).toBe(401);
  expect(await outcomes(root, { origin: "http://elsewhere.invalid" })).toEqual(expected("forbidden"));
  expect(await outcomes(await viewer.openPage())).toEqual(expected());
  expect(await stateOf(db, [viewer.username, other.username])).toEqual(before);
});
