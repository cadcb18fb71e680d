import { expect, test } from "vitest";
import { readRights } from "@/lib/server/admin/users/read-rights";
import { connect } from "@/lib/server/arango/sign-in";
import { rootOfTestEngine } from "@/testing/engine-client";
import { sourceOf } from "@/testing/import-harness";
import { everythingIn, killedAt, restoreHarness } from "@/testing/restore-harness";
import { storedIn } from "@/testing/stored-in";
import { ROOT_PASSWORD } from "@/testing/test-engine";
import { copyDatabase } from "./copy-database";
import { writeServerBackup } from "./server-backup";

// An engine of its own, as these tests restore every database of their server.
const root = rootOfTestEngine();
const { restore, newFolder, safetyFolder } = restoreHarness();
const signIn = (username = "root", password = ROOT_PASSWORD, database = "_system") =>
  connect([root.url], { username, password }, database);
const { signal } = new AbortController();

async function createShop(name: string) {
  await root.ok("POST", "/_api/database", { name });
  for (const collection of ["items", "salaries"])
    await root.in(name).collection(collection, {}, [{ _key: "a" }]);
}

const folderOf = (folder: string, description: object, line: string) => [
  sourceOf(`${folder}/dump.json`, JSON.stringify(description)),
  sourceOf(`${folder}/rows.structure.json`, '{"indexes":[],"parameters":{"name":"rows","type":2}}'),
  sourceOf(`${folder}/rows.data.json`, line),
];

test("arangodump's folders become databases, but none does unless all are sound", async () => {
  const db = await signIn();
  const files = [
    ...folderOf("plain", { database: "other" }, '{"_key":"a"}'),
    ...folderOf("4711", { properties: { name: "Größe" } }, '{"_key":"b"}'),
  ];
  const all = { allDatabases: true, overwrite: false };
  await expect(restore(db, files)).rejects.toThrow("This is a backup of all databases");
  await expect(restore(db, [...files, ...folderOf("z", {}, "{")], all)).rejects.toThrow("Line 1 is damaged");
  expect((await restore(db, files, { ...all, dryRun: true })).notes).toContain(
    "plain: It would create the database plain.",
  );
  expect((await root.ok("GET", "/_api/database")).result).toEqual(["_system"]);

  // Without permission to overwrite, the second run still passes over the database that the first one finished.
  const doomed = killedAt(db, (_method, _path, options) => options?.text === '{"_key":"b"}');
  expect(await restore(doomed, files, all)).toMatchObject({ unfinished: true });
  expect(await restore(db, files, all)).toMatchObject({ failure: undefined, unfinished: false });
  expect([await storedIn(db.use("plain")), await storedIn(db.use("Größe"))]).toEqual([
    [{ _key: "a" }],
    [{ _key: "b" }],
  ]);
  await expect(restore(db, files, all)).rejects.toThrow("the documents of rows in plain");
});

test("a backup of all databases brings back users and grants, and leaves passwords and newer grants", async () => {
  const db = await signIn();
  await createShop("shop");
  await root.user("ann", { shop: "ro", "shop/salaries": "none" });
  await root.user("bo", { shop: "rw" });
  const grantsOf = async (user: string) => (await readRights(db, user)).grants;
  const [shop, ann, bo] = [await everythingIn(db.use("shop")), await grantsOf("ann"), await grantsOf("bo")];
  const folder = newFolder();
  await writeServerBackup(db, folder, true, signal);
  await expect(
    writeServerBackup(await signIn("bo", "secret", "shop"), newFolder(), false, signal),
  ).rejects.toThrow("administrators");

  await root.ok("DELETE", "/_api/database/shop");
  await root.ok("DELETE", "/_api/user/bo");
  await root.ok("POST", "/_api/database", { name: "newer" });
  for (const database of ["plain", "newer"])
    await root.ok("PUT", `/_api/user/ann/database/${database}`, { grant: "rw" });
  const report = await restore(db, folder, { allDatabases: true });
  expect(report).toMatchObject({ failure: undefined, leftOut: [] });
  expect(report.notes).toContain("A backup holds no passwords. Set one for each new user: bo.");
  expect(await everythingIn(db.use("shop"))).toEqual(shop);
  expect([await grantsOf("ann"), await grantsOf("bo")]).toEqual([
    [{ database: "newer", level: "rw" }, ...ann],
    bo,
  ]);
  expect(await root.as("ann", "secret").in("shop").count("items")).toBe(1);
  expect((await root.as("bo", "").in("shop").send("GET", "/_api/version")).status).toBe(401);

  await restore(db, report.safetyCopies!.at(-1)!, { allDatabases: true });
  expect(await grantsOf("ann")).toContainEqual({ database: "plain", level: "rw" });
}, 30_000);

test("a copy equals its source, closes what the source closes, and is finished by copying again", async () => {
  const db = await signIn();
  await createShop("source");
  const reader = await root.user("cy", { "*": "ro", "source/salaries": "none" });
  const copy = (from = db, name = "twin") =>
    copyDatabase(from, { source: "source", name, includeGrants: true }, { safetyFolder, signal });
  expect(await copy(killedAt(db, (_, path) => path === "/_api/document/salaries"))).toMatchObject({
    unfinished: true,
  });
  expect((await copy()).failure).toBeUndefined();
  expect(await everythingIn(db.use("twin"))).toEqual(await everythingIn(db.use("source")));
  expect(await reader.in("twin").outcome("GET", "/_api/document/salaries/a")).toBe("403 11");
  await expect(copy()).rejects.toThrow("There is a database “twin” already.");
  await expect(copy(db, "a/b")).rejects.toThrow("cannot name a database");
});
