import { beforeAll, expect, test } from "vitest";
import { EngineClient, rootOfTestEngine } from "@/testing/engine-client";
import { ROUTES } from "./routes/all-routes";

const root = rootOfTestEngine();

/** Each may do all that those before it may. */
const LADDER = {
  stranger: undefined,
  outsider: { shop: "none", "shop/items": "rw" },
  visitor: { shop: "ro", "shop/items": "none", "shop/links": "none" },
  reader: { shop: "ro" },
  writer: { shop: "ro", "shop/*": "rw" },
  owner: { shop: "rw" },
  administrator: { _system: "rw" },
};
type Role = keyof typeof LADDER;

const ITEMS = "/_api/collection/items";
const GRAPH = "/_api/gharial/g";
const edge = { _from: "items/k", _to: "items/k" };
const links = { collection: "links", from: ["items"], to: ["items"] };
const simple = { collection: "items", example: {} };

/** The lowest role that may send each request, with its body. A path may use several methods: "GET|PUT". */
const TABLE: Partial<Record<Role, Record<string, unknown>>> = {
  stranger: {
    "POST /_open/auth": { username: "other", password: "secret" },
    "POST /_open/auth/renew": {},
    "GET /_admin/server/availability": {},
  },
  visitor: {
    ...Object.fromEntries(
      `_api/version _admin/version _api/engine _admin/status _admin/server/role _admin/server/mode _admin/time
       _api/key-generators _api/foxx _admin/metrics _admin/metrics/v2 _api/database/current _api/database/user
       _api/collection _api/gharial _api/gharial/g _api/gharial/g/vertex _api/gharial/g/edge _api/query/current
       _api/transaction`
        .split(/\s+/)
        .map((path) => [`GET /${path}`, {}]),
    ),
    // These answer only to the user who opened them, which their own tests show.
    "GET|PUT|DELETE /_api/transaction/1": {},
    "POST|PUT|DELETE /_api/cursor/1": {},
    "POST /_api/cursor/1/2": {},
    "PUT /_api/cursor": {},
    "GET|DELETE /_api/query/slow": {},
    "GET|PUT /_api/query/properties": {},
    "DELETE /_api/query/1": {},
    "GET /_api/analyzer": {},
    "GET /_api/analyzer/identity": {},
    "POST /_api/query": { query: "FOR item IN items RETURN item" },
  },
  reader: {
    ...Object.fromEntries(
      ["", "/properties", "/count", "/figures", "/revision", "/checksum"].map((end) => [
        `GET ${ITEMS}${end}`,
        {},
      ]),
    ),
    [`PUT ${ITEMS}/load`]: {},
    [`PUT ${ITEMS}/unload`]: {},
    [`PUT ${ITEMS}/loadIndexesIntoMemory`]: {},
    "GET /_api/index?collection=items": {},
    "GET /_api/index/items/0": {},
    "GET /_api/document/items/k": {},
    "PUT /_api/document/items?onlyget=true": ["k"],
    [`GET ${GRAPH}/vertex/items/k`]: {},
    [`GET ${GRAPH}/edge/links/k`]: {},
    "POST /_api/transaction/begin": { collections: { read: "items" } },
    "GET /_api/edges/links?vertex=items/k": {},
    "PUT /_api/simple/all": simple,
    "PUT /_api/simple/by-example": simple,
    "PUT /_api/simple/first-example": simple,
    "POST /_api/explain": { query: "FOR item IN items RETURN item" },
    "POST /_api/cursor": { query: "FOR item IN items RETURN item" },
    "POST /_api/cursor?by-function": { query: "RETURN DOCUMENT(CONCAT('it', NOOPT('ems/k')))" },
    "POST /_api/cursor?by-graph": { query: "FOR v IN OUTBOUND 'items/k' GRAPH 'g' RETURN v" },
  },
  writer: {
    [`PUT ${ITEMS}/truncate`]: {},
    [`PUT ${ITEMS}/recalculateCount`]: {},
    [`PUT ${ITEMS}/compact`]: {},
    "PUT|PATCH|DELETE /_api/document/items/k": {},
    "POST|PUT|PATCH|DELETE /_api/document/items": [],
    "POST|PUT|PATCH|DELETE /_api/document?collection=items": [],
    "POST /_api/import?collection=items&type=list": [],
    [`POST ${GRAPH}/vertex/items`]: {},
    [`PUT|PATCH|DELETE ${GRAPH}/vertex/items/k`]: {},
    [`POST ${GRAPH}/edge/links`]: edge,
    [`PUT|PATCH|DELETE ${GRAPH}/edge/links/k`]: edge,
    "POST /_api/transaction/begin": { collections: { write: "items" } },
    "POST /_api/cursor": { query: "INSERT {} INTO items" },
    "PUT /_api/replication/restore-data?collection=items": { _key: "restored" },
  },
  owner: {
    "POST /_api/collection": { name: "more" },
    [`DELETE ${ITEMS}`]: {},
    [`PUT ${ITEMS}/properties`]: {},
    [`PUT ${ITEMS}/rename`]: { name: "items" },
    "POST /_api/index?collection=items": { type: "persistent", fields: ["a"] },
    "DELETE /_api/index/items/none": {},
    "POST /_api/analyzer": { name: "plain", type: "identity" },
    "DELETE /_api/analyzer/none": {},
    "POST /_api/document/_graphs": {},
    "PUT /_api/replication/restore-collection?overwrite=true": { parameters: { name: "items" }, indexes: [] },
    "PUT /_api/replication/restore-data?collection=_graphs": { _key: "restored" },
    "POST /_api/gharial": { name: "more" },
    [`DELETE ${GRAPH}`]: {},
    [`POST ${GRAPH}/vertex`]: { collection: "more" },
    [`DELETE ${GRAPH}/vertex/more`]: {},
    [`POST ${GRAPH}/edge`]: links,
    [`PUT|DELETE ${GRAPH}/edge/links`]: links,
  },
  administrator: {
    "GET|POST /_db/_system/_api/database": { name: "more" },
    "DELETE /_db/_system/_api/database/more": {},
    "GET /_db/_system/_api/query/current?all=true": {},
    "GET|POST /_api/user": { user: "other" },
    "GET|PUT|PATCH /_api/user/other": { passwd: "secret" },
    "DELETE /_api/user/nobody": {},
    "GET /_api/user/other/database": {},
    "GET|PUT|DELETE /_api/user/other/database/shop": { grant: "ro" },
    "GET|PUT|DELETE /_api/user/other/database/shop/items": { grant: "ro" },
  },
};

