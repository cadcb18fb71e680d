import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";
import { loadExample } from "@/lib/server/examples/load-example";
import { socialExample } from "@/lib/server/examples/social";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { sourceOf } from "@/testing/import-harness";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";
import { folderSources } from "./read-dump";
import { restoreDump } from "./restore-dump";
import { writeDump } from "./write-dump";

const { newDatabase } = testDatabases();

async function everythingIn(db: Connection) {
  const collections = (await listCollections(db)).sort((a, b) => a.name.localeCompare(b.name));
  const contents = collections.map(async ({ name, type }) => {
    const { schema, keyOptions, isSmart } = await db.request<any>(
      "GET",
      `/_api/collection/${name}/properties`,
    );
    const { indexes } = await db.request<any>("GET", "/_api/index", { search: { collection: name } });
    const definitions = indexes.map(({ id, selectivityEstimate, ...index }: any) => index);
    return {
      name,
      type,
      schema,
      isSmart,
      keys: keyOptions.type,
      definitions,
      documents: await storedIn(db, name),
    };
  });
  const graphs = (await listGraphs(db)).map(({ _rev, initialCid, ...graph }: any) => graph);
  return { graphs, contents: await Promise.all(contents) };
}

test("a dump imports again identically: graphs, schemas, indexes and team data", async () => {
  const [db, copy] = [await newDatabase(), await newDatabase()];
  await enableTeamFeatures(db);
  await loadExample(db, socialExample());
  const post = (path: string, body: unknown) => db.request("POST", path, { body });
  await post("/_api/collection", { name: "Größe", keyOptions: { type: "padded" } });
  await post("/_api/document/Größe", { n: 5000000000000000001n, type: 2300, data: {} });
  await post("/_api/index?collection=male", { type: "persistent", fields: ["name"], unique: true });
  // The documents that are there break this schema, and must come back all the same.
  const schema = { rule: { required: ["age"] }, level: "moderate", message: "Give an age." };
  await db.request("PUT", "/_api/collection/female/properties", { body: { schema } });
  const edgeDefinitions = [{ collection: "road", from: ["town"], to: ["town"] }];
  await post("/_api/gharial", {
    name: "map",
    edgeDefinitions,
    isSmart: true,
    options: { smartGraphAttribute: "land", numberOfShards: 3 },
  });
  await post("/_api/document/town", { _key: "no:oslo", land: "no" });

  await withTemporaryFolder(async (folder) => {
    await writeDump(db, folder, new AbortController().signal);
    const files = await folderSources(folder);
    expect(await restoreDump(copy, files, { overwrite: false })).toMatchObject({
      failure: undefined,
      notes: [],
    });
    const original = await everythingIn(db);
    expect(await everythingIn(copy)).toEqual(original);

    await copy.request("POST", "/_api/document/male", { body: { name: "Extra" } });
    await expect(restoreDump(copy, files, { overwrite: false })).rejects.toThrow(
      "would replace the graph map",
    );
    expect((await restoreDump(copy, files, { overwrite: true })).failure).toBeUndefined();
    expect(await everythingIn(copy)).toEqual(original);
  });
});

test("arangodump's wrapped and split files are read, and a damaged dump changes nothing", async () => {
  const db = await newDatabase();
  const stem = `rows_${"a".repeat(32)}`;
  const structure = {
    parameters: { name: "rows", type: 2 },
    indexes: [{ id: "7", type: "hash", fields: ["n"] }],
  };
  const files = [
    sourceOf("rows.structure.json", JSON.stringify(structure)),
    sourceOf(`${stem}.0.data.json.gz`, gzipSync('{"type":2300,"data":{"_key":"a","_rev":"_x","n":1}}\n')),
    sourceOf(`${stem}.1.data.json`, '{"_key":"b","n":2}\n'),
  ];
  await restoreDump(db, files, { overwrite: false });
  const documents = [
    { _key: "a", n: 1 },
    { _key: "b", n: 2 },
  ];
  expect(await storedIn(db)).toEqual(documents);
  const damaged = [...files, sourceOf(`${stem}.2.data.json`, '{"_key":"c"')];
  await expect(restoreDump(db, damaged, { overwrite: true })).rejects.toThrow(
    "2.data.json: Line 1 is damaged",
  );
  expect(await storedIn(db)).toEqual(documents);
});
