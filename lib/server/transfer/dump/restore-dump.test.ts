import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { deletionOf } from "@/lib/domain/changes/change";
import type { Connection } from "@/lib/server/arango/connection";
import { readOwnAccess } from "@/lib/server/catalogue/access";
import { loadExample } from "@/lib/server/examples/load-example";
import { socialExample } from "@/lib/server/examples/social";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { sourceOf } from "@/testing/import-harness";
import { everythingIn, intercepted, killedAt, restoreHarness } from "@/testing/restore-harness";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";
import { folderSources } from "./dump-files";
import { readRestoreRecords } from "./restore-record";
import { findSafetyCopy, listSafetyCopies } from "./safety-copies";

const { newDatabase, newUser } = testDatabases();
const cluster = testDatabases("cluster");
const { backUp, restore, newFolder, safetyFolder } = restoreHarness();

const post = (db: Connection, path: string, body: unknown) =>
  db.request<any>("POST", `/_api/${path}`, { body });
const SCHEMA = { rule: { required: ["age"] }, level: "moderate", message: "Give an age." };

/** The files of one collection. A string is a line as it stands. */
function dumped(parameters: Record<string, unknown>, lines: unknown[], indexes: object[] = []) {
  const text = lines.map((line) => (typeof line === "string" ? line : JSON.stringify(line))).join("\n");
  return [
    sourceOf(`${parameters.name}.structure.json`, JSON.stringify({ parameters, indexes })),
    sourceOf(`${parameters.name}.data.json`, text),
  ];
}

/** Collections that refuse given keys, each with one document that is older than its schema. */
async function databaseWith(...names: string[]) {
  const db = await newDatabase();
  for (const name of names) {
    await post(db, "collection", { name, keyOptions: { allowUserKeys: false } });
    await post(db, `document/${name}`, { name });
    await db.request("PUT", `/_api/collection/${name}/properties`, { body: { schema: SCHEMA } });
  }
  return db;
}

test("a database comes back identically with its team data, and over itself only with permission", async () => {
  const [db, copy] = [await databaseWith("Größe"), await newDatabase()];
  await enableTeamFeatures(db);
  await loadExample(db, socialExample());
  await post(db, "document/male", { n: 5000000000000000001n, type: 2300, data: {} });
  const [original, folder] = [await everythingIn(db), await backUp(db)];
  expect(await restore(copy, folder, { overwrite: false })).toMatchObject({ notes: [], safetyCopies: [] });
  expect(await everythingIn(copy)).toEqual(original);

  await post(copy, "document/male", { name: "Extra" });
  await expect(restore(copy, folder, { overwrite: false })).rejects.toThrow(
    /would replace the documents of Größe.*the graph social/,
  );
  await restore(copy, folder);
  expect(await everythingIn(copy)).toEqual(original);
});

test("a deletion that was proposed before the backup still applies after the restore", async () => {
  const db = await databaseWith("rows");
  const deletion = deletionOf((await everythingIn(db)).collections.rows.documents[0]);
  await restore(db, await backUp(db));
  await applyChanges(db, [deletion]);
  expect(await storedIn(db)).toEqual([]);
});

test("a newer unique index goes, and a graph outside the dump follows a shared definition", async () => {
  const db = await newDatabase();
  const definition = (to: string) => ({ collection: "links", from: ["a"], to: [to] });
  for (const name of ["one", "two"]) await post(db, "gharial", { name, edgeDefinitions: [definition("a")] });
  await post(db, "document/a", [{ n: 1 }, { n: 1 }]);
  const [original, folder] = [await everythingIn(db), await backUp(db)];
  await db.request("PUT", "/_api/collection/a/truncate");
  await post(db, "index?collection=a", { type: "persistent", fields: ["n"], unique: true });
  await db.request("PUT", "/_api/gharial/one/edge/links", { body: definition("b") });
  await post(db, "gharial", { name: "three", edgeDefinitions: [definition("b")] });

  expect((await restore(db, folder)).notes).toEqual([
    expect.stringContaining("The graph three is not in the dump"),
  ]);
  const { collections, graphs } = await everythingIn(db);
  expect(collections.a).toEqual(original.collections.a);
  expect(graphs).toEqual({
    ...original.graphs,
    three: expect.objectContaining({ edgeDefinitions: [definition("a")], orphanCollections: ["b"] }),
  });
});

