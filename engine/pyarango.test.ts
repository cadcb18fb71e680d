import { execFile, spawnSync } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";
import { ROOT_PASSWORD } from "@/testing/test-engine";

const root = rootOfTestEngine();

test("pyArango's own API works", async ({ skip }) => {
  skip(
    spawnSync("python3", ["-c", "import pyArango"]).status !== 0,
    "python3 with pyArango is not installed",
  );
  const script = path.join(import.meta.dirname, "../testing/fixtures/pyarango-client.py");
  await promisify(execFile)("python3", [script, root.url, ROOT_PASSWORD]);
  expect(await root.in("python").count("items")).toBe(25);
});

test("requests are understood as pyArango spells them", async () => {
  const db = await root.freshDatabase();
  expect((await root.ok("GET", "/_api/user/root/database")).result).toHaveProperty([db.database]);
  expect(await db.ok("GET", "/_api/foxx")).toEqual([]);
  await db.ok("POST", "/_api/collection", { name: "items", type: 2, waitForSync: false });
  const hash = { type: "hash", fields: ["n"], unique: false, sparse: true, deduplicate: false };
  expect(await db.ok("POST", "/_api/index?collection=items", hash)).toMatchObject({ ...hash, error: false });

  // Python writes its booleans with a capital, and the driver takes any `error` in these replies for a failure.
  const saved = await db.send("POST", "/_api/document?collection=items&waitForSync=True", { n: 1, m: 1 });
  expect([saved.status, Object.keys(saved.body)]).toEqual([201, ["_id", "_key", "_rev"]]);
  const own = `/_api/document/${saved.body._id}?collection=items`;
  expect(await db.ok("PATCH", `${own}&keepNull=False`, { m: null })).not.toHaveProperty("error");
  expect(await db.ok("GET", own)).toEqual({ ...saved.body, _rev: expect.any(String), n: 1 });
  expect(await db.ok("PATCH", "/_api/document?collection=items", [saved.body])).toMatchObject([
    { _id: saved.body._id },
  ]);

  const account = { user: "guest", passwd: "secret", active: true, extra: null, changePassword: null };
  expect(await root.ok("POST", "/_api/user", account)).toMatchObject({ user: "guest", extra: {} });
  expect(await root.ok("PUT", "/_api/user/guest/database/_system", { grant: "" })).toMatchObject({
    _system: "none",
  });
});