const requests = Object.entries(TABLE).flatMap(([role, rows]) =>
  Object.entries(rows).flatMap(([request, body]) => {
    const [methods, path] = request.split(" ") as [string, string];
    return methods
      .split("|")
      .map((method) => ({ role, method, path, body: method === "GET" ? undefined : body }));
  }),
);
const clients = new Map<string, EngineClient>();

beforeAll(async () => {
  await root.ok("POST", "/_api/database", { name: "shop" });
  await restoreShop();
  await root.user("other");
  for (const [role, grants] of Object.entries(LADDER)) {
    clients.set(role, grants ? await root.user(role, grants) : new EngineClient(root.url));
  }
});

async function restoreShop() {
  const shop = root.in("shop");
  await shop.send("DELETE", GRAPH);
  await shop.ok("POST", "/_api/gharial", { name: "g", edgeDefinitions: [links] });
  await shop.ok("POST", "/_api/document/items?overwriteMode=ignore", { _key: "k" });
  await shop.ok("POST", "/_api/document/links?overwriteMode=ignore", { _key: "k", ...edge });
}

test("the table covers every route", () => {
  const isCovered = ({ method, path }: (typeof ROUTES)[number]) => {
    const pattern = new RegExp(`^(/_db/_system)?${path.replace(/:\w+/g, "[^/?]+")}($|\\?)`);
    return requests.some((request) => request.method === method && pattern.test(request.path));
  };
  expect(ROUTES.filter((route) => !isCovered(route)).map(({ method, path }) => `${method} ${path}`)).toEqual(
    [],
  );
});

test.each(requests)("$method $path takes a $role", async ({ role, method, path, body }) => {
  const inSystem = path.startsWith("/_db/");
  for (const [name, client] of clients) {
    const { status, text } = await (inSystem ? client : client.in("shop")).send(method, path, body);
    if (name === role) {
      expect([401, 403, 405, 500, 501], text).not.toContain(status);
      if (status === 201 && path.endsWith("/begin"))
        await client.in("shop").ok("DELETE", `/_api/transaction/${JSON.parse(text).result.id}`);
      break;
    }
    // Without access to the database the answer is 401, as for a wrong password; a user's own routes need none.
    const isShutOut =
      inSystem || name === "stranger" || (name === "outsider" && !path.startsWith("/_api/user/"));
    expect(status, `${name}: ${text}`).toBe(isShutOut ? 401 : 403);
  }
  await restoreShop();
});

test("lists leave out what the user may not read", async () => {
  const { result } = await clients.get("visitor")!.in("shop").ok("GET", "/_api/collection");
  expect(result.map(({ name }: any) => name)).not.toContain("items");
});

test("a database's owner cannot change a collection that is read-only to them", async () => {
  const owner = (await root.user("limited", { shop: "rw", "shop/items": "ro" })).in("shop");
  expect(await owner.outcome("PUT", `${ITEMS}/properties`, {})).toBe("403 11");
  expect(await owner.outcome("DELETE", `${GRAPH}?dropCollections=true`)).toBe("403 11");
  expect(await owner.outcome("GET", GRAPH)).toBe("200");
  const structure = { parameters: { name: "items" }, indexes: [] };
  expect(await owner.outcome("PUT", "/_api/replication/restore-collection?overwrite=true", structure)).toBe(
    "403 11",
  );
});