test("a deleted key is not given out again", async () => {
  const db = await newDatabase();
  await restore(
    db,
    dumped({ name: "rows", keyOptions: { type: "autoincrement", lastValue: 3 } }, [{ _key: "1" }]),
  );
  expect((await post(db, "document/rows", {}))._key).toBe("4");
});

test("the largest and deepest documents that export also restore", async () => {
  const db = await newDatabase();
  const nested = (levels: number): object => (levels === 1 ? {} : { in: nested(levels - 1) });
  await post(db, "collection", { name: "rows" });
  for (const document of [{}, nested(193), nested(200), {}, { text: "x".repeat(17 * 2 ** 20) }])
    await post(db, "document/rows", document);
  const before = await everythingIn(db);
  const copy = await backUp(db);
  await db.request("DELETE", "/_api/collection/rows");
  expect(await restore(db, copy)).toMatchObject({ failure: undefined, tallies: [{ created: 5 }] });
  // A failure must not print 17 MiB.
  expect(isDeepStrictEqual(await everythingIn(db), before)).toBe(true);
}, 30_000);

test("old dumps are read: wrapped and split files, edge and removal markers, old index types", async () => {
  const db = await newDatabase();
  const stem = `rows_${"a".repeat(32)}`;
  const indexes = [
    { id: "1", type: "geo1", fields: ["place"] },
    { id: "2", type: "fulltext", fields: ["text"] },
    { id: "3", type: "unheard-of", name: "odd", fields: ["n"] },
    { id: "4", type: "hash", fields: ["n"], unique: true },
  ];
  const { leftOut, tallies } = await restore(db, [
    sourceOf("rows.structure.json", JSON.stringify({ parameters: { name: "rows", type: 2 }, indexes })),
    sourceOf(`${stem}.0.data.json.gz`, gzipSync('{"type":2300,"data":{"_key":"a","_rev":"3","n":1}}\n')),
    sourceOf(`${stem}.1.data.json`, '{"_key":"b","n":2}\r\n{"_key":"c"}\n{"type":2302,"key":"c"}\n'),
    ...dumped({ name: "links", type: 3 }, [
      { type: 2301, data: { _key: "1", _from: "rows/a", _to: "rows/b" } },
    ]),
  ]);
  expect(await storedIn(db)).toEqual([
    { _key: "a", n: 1 },
    { _key: "b", n: 2 },
  ]);
  expect(tallies.map(({ created }) => created)).toEqual([2, 1]);
  expect(leftOut).toEqual([
    expect.stringContaining('fulltext index ["text"] of rows'),
    expect.stringContaining("index odd of rows"),
  ]);
  const made = Object.values<any>((await everythingIn(db)).collections.rows.indexes);
  expect(made.map(({ type }) => type)).toEqual(["primary", "geo", "hash"]);
});

test("revisions that repeat, as a cluster's may, are not kept, and a key that repeats takes its last line", async () => {
  const db = await newDatabase();
  const [one, two] = ["_hV2oH3e---", "_hV2oH3e--_"];
  await restore(db, [
    ...dumped({ name: "shards" }, [
      { _key: "a", _rev: one },
      { _key: "b", _rev: one },
    ]),
    ...dumped({ name: "rows" }, [
      { _key: "a", _rev: one, n: 1 },
      { _key: "a", _rev: two, n: 2 },
    ]),
  ]);
  expect((await everythingIn(db)).collections.shards.documents.map(({ _rev }: any) => _rev === one)).toEqual([
    false,
    false,
  ]);
  expect(await storedIn(db)).toEqual([{ _key: "a", n: 2 }]);
});

