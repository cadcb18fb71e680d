import type { EngineClient } from "./engine-client";

// The recordings do not hold the state before each request, so these build one in which it makes sense.

export interface Exchange {
  name: string;
  request: { method: string; path: string; headers: string[]; body: unknown };
  response: { status: number; headers: Record<string, string>; body: any };
}

/** Returns the id or revision that stands in for the recorded one, if the request names one. */
type State = (root: EngineClient, exchange: Exchange) => Promise<string | void>;

const lastPart = ({ request }: Exchange) => request.path.split("?")[0]!.split("/").at(-1)!;
const products =
  (documents: object[] = [], settings = {}): State =>
  async (root) =>
    void (await root.collection("products", settings, documents));
const nothing: State = async () => undefined;
const numbered = (count: number) =>
  Array.from({ length: count }, (_, at) => ({ _key: String(at + 1), [`hello${at + 1}`]: "world" }));

/** The document that the request names, under the recorded key and with the recorded content. */
const namedDocument =
  (content?: object): State =>
  async (root, exchange) => {
    await root.collection("products");
    const document = { ...(content ?? exchange.response.body), _key: lastPart(exchange) };
    const { _rev } = await root.ok("POST", "/_api/document/products", document);
    return exchange.response.status === 304 ? _rev : undefined;
  };

const social: State = async (root, exchange) => {
  const people = ["female", "male"];
  const orphanCollections = exchange.name === "HttpGharialRemoveVertexCollection" ? ["otherNodes"] : [];
  const edgeDefinitions = [{ collection: "relation", from: people, to: people }];
  await root.ok("POST", "/_api/gharial", { name: "social", edgeDefinitions, orphanCollections });
  await root.ok("POST", "/_api/document/female", [{ _key: "alice", name: "Alice" }, { _key: "diana" }]);
  await root.ok("POST", "/_api/document/male", { _key: "bob" });
  const edge = { _from: "male/bob", _to: "female/diana", type: "married", vertex: "bob" };
  await root.ok("POST", "/_api/document/relation", { _key: lastPart(exchange), ...edge });
};

const user =
  (name: string): State =>
  async (root) => {
    await root.collection("reports");
    await root.ok("POST", "/_api/user", { user: name });
    await root.ok("PUT", `/_api/user/${name}/database/_system`, { grant: "rw" });
  };

const indexed: State = async (root) => {
  await root.collection("products", {}, numbered(10));
  await root.ok("POST", "/_api/index?collection=products", {
    type: "persistent",
    fields: ["price"],
    sparse: true,
  });
  const { id } = await root.ok("POST", "/_api/index?collection=products", {
    type: "persistent",
    fields: ["id"],
  });
  return id.split("/")[1];
};

const STATES: [RegExp, State][] = [
  [/UnknownCollection|InvalidCollection|NonExisting|CollectionCreate|GharialCreate/, nothing],
  [/CollectionIdentifier$/, async (root) => (await root.collection("products")).id],
  [/DeleteCollectionSystem/, async (root) => void (await root.collection("_example", { isSystem: true }))],
  [/Rename/, async (root) => void (await root.collection("products1"))],
  [/CollectionCompact/, async (root) => void (await root.collection("testCollection"))],
  [/DatabaseDrop/, async (root) => void (await root.ok("POST", "/_api/database", { name: "example" }))],
  [/UnknownHandle|UnknownMulti/, products()],
  [/PostCreate1|PostOverwrite/, products([], { waitForSync: true })],
  [/PostBadJsonMulti|Import(?!.*Edge)/, products()],
  [
    /ReadMultiDocument/,
    products([
      { _key: "doc1", hello: "world" },
      { _key: "doc2", say: "hi" },
    ]),
  ],
  [
    /DeleteDocument$/,
    async (root, exchange) => products([{ _key: lastPart(exchange) }], { waitForSync: true })(root, exchange),
  ],
  [/DeleteDocument.*Multi/, products(numbered(2), { waitForSync: true })],
  [/PatchDocument/, namedDocument({ one: "world" })],
  [/(Read|Update|Delete)Document/, namedDocument()],
  [
    /RestEdges/,
    async (root, { response }) => void (await root.collection("edges", { type: 3 }, response.body.edges)),
  ],
  [
    /GharialGetGraph/,
    async (root, { response }) => void (await root.ok("POST", "/_api/gharial", response.body.graph)),
  ],
  [/Gharial/, social],
  [/Import/, async (root) => void (await root.collection("links", { type: 3 }))],
  [/IndexCreateNewMdi/, async (root) => void (await root.collection("intervals"))],
  [/IndexCreateNewTtl/, async (root) => void (await root.collection("sessions"))],
  [/IndexDelete/, indexed],
  [/AllIndexes|Explain/, async (root, exchange) => void (await indexed(root, exchange))],
  [
    /CursorModifyArray/,
    async (root) => void (await root.collection("documents", {}, [{ _key: "test", arr: [1] }])),
  ],
  [/RestCursor/, products(numbered(5))],
  [
    /TransactionGet|TransactionsGet|TransactionBegin(Abort|Commit)/,
    async (root) => (await root.begin({})).id,
  ],
  [/FetchUser(Database|Collection)/, user("anotherAdmin@secapp")],
  [/DeleteUser/, user("userToDelete@myapp")],
  [/(Replace|Update|Fetch)User|Grant|Revoke/, user("admin@myapp")],
  [/./, products()],
];

export async function prepareState(root: EngineClient, exchange: Exchange) {
  for (const { name } of (await root.ok("GET", "/_api/gharial")).graphs) {
    await root.ok("DELETE", `/_api/gharial/${name}?dropCollections=true`);
  }
  for (const { id } of (await root.ok("GET", "/_api/transaction")).transactions)
    await root.ok("DELETE", `/_api/transaction/${id}`);
  for (const { name } of (await root.ok("GET", "/_api/collection?excludeSystem=true")).result) {
    await root.ok("DELETE", `/_api/collection/${name}`);
  }
  for (const name of (await root.ok("GET", "/_api/database")).result.slice(1))
    await root.ok("DELETE", `/_api/database/${name}`);
  for (const { user } of (await root.ok("GET", "/_api/user")).result.slice(1))
    await root.ok("DELETE", `/_api/user/${user}`);
  return STATES.find(([pattern]) => pattern.test(exchange.name))![1](root, exchange);
}
