import type { Edgewise } from "../edgewise";
import { toJson } from "./json-text";

export const DATABASE = "contract";
export const BIG = 9007199254740993n;

const AT = "2020-01-01T00:00:00.000Z";
const edge = (_key: string, _from: string, _to: string, rest = {}) => ({ _key, _from, _to, ...rest });

/** Documents on which the table's filters and the explorer's disagree. Each key says what it holds. */
const SAMPLES = {
  absent: {},
  null: { v: null },
  empty: { v: "" },
  zero: { v: 0 },
  seven: { v: 7 },
  ten: { v: 10 },
  big: { v: BIG },
  belowBig: { v: BIG - 1n },
  text7: { v: "7" },
  text70: { v: "70" },
  textNull: { v: "null" },
  textTrue: { v: "true" },
  quoted7: { v: '"7"' },
  lower: { v: "abc" },
  upper: { v: "ABC" },
  percent: { v: "a%c" },
  true: { v: true },
  false: { v: false },
  list: { v: [7, "abc", null] },
  object: { v: { w: 7 } },
  dotted: { "v.w": 7 },
};

const DOCUMENTS = {
  people: [
    { _key: "ada", name: "Ada", born: 1815, address: { city: "London" }, tags: ["maths"] },
    { _key: "ada2", name: "Ada", born: 1816, email: "ada@example.org" },
    { _key: "bob", name: "Bob", born: 1900 },
    { _key: "cy", name: "Cy", serial: BIG, ["__proto__"]: { admin: true } },
    { _key: "alone", name: "Alone" },
  ],
  cars: [{ _key: "van", name: "Van" }],
  knows: [
    edge("ab", "people/ada", "people/bob", { since: 1830 }),
    edge("bc", "people/bob", "people/cy", { since: 1920 }),
    edge("twin", "people/ada2", "people/cy"),
    edge("dangling", "people/bob", "people/missing"),
    edge("misplaced", "people/bob", "cars/van"),
  ],
  hubs: [{ _key: "hub", v: 7 }],
  samples: Object.entries(SAMPLES).map(([_key, sample]) => ({ _key, ...sample })),
  holds: Object.entries(SAMPLES).map(([key, sample]) => edge(key, "hubs/hub", `samples/${key}`, sample)),
  // Enough for the table to advise an index.
  large: Array.from({ length: 10_000 }, (_, n) => ({ _key: `k${n}`, n })),
  edgewise_history: [
    {
      _key: "t015778368000000000000000",
      format: 1,
      at: AT,
      user: "editor",
      kind: "changes",
      label: "Deleted dangling edges from knows",
      collections: ["knows"],
      counts: { created: 0, edited: 0, deleted: 1 },
      unfinished: { kind: "repair", input: { kind: "delete-dangling", collection: "knows" } },
    },
  ],
  edgewise_changes: [],
  edgewise_settings: [{ _key: "retention", format: 1, days: 36_500, setBy: "root", setAt: AT }],
  edgewise_comments: [
    { _key: "c1", format: 1, subject: "people/ada", text: "Check the year.", user: "editor", at: AT },
  ],
  edgewise_shared: [
    {
      // A digest of the kind and the name.
      _key: "687e7a7f9666d9ebdcdf1b8e8109102c",
      format: 1,
      kind: "note",
      name: "Shelves",
      version: 1,
      value: { shelves: ["A", "B"], serial: BIG },
      savedBy: "editor",
      savedAt: AT,
    },
  ],
  edgewise_proposals: [
    {
      _key: "p1",
      format: 1,
      title: "Add Dee",
      author: "editor",
      status: "open",
      updatedAt: AT,
      size: 2,
      parts: [
        {
          label: "Added Dee",
          changes: [
            { kind: "create", collection: "people", document: { _key: "dee", name: "Dee" } },
            { kind: "create", collection: "knows", document: edge("de", "people/dee", "people/bob") },
          ],
        },
      ],
    },
  ],
};

/** Fills the database through ArangoDB's API, so that none of the code under test has a part in it. */
export async function seed({ databaseUrl, root }: Edgewise) {
  async function send(path: string, body: unknown, method = "POST") {
    const headers = { authorization: `Basic ${btoa(`${root.username}:${root.password}`)}` };
    const reply = await fetch(databaseUrl + path, { method, headers, body: toJson(body) });
    const text = await reply.text();
    if (!reply.ok || text.includes('"error":true')) throw new Error(`${path}: ${text.slice(0, 300)}`);
  }
  const api = `/_db/${DATABASE}/_api`;
  await send("/_api/database", { name: DATABASE });
  await send("/_api/user", { user: "editor", passwd: "a password" });
  await send(`/_api/user/editor/database/${DATABASE}`, { grant: "rw" }, "PUT");
  for (const [name, documents] of Object.entries(DOCUMENTS)) {
    await send(`${api}/collection`, { name, type: ["knows", "holds"].includes(name) ? 3 : 2 });
    await send(`${api}/document/${name}`, documents);
  }
  await send(`${api}/gharial`, {
    name: "town",
    edgeDefinitions: [{ collection: "knows", from: ["people"], to: ["people"] }],
    orphanCollections: ["cars"],
  });
  await send(`${api}/gharial`, {
    name: "filters",
    edgeDefinitions: [{ collection: "holds", from: ["hubs"], to: ["samples"] }],
  });
  // A dump holds a whole database, so it gets one that is short to pin.
  await send("/_api/database", { name: "small" });
  await send("/_db/small/_api/collection", { name: "things" });
  await send("/_db/small/_api/document/things", { _key: "one", serial: BIG });
}
