import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import Sqlite from "better-sqlite3";
import { expect, test } from "vitest";
import type { EngineClient } from "@/testing/engine-client";
import { engineFolder, withEngine } from "@/testing/engine-folder";
import { resetRootPassword } from "./reset-root-password";
import { startEngine } from "./start-engine";

const PEOPLE = "/_api/document/people";

/** Some of everything that a data folder holds. The kept files below were made by this. */
async function fill(root: EngineClient) {
  await root.ok("POST", "/_api/database", { name: "café" });
  const db = root.in("café");
  const schema = { rule: { required: ["name"] }, message: "a name is needed" };
  await db.collection("people", { schema, keyOptions: { type: "autoincrement", increment: 10 } });
  await db.ok("POST", "/_api/index?collection=people", {
    type: "persistent",
    fields: ["name"],
    unique: true,
  });
  await db.ok("POST", "/_api/index?collection=people", { type: "ttl", fields: ["leaves"], expireAfter: 0 });
  await db.ok(
    "POST",
    PEOPLE,
    '[{"name":"Zoë","n":9007199254740993,"__proto__":1},{"name":[1.5,{"a":true}]}]',
  );
  const edgeDefinitions = [{ collection: "knows", from: ["people"], to: ["people"] }];
  await db.ok("POST", "/_api/gharial", { name: "social", edgeDefinitions });
  await db.ok("POST", "/_api/document/knows", { _from: "people/10", _to: "people/20" });
  await root.user("reader", { café: "ro", "café/knows": "none" }, "pässword");
}

async function expectFilled(root: EngineClient) {
  const [db, reader] = [root.in("café"), root.as("reader", "pässword").in("café")];
  expect((await reader.send("GET", `${PEOPLE}/10`)).text).toContain(
    '"name":"Zoë","n":9007199254740993,"__proto__":1}',
  );
  expect(await reader.outcome("GET", "/_api/collection/knows")).toBe("403 11");
  const results = await db.ok("POST", PEOPLE, [
    { name: "Ann" },
    {},
    { name: "Zoë" },
    { name: [1.5, { a: true }] },
  ]);
  expect(results).toMatchObject([
    { _key: "30" },
    { errorMessage: "a name is needed" },
    { errorNum: 1210 },
    { errorNum: 1210 },
  ]);
  expect((await db.ok("GET", "/_api/index?collection=people")).indexes).toHaveLength(3);
  expect([await db.count("people"), await db.count("knows")]).toEqual([3, 1]);
  await db.ok("DELETE", "/_api/gharial/social/vertex/people/20");
  expect([await db.count("people"), await db.count("knows")]).toEqual([2, 0]);
}

test("everything outlasts a restart, a session too, and no password is stored", async () => {
  const { dataDir, file } = engineFolder();
  const { jwt } = await withEngine(dataDir, async (root) => {
    await fill(root);
    await (
      await root.in("café").begin({ write: "people" })
    ).ok("POST", PEOPLE, { _key: "x", name: "uncommitted" });
    return root.ok("POST", "/_open/auth", { username: "root", password: "secret" });
  });
  expect(readFileSync(file).includes("pässword")).toBe(false);
  await withEngine(dataDir, (root) => expectFilled(root.with({ authorization: `bearer ${jwt}` })));
});

// These files are never made anew: each new format adds one, and must still open those before it.
test.each([1])("a data file of format %i opens", async (format) => {
  const { dataDir, file } = engineFolder();
  const kept = path.join(import.meta.dirname, `../testing/fixtures/engine-format-${format}.sqlite.gz`);
  writeFileSync(file, gunzipSync(readFileSync(kept)));
  await withEngine(dataDir, expectFilled);
});

test("a folder in use and a taken port are refused, and the port's refusal keeps no password", async () => {
  const [first, second] = [engineFolder(), engineFolder()];
  await withEngine(first.dataDir, async ({ url }) => {
    const start = (dataDir: string, port: number) => startEngine({ dataDir, port, rootPassword: "unseen" });
    await expect(start(first.dataDir, 0)).rejects.toMatchObject({ reason: "data-in-use" });
    await expect(start(second.dataDir, Number(new URL(url).port))).rejects.toMatchObject({
      reason: "port-taken",
    });
    await expect(start(first.file, 0)).rejects.toMatchObject({ reason: "unwritable" });
  });
  expect(await withEngine(second.dataDir, (root) => root.outcome("GET", "/_api/version"))).toBe("200");
});

test("root's password can be reset while the engine is stopped", async () => {
  const { dataDir } = engineFolder();
  expect(await resetRootPassword(dataDir, "new")).toBe(false);
  await withEngine(dataDir, async (root) => {
    await root.ok("PATCH", "/_api/user/root", { active: false });
    await expect(resetRootPassword(dataDir, "new")).rejects.toMatchObject({ reason: "data-in-use" });
  });
  expect(await resetRootPassword(dataDir, "new")).toBe(true);
  await withEngine(dataDir, async (root) => {
    expect(await root.outcome("GET", "/_api/version")).toBe("401 11");
    expect(await root.as("root", "new").outcome("GET", "/_api/version")).toBe("200");
  });
});

test("computed values outlast a restart, and raise the file's format so that no older engine skips them", async () => {
  const { dataDir: folder, file } = engineFolder();
  const format = () => readFileSync(file).readUInt32BE(60);
  await withEngine(folder, (root) => root.collection("people"));
  expect(format()).toBe(1);
  const computedValues = [{ name: "loud", expression: "RETURN UPPER(@doc.name)", overwrite: true }];
  await withEngine(folder, (root) =>
    root.ok("PUT", "/_api/collection/people/properties", { computedValues }),
  );
  expect(format()).toBe(2);
  await withEngine(folder, async (root) => {
    expect((await root.ok("POST", `${PEOPLE}?returnNew=true`, { name: "a" })).new.loud).toBe("A");
  });
});

test("an inverted index outlasts a restart in format 3; one that an older engine only recorded stays so", async () => {
  const { dataDir, file } = engineFolder();
  const format = () => readFileSync(file).readUInt32BE(60);
  const index = { type: "inverted", name: "words", fields: ["text"], analyzer: "text_en" };
  const query = 'FOR d IN notes OPTIONS { indexHint: "words" } FILTER d.text == "fox" RETURN d.text';
  await withEngine(dataDir, async (root) => {
    await root.collection("notes", {}, [{ text: "Foxes" }, { text: "fox" }]);
    await root.ok("POST", "/_api/index?collection=notes", index);
  });
  expect(format()).toBe(3);
  expect(await withEngine(dataDir, (root) => root.query(query))).toEqual(["Foxes", "fox"]);
  new Sqlite(file)
    .exec("UPDATE records SET body = json_remove(body, '$.indexes[0].analyzers'); PRAGMA user_version = 1")
    .close();
  expect(await withEngine(dataDir, (root) => root.query(query))).toEqual(["fox"]);
  expect(format()).toBe(1);
});

test("a data file of format 3 opens with its analyzer and its index's terms", async () => {
  const { dataDir, file } = engineFolder();
  const kept = path.join(import.meta.dirname, "../testing/fixtures/engine-format-3.sqlite.gz");
  writeFileSync(file, gunzipSync(readFileSync(kept)));
  const query = `FOR d IN notes OPTIONS { indexHint: "words", forceIndexHint: true }
    FILTER d.text == TOKENS("FUCHSE 😀", "plain")[0] AND d.size == 2 RETURN d._key`;
  expect(await withEngine(dataDir, (root) => root.query(query))).toEqual(["a"]);
});
