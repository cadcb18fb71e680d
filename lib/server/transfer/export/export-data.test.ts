import { buffer } from "node:stream/consumers";
import cytoscape from "cytoscape";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { ExportFormat, ExportSource } from "@/lib/domain/transfer/export-request";
import type { Connection } from "@/lib/server/arango/connection";
import { readRows, runImport, sourceOf } from "@/testing/import-harness";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";
import { downloadResponse } from "./download-response";
import { exportData } from "./export-data";

const { newDatabase } = testDatabases();
const never = new AbortController().signal;
const query = (text: string): ExportSource => ({ kind: "query", name: "result", query: text, bindVars: {} });

async function exported(db: Connection, source: ExportSource, format: ExportFormat) {
  let bytes = Buffer.alloc(0);
  await exportData(db, { source, format }, async (chunks) => void (bytes = await buffer(chunks)), never);
  return bytes;
}

const text = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.string({ unit: fc.constantFrom(...`'"=+-@,;\t\r\n <&_x01aé`), maxLength: 8 }),
  fc.constantFrom("007", "12", "true", "null", "1,5", "_x0041_", "2024-01-02"),
);
const number = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0),
);
const long = fc.bigInt({ min: 2n ** 53n + 1n, max: 2n ** 64n - 1n });
const flat = fc.oneof(text, number, fc.boolean());
const { anything } = fc.letrec((tie) => ({
  anything: fc.oneof(
    { maxDepth: 2 },
    flat,
    long,
    fc.constant(null),
    fc.array(tie("anything"), { maxLength: 3 }),
    fc.dictionary(text, tie("anything"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));
const name = fc.constantFrom(
  "a",
  "B",
  "b",
  "x y",
  "ü",
  "__proto__",
  "constructor",
  "a.b",
  'q"',
  "=f",
  "label",
  "id",
  "id_",
  "source",
  "parent",
  "weight",
);

// A table's cell holds text, a number or a truth value, and a spreadsheet has no long integers.
test.each([
  ["jsonl", anything],
  ["json", anything],
  ["graphml", anything],
  ["gexf", anything],
  ["cyjs", anything],
  ["csv", fc.oneof(flat, long)],
  ["xlsx", flat],
] as const)("export as %s, then import, returns the same documents", async (format, value) => {
  const attributes = fc.array(fc.tuple(name, value as fc.Arbitrary<unknown>), { maxLength: 5 });
  const [source, copy] = [await newDatabase(), await newDatabase()];
  let count = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(attributes, { minLength: 1, maxLength: 6 }),
      fc.boolean(),
      async (rows, edges) => {
        const collection = `c${++count}`;
        const documents = rows.map((entries, index) => ({
          ...Object.fromEntries(entries),
          _key: `00${index}`,
          ...(edges && { _from: "v/1", _to: "w/a:b" }),
        }));
        await source.request("POST", "/_api/collection", { body: { name: collection, type: edges ? 3 : 2 } });
        await source.request("POST", `/_api/document/${collection}`, { body: documents });
        const file = sourceOf(
          `file.${format}`,
          await exported(source, { kind: "collection", name: collection }, format),
        );
        expect(await runImport(copy, file, { collection })).toMatchObject({
          rejections: [],
          failure: undefined,
        });
        expect(
          (await storedIn(copy, collection)).map(Object.entries).map((entries) => new Map(entries)),
        ).toEqual(documents.map((document) => new Map(Object.entries(document))));
      },
    ),
    { seed: 11, numRuns: 20 },
  );
});

test("cells that a spreadsheet would run stay text", async () => {
  const db = await newDatabase();
  const source = query(`RETURN {"=h": "=1+1", b: "@SUM(A1)", c: -5, d: "-5"}`);
  expect(String(await exported(db, source, "csv"))).toBe(`"'=h","b","c","d"\n"'=1+1","'@SUM(A1)",-5,"'-5"\n`);
  expect(await readRows(sourceOf("a.xlsx", await exported(db, source, "xlsx")))).toEqual([
    { "=h": "=1+1", b: "@SUM(A1)", c: -5, d: "-5" },
  ]);
});

test("a query that writes is refused, and one that fails half way breaks the download", async () => {
  const db = await newDatabase();
  await db.request("POST", "/_api/collection", { body: { name: "rows" } });
  const download = (text: string) =>
    downloadResponse("a.json", "application/json", (sink) =>
      exportData(db, { source: query(text), format: "json" }, sink, never),
    );
  await expect(download("INSERT {} INTO rows")).rejects.toThrow("changes data");
  expect(await storedIn(db)).toEqual([]);
  const response = await download('FOR n IN 1..50000 RETURN n < 40000 ? n : FAIL("late")');
  await expect(response.text()).rejects.toThrow("late");
});

async function fleet() {
  const db = await newDatabase();
  const edgeDefinitions = [{ collection: "calls", from: ["ships"], to: ["ports"] }];
  await db.request("POST", "/_api/gharial", {
    body: { name: "fleet", edgeDefinitions, orphanCollections: ["none"] },
  });
  const documents = {
    ships: [
      { _key: "1", rare: 2n ** 60n, tons: 5, name: "Ada", tags: ["a"] },
      { _key: "2", tons: null, name: "Bell\u0007" },
      { _key: "3", tons: 7, name: 3 },
    ],
    ports: [{ _key: "1", name: "Kiel", at: { x: 1 }, code: "[1]" }],
    calls: [{ _key: "c", _from: "ships/2", _to: "ports/1", weight: 1.5 }],
  };
  for (const [name, body] of Object.entries(documents))
    await db.request("POST", `/_api/document/${name}`, { body });
  return { db, documents };
}

test("a graph comes back whole from each format that holds one", async () => {
  const { db, documents } = await fleet();
  for (const format of ["xlsx", "graphml", "gexf", "cyjs"] as const) {
    const [copy, bytes] = [await newDatabase(), await exported(db, { kind: "graph", name: "fleet" }, format)];
    expect(await runImport(copy, sourceOf("standard input", bytes), { collection: null })).toMatchObject({
      rejections: [],
    });
    for (const [name, stored] of Object.entries(documents))
      expect(await storedIn(copy, name), format).toEqual(stored);
  }
});

test("other programs read text as text, whatever else its attribute holds, and a table's columns in its order", async () => {
  const { db } = await fleet();
  const graph = { kind: "graph", name: "fleet" } as const;
  const graphml = String(await exported(db, graph, "graphml"));
  expect(graphml).toContain(">Ada</data>");
  expect(graphml).toContain(">Bell\\u0007</data>");
  expect(String(await exported(db, graph, "gexf"))).toContain('<node id="ships/1" label="Ada">');
  const { elements } = JSON.parse(String(await exported(db, graph, "cyjs")));
  expect(cytoscape({ elements, headless: true }).$id("ships/2").outgoers("node").data("name")).toBe("Kiel");
  const filtered = { ...query("FOR ship IN ships FILTER ship.tons RETURN ship"), collection: "ships" };
  for (const source of [{ kind: "collection", name: "ships" } as const, filtered]) {
    expect(String(await exported(db, source, "csv"))).toMatch(/^"_key","_id","name","tons",/);
  }
});
