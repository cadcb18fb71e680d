import { beforeEach, expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
let name = "";
let documents = "";

beforeEach(() => void (documents = `/_api/document/${(name += "c")}`));

const computing = (...values: object[]) =>
  root.collection(name, {
    computedValues: values.map((value) => ({ name: "out", overwrite: true, ...value })),
  });
const aql = (query: string) => root.query(query, { "@c": name });
const load = (mode: string, rows: object[]) =>
  root.ok("POST", `/_api/import?type=list&onDuplicate=${mode}&collection=${name}`, rows);
async function stored(key = "k") {
  const { _key, _id, _rev, ...attributes } = await root.ok("GET", `${documents}/${key}`);
  return attributes;
}

const K = { _key: "k", n: 2 };
const OBJECT = JSON.stringify(K);

test.each<[string, string, () => Promise<unknown>]>([
  ["insert", "POST", () => root.ok("POST", documents, K)],
  ["insert", "POST of many", () => root.ok("POST", documents, [K])],
  ["insert", "an import", () => load("error", [K])],
  ["insert", "INSERT", () => aql(`INSERT ${OBJECT} IN @@c`)],
  ["insert", "UPSERT", () => aql(`UPSERT { _key: "k" } INSERT ${OBJECT} UPDATE {} IN @@c`)],
  ["update", "PATCH", () => root.ok("PATCH", `${documents}/k`, K)],
  ["update", "PATCH of many", () => root.ok("PATCH", documents, [K])],
  ["update", "overwriteMode", () => root.ok("POST", `${documents}?overwriteMode=update`, K)],
  ["update", "an import", () => load("update", [K])],
  ["update", "UPDATE", () => aql(`UPDATE ${OBJECT} IN @@c`)],
  ["update", "UPSERT", () => aql(`UPSERT { _key: "k" } INSERT {} UPDATE ${OBJECT} IN @@c`)],
  ["replace", "PUT", () => root.ok("PUT", `${documents}/k`, K)],
  ["replace", "overwriteMode", () => root.ok("POST", `${documents}?overwriteMode=replace`, [K])],
  ["replace", "an import", () => load("replace", [K])],
  ["replace", "REPLACE", () => aql(`REPLACE ${OBJECT} IN @@c`)],
])("only the values for %s are computed by %s", async (event, _, write) => {
  await root.collection(name, {}, event === "insert" ? [] : [{ _key: "k" }]);
  const computedValues = ["insert", "update", "replace"].map((each) => ({
    name: each,
    expression: "RETURN [@doc._id, @doc.n * 2]",
    overwrite: true,
    computeOn: [each],
  }));
  await root.ok("PUT", `/_api/collection/${name}/properties`, { computedValues });
  await write();
  expect(await stored()).toEqual({ n: 2, [event]: [`${name}/k`, 4] });
});

test("a graph's routes and a stream transaction compute too, and the reply shows the result", async () => {
  await computing({ expression: "RETURN @doc._rev" });
  await root.ok("POST", "/_api/gharial", { name, orphanCollections: [name] });
  const open = await root.begin({ write: name });
  const reply = await open.ok("POST", `/_api/gharial/${name}/vertex/${name}?returnNew=true`, K);
  await open.commit();
  expect([reply.new.out, (await stored()).out]).toEqual([reply.vertex._rev, reply.vertex._rev]);
});

test.each<[object, object, object]>([
  [{ overwrite: false }, { out: null, n: 1 }, { out: null, n: 1 }],
  [{ overwrite: false }, { n: 1 }, { out: 1, n: 1 }],
  [{}, { out: "own" }, { out: null }],
  [{ keepNull: false }, { out: "own" }, {}],
  [{ keepNull: false, overwrite: false }, { out: "own" }, { out: "own" }],
  [{ expression: "RETURN @doc.out[* FILTER CURRENT > 1 RETURN CURRENT * 2]" }, { out: [1, 2] }, { out: [4] }],
  [{ expression: "RETURN 1 / @doc.n" }, {}, { out: null }],
])("%j makes of %j", async (settings, document, expected) => {
  await computing({ expression: "RETURN @doc.n", ...settings });
  await root.ok("POST", documents, { _key: "k", ...document });
  expect(await stored()).toEqual(expected);
});

test("a value sees those of earlier writes and not of its own, and is worked out anew each time", async () => {
  await computing({ name: "first", expression: "RETURN UUID()" }, { expression: "RETURN @doc.first" });
  const { new: inserted } = await root.ok("POST", `${documents}?returnNew=true`, K);
  await root.ok("PATCH", `${documents}/k`, { n: 3 });
  const { first, out } = await stored();
  expect([inserted.out, out, first === out]).toEqual([null, inserted.first, false]);
});

test("schemas and indexes see the computed value, and a failure refuses only its own document", async () => {
  await computing({ expression: "RETURN 6 / @doc.n", failOnWarning: true });
  const schema = { rule: { required: ["out"], properties: { out: { maximum: 5 } } } };
  await root.ok("PUT", `/_api/collection/${name}/properties`, { schema });
  await root.ok("POST", `/_api/index?collection=${name}`, {
    type: "persistent",
    fields: ["out"],
    unique: true,
  });
  const replies = await root.ok("POST", documents, [{ n: 2 }, { n: "2" }, { n: 1 }, { n: 0 }, { n: 3 }]);
  expect(replies.map((reply: any) => reply.errorNum)).toEqual([undefined, 1210, 1620, 1562, undefined]);
  expect(replies[3].errorMessage).toContain("attribute 'out'");
});

test.each([[null], [[]]])(
  "the definitions are shown in full, left out of a restore, and removed by %j",
  async (none) => {
    const given = { expression: "RETURN 1", computeOn: ["replace", "insert", "insert"] };
    expect((await computing(given)).computedValues).toEqual([
      {
        ...given,
        name: "out",
        computeOn: ["insert", "replace"],
        overwrite: true,
        failOnWarning: false,
        keepNull: true,
      },
    ]);
    await root.ok("PUT", `/_api/replication/restore-data?collection=${name}`, `${OBJECT}\n`);
    const properties = await root.ok("PUT", `/_api/collection/${name}/properties`, { computedValues: none });
    await root.ok("POST", documents, { _key: "later" });
    expect([await stored(), properties.computedValues, await stored("later")]).toEqual([{ n: 2 }, null, {}]);
  },
);

test.each<object>([
  ...["", "_key", "_to", "kept"].map((name) => ({ name })),
  { overwrite: undefined },
  { computeOn: [] },
  { computeOn: ["remove"] },
  { expression: "RETURN 1 / 0", failOnWarning: true },
  ...[
    "1",
    "RETURN @other",
    "RETURN nothing",
    "RETURN DISTINCT 1",
    "LET a = 1 RETURN a",
    "RETURN (RETURN 1)",
    "RETURN LENGTH(_graphs)",
    'RETURN false ? DOCUMENT("a/b") : 1',
    "RETURN current_user()",
    'RETURN CALL("ABS", 1)',
    "RETURN own::work()",
  ].map((expression) => ({ expression })),
])("%j is refused, and the definitions stay", async (change) => {
  const { computedValues } = await computing({ name: "kept", expression: "RETURN 1" });
  const path = `/_api/collection/${name}/properties`;
  const added = { name: "out", expression: "RETURN 1", overwrite: true, ...change };
  expect(await root.outcome("PUT", path, { computedValues: [...computedValues, added] })).toBe("400 10");
  expect((await root.ok("GET", path)).computedValues).toEqual(computedValues);
});