test("a cluster gets keys despite custom shard keys, and a single server's collection stays on one shard", async () => {
  const db = await cluster.newDatabase();
  const { notes, leftOut } = await restore(db, [
    ...dumped({ name: "rows", numberOfShards: 2, shardKeys: ["land"] }, [
      { _key: "a", _rev: "_hV2oH3e---", land: "no" },
    ]),
    ...dumped({ name: "people" }, [], [{ type: "persistent", fields: ["email"], unique: true }]),
  ]);
  expect([await storedIn(db), leftOut]).toEqual([[{ _key: "a", land: "no" }], []]);
  expect(notes).toContain("A cluster gives restored documents new revisions.");
  const backup = await everythingIn(db);
  expect(backup.collections.rows.properties).toMatchObject({ numberOfShards: 2, shardKeys: ["land"] });
  await restore(db, await backUp(db));
  expect(await everythingIn(db)).toEqual(backup);
});

test.each([
  ["Line 1 is damaged. It is not valid JSON", dumped({ name: "z" }, ['{"_key":"c"'])],
  [
    "Line 2 is damaged. A key cannot contain a space",
    dumped({ name: "z" }, [{ _key: "a" }, { _key: "a b" }]),
  ],
  ["An edge needs _from and _to", dumped({ name: "z", type: 3 }, [{ _key: "a", _from: "z/a" }])],
  [
    "nested deeper than 200",
    dumped({ name: "z" }, [`{"_key":"a","in":${"[".repeat(200)}${"]".repeat(200)}}`]),
  ],
  ["too large to be stored", dumped({ name: "z" }, ['{"_key":"a","n":1e999}'])],
  [
    "must begin with its land",
    dumped({ name: "z", isSmart: true, smartGraphAttribute: "land" }, [{ _key: "a" }]),
  ],
  ["The server refuses the collection z", dumped({ name: "z", keyOptions: { type: "lottery" } }, [])],
  ["z is sharded like gone", dumped({ name: "z", isSmart: true, distributeShardsLike: "gone" }, [])],
  ["does not describe a graph", dumped({ name: "_graphs" }, [{ _key: "g", edgeDefinitions: 7 }])],
  ["than the graph stays needs", dumped({ name: "links", type: 2 }, [])],
  ["smart_b is sharded like it", dumped({ name: "smart_a", type: 2 }, [])],
])("the dry run and the restore both refuse, and change nothing: %s", async (message, files) => {
  const db = await databaseWith("rows");
  await post(db, "gharial", {
    name: "stays",
    edgeDefinitions: [{ collection: "links", from: ["rows"], to: ["rows"] }],
  });
  await post(db, "gharial", { name: "smart", isSmart: true, orphanCollections: ["smart_a", "smart_b"] });
  const before = await everythingIn(db);
  for (const dryRun of [true, false])
    await expect(restore(db, [...dumped({ name: "rows" }, []), ...files], { dryRun })).rejects.toThrow(
      message,
    );
  expect(await everythingIn(db)).toEqual(before);
});

test("a dry run writes nothing, and foretells the replacing, the counts and what the server lacks", async () => {
  const db = await databaseWith("rows");
  const before = await everythingIn(db);
  const computedValues = [{ name: "n", expression: 'RETURN TOKENS(@doc.text, "text_en")', overwrite: true }];
  const files = [
    ...dumped({ name: "rows", computedValues }, [{ _key: "a" }, { _key: "b" }]),
    ...dumped({ name: "_analyzers" }, [{ _key: "1", name: "words", type: "identity" }]),
    sourceOf("search.view.json", '{"name":"search","type":"arangosearch"}'),
  ];
  const unused = path.join(newFolder(), "unused");
  const dry = await restore(db, files, { dryRun: true, safetyFolder: unused });
  expect(dry.notes).toContain(`It would replace 1 collection, after saving a safety copy in ${unused}.`);
  expect(dry.leftOut!.map((part) => part.split(":")[0])).toEqual([
    "The setting computedValues of rows",
    "The view search",
  ]);
  expect([await everythingIn(db), existsSync(unused)]).toEqual([before, false]);
  expect(await restore(db, files)).toMatchObject({ tallies: dry.tallies, leftOut: dry.leftOut });
});

test("nothing is replaced where it cannot be saved, or by someone who may not", async () => {
  const db = await databaseWith("rows");
  const [before, files] = [await everythingIn(db), dumped({ name: "rows" }, [])];
  const file = path.join(newFolder(), "file");
  writeFileSync(file, "");
  for (const dryRun of [true, false]) {
    await expect(restore(db, files, { dryRun, safetyFolder: file })).rejects.toThrow("cannot be saved in");
    for (const user of [await newUser(db, "ro", { rows: "rw" }), await newUser(db, "rw", { rows: "none" })])
      await expect(restore(user, files, { dryRun })).rejects.toMatchObject({
        failure: { kind: "forbidden" },
      });
  }
  expect(await everythingIn(db)).toEqual(before);
});

test("grants outlast a restore, and a safety copy is for its maker and the server's administrators", async () => {
  const db = await databaseWith("salaries");
  const [maker, shutOut] = [await newUser(db, "rw"), await newUser(db, "rw", { salaries: "none" })];
  await restore(maker, await backUp(db));
  expect(await readOwnAccess(shutOut, db.database, "salaries")).toBe("none");
  const copies = await listSafetyCopies(maker, safetyFolder);
  expect(copies).toMatchObject([{ holds: "1 collection", user: maker.user, isMidway: false }]);
  expect(await listSafetyCopies(db, safetyFolder)).toEqual(copies);
  await expect(findSafetyCopy(shutOut, safetyFolder, copies[0]!.id)).rejects.toThrow("no longer there");
});

const loading = (collection: string) => (method: string, path: string, options?: { search?: any }) =>
  path === `/_api/document/${collection}` ||
  (path.endsWith("restore-data") && options?.search.collection === collection);

test("a killed restore says so, spares what it never reached, and keeps its first safety copy when finished", async () => {
  const db = await databaseWith("a", "b", "c");
  const [backup, folder] = [await everythingIn(db), await backUp(db)];
  for (const name of ["a", "b", "c"]) await post(db, `document/${name}`, { age: 1 });
  const changed = await everythingIn(db);

  const stopped = await restore(killedAt(db, loading("b")), folder);
  expect(stopped).toMatchObject({ unfinished: true, failure: { advice: "Run it again to finish it." } });
  const { b, c } = (await everythingIn(db)).collections;
  expect([b.properties.schema, c]).toEqual([backup.collections.b.properties.schema, changed.collections.c]);
  const other = await restore(db, dumped({ name: "z" }, []), { dryRun: true });
  expect(other.notes.join()).toContain(
    `has not finished. What it replaced is in ${stopped.safetyCopies![0]}`,
  );

  const finished = await restore(db, folder, { overwrite: false });
  expect(finished.safetyCopies).toEqual([stopped.safetyCopies![0], expect.any(String)]);
  expect(await everythingIn(db)).toEqual(backup);
  await restore(db, finished.safetyCopies![0]!);
  expect(await everythingIn(db)).toEqual(changed);
});

test("a killed restore of a SmartGraph's collections is finished although the dump lacks the graph", async () => {
  const db = await newDatabase();
  await post(db, "gharial", { name: "smart", isSmart: true, orphanCollections: ["a", "b"] });
  await post(db, "document/a", {});
  const backup = await everythingIn(db);
  const files = (await folderSources(await backUp(db))).filter(({ name }) => !name.startsWith("_graphs"));
  expect(await restore(killedAt(db, loading("a")), files)).toMatchObject({ unfinished: true });
  await restore(db, files);
  expect(await everythingIn(db)).toEqual(backup);
});

test("putting the safety copy back ends an unfinished restore", async () => {
  const db = await databaseWith("rows");
  const { safetyCopies } = await restore(killedAt(db, loading("rows")), await backUp(db));
  expect(await readRestoreRecords(db)).toHaveLength(1);
  await restore(db, safetyCopies![0]!);
  expect([await readRestoreRecords(db), (await storedIn(db)).length]).toEqual([[], 1]);
});

test("what someone writes during the restore, to a collection that is still to come, is saved too", async () => {
  const db = await databaseWith("a", "b");
  const busy = intercepted(db, async (...request) => {
    if (loading("a")(...request)) await post(db, "document/b", { age: 9 });
  });
  const { safetyCopies } = await restore(busy, await backUp(db));
  expect(await storedIn(db, "b")).toHaveLength(1);
  await restore(db, safetyCopies![1]!);
  expect(await storedIn(db, "b")).toMatchObject([{ name: "b" }, { age: 9 }]);
});

test("views and analyzers come back, and a newer view keeps its links through a kill", async () => {
  const engine = await databaseWith("rows");
  const words = { name: "words", type: "text", properties: { locale: "en" }, features: [] };
  await post(engine, "collection", { name: "_analyzers", isSystem: true });
  await post(engine, "document/_analyzers", words);
  const search = { name: "search", type: "arangosearch", links: { rows: { analyzers: ["words"] } } };
  const views = new Map<string, any>([["search", search]]);
  let analyzers = [words];
  // A stand-in for Views, which the engine lacks. As in ArangoDB, a dropped collection leaves its views.
  const db = intercepted(engine, (method, path, { body, search } = {}) => {
    const [sent, name] = [body as any, path.split("/")[3]!];
    if (path.endsWith("restore-collection") && search?.overwrite)
      for (const [key, view] of views) views.set(key, { ...view, links: {} });
    if (path.endsWith("restore-view")) return views.set(sent.name, JSON.parse(JSON.stringify(sent))) && {};
    if (path.startsWith("/_api/view")) return name ? views.get(name) : { result: [...views.values()] };
    if (!path.startsWith("/_api/analyzer")) return undefined;
    if (method === "DELETE") analyzers = analyzers.filter((each) => each.name !== name);
    if (method === "POST") analyzers.push(sent);
    return { result: analyzers.map((each) => ({ ...each, name: `${engine.database}::${each.name}` })) };
  });
  const folder = await backUp(db);
  const newer = { name: "newer", type: "arangosearch", links: { rows: { includeAllFields: true } } };
  views.set("search", { ...search, links: {} }).set("newer", newer);
  analyzers = [{ ...words, properties: { locale: "sv" } }];

  await expect(restore(db, folder, { overwrite: false })).rejects.toThrow(
    "the analyzer words, the view search",
  );
  const { safetyCopies } = await restore(killedAt(db, loading("rows")), folder);
  expect(existsSync(path.join(safetyCopies![0]!, "newer.view.json"))).toBe(true);
  expect(await restore(db, folder)).toMatchObject({ failure: undefined, leftOut: [] });
  expect([[...views.values()], analyzers]).toEqual([[search, newer], [words]]);
});

test("a collection that comes back under an old name is named, as its grants went with the rename", async () => {
  const db = await databaseWith("salaries");
  const folder = await backUp(db);
  await db.request("PUT", "/_api/collection/salaries/rename", { body: { name: "payroll" } });
  for (const dryRun of [true, false])
    expect((await restore(db, folder, { dryRun })).notes).toEqual([
      expect.stringMatching(/^New to this database: salaries\. .*no grants/),
    ]);
});
