import { beforeEach, expect, test } from "vitest";
import { deletionOf } from "@/lib/domain/changes/change";
import { describeEntry } from "@/lib/domain/history/describe-entry";
import { resolveRevert } from "@/lib/domain/history/resolve-revert";
import { revertedAmong } from "@/lib/domain/history/reverted";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { applyInBatches } from "@/lib/server/changes/apply-in-batches";
import { recordSummary } from "@/lib/server/changes/record-history";
import { apply, contents, createLibrary, edit, FRAGILE_VALUES, insert, stored } from "@/testing/library";
import { intercepted } from "@/testing/restore-harness";
import { testDatabases } from "@/testing/test-databases";
import { readActivity } from "./activity";
import { planRevert, revertInBatches } from "./revert";
import { readTimeline } from "./timeline";

const { newDatabase } = testDatabases("cluster");
let db;
beforeEach(async () => void (db = await createLibrary(await newDatabase())));

const everything = () =>
  Promise.all(["authors", "books", "wrote", "cites"].map((name) => contents(db, name)));
const remove = async (...ids) =>
  apply(db, ...(await Promise.all(ids.map(async (id) => deletionOf(await stored(db, id))))));

async function revert(target, way?: "skip" | "overwrite"): Promise<any> {
  const { changes, restoring, label, reverts } = await planRevert(db, target);
  const submit = (list) => applyChanges(db, list, { label, reverts, restoring: new Set(restoring) });
  const outcome = await submit(changes);
  return way && outcome.status === "conflict"
    ? submit(resolveRevert(changes!, outcome.conflicts, way))
    : outcome;
}

test("a deleted vertex comes back exactly, with its edges, the dangling one too", async () => {
  await edit(db, "books/emma", FRAGILE_VALUES);
  await insert(db, "cites", [{ _key: "lost", _from: "books/emma", _to: "books/lost" }]);
  const before = await everything();
  const { entry } = await remove("books/emma");
  await revert({ entry });
  expect(await everything()).toEqual(before);
  expect((await planRevert(db, { entry: entry! })).changes).toEqual([]);
});

test("one vertex of a larger deletion comes back with its own edges, unless their other end is gone", async () => {
  const { entry } = await remove("authors/austen", "authors/shelley", "books/emma");
  const [{ _key: record }] = (await readTimeline(db, { id: "authors/austen" })).items;
  const target = { entry, only: { record, deleted: "authors/austen" } };
  expect(await revert(target)).toMatchObject({ conflicts: [{ id: "wrote/w1", reason: "end-missing" }] });
  expect((await revert(target, "skip")).written.map(({ id }) => id)).toEqual(["authors/austen", "wrote/w2"]);
});

test("a revert keeps later work on other attributes, and stops at later work on the same one", async () => {
  const first = await edit(db, "books/emma", { year: 1 });
  const second = await edit(db, "books/emma", { shelf: "X" });
  await edit(db, "books/emma", { shelf: "Y" });
  await revert(first);
  expect(await revert(second)).toMatchObject({ conflicts: [{ clashes: [{ path: ["shelf"] }] }] });
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1815, shelf: "Y" });
  await revert(second, "overwrite");
  expect(await stored(db, "books/emma")).toMatchObject({ year: 1815, shelf: "A" });
});

test("a creation can be reverted once the work that followed it has been", async () => {
  const before = await everything();
  const created = await apply(db, {
    kind: "create",
    collection: "books",
    document: { _key: "new", title: "New" },
  });
  const edited = await edit(db, "books/new", { year: 1 });
  const linked = await apply(db, {
    kind: "create",
    collection: "cites",
    document: { _from: "books/new", _to: "books/emma" },
  });
  expect(await revert(created)).toMatchObject({ conflicts: [{ reason: "changed" }] });
  await revert(edited);
  expect(await revert(created, "overwrite")).toMatchObject({ written: [] });
  await revert(linked);
  await revert(created);
  expect(await everything()).toEqual(before);
  const { items } = await readActivity(db, {});
  expect(items.map(describeEntry).slice(0, 4)).toEqual([
    "Reverted “Created New”",
    "Reverted “Created books/new → books/emma”",
    "Reverted “Edited year of New”",
    "Created books/new → books/emma",
  ]);
  await revert({ entry: items[0]._key });
  expect(revertedAmong((await readActivity(db, {})).items)).toEqual(
    new Set([items[0]._key, linked.entry, edited.entry]),
  );
});

test("work done in batches is reverted in batches, and can be resumed", async () => {
  await insert(
    db,
    "cites",
    Array.from({ length: 5100 }, (_, n) => ({
      _key: `c${n}`,
      _from: "books/emma",
      _to: n % 2 ? "books/emma" : `books/lost${n}`,
    })),
  );
  const before = await everything();
  const { entry } = await applyInBatches(db, [[deletionOf(await stored(db, "books/emma"))]]);
  const target = { entry: entry! };
  expect(await planRevert(db, target)).toMatchObject({ changes: null, counts: { created: 5102 } });
  const stop = new AbortController();
  await expect(
    revertInBatches(db, target, { signal: stop.signal, report: ({ done }) => done > 1000 && stop.abort() }),
  ).rejects.toThrow("aborted");
  let searches = 0;
  const watched = intercepted(db, (_, _path, options) => {
    if (JSON.stringify(options?.body ?? "").includes("FOR record IN")) searches++;
  });
  expect(await revertInBatches(watched, target)).toMatchObject({ counts: { created: 4101 }, skipped: 0 });
  expect(searches).toBe(3);
  expect(await everything()).toEqual(before);
});

test("with custom shard keys a deletion is undone under its key, and the schema still holds", async () => {
  await db.request("POST", "/_api/collection", { body: { name: "shops", shardKeys: ["town"] } });
  const create = (document) => apply(db, { kind: "create", collection: "shops", document });
  await expect(create({ _key: "own", town: "Bath" })).rejects.toThrow("does not allow this key");
  const [{ id }] = (await create({ town: "Bath" })).written;
  const before = await contents(db, "shops");
  const { entry } = await remove(id);
  const demand = (name) =>
    db.request("PUT", "/_api/collection/shops/properties", {
      body: { schema: { rule: { required: [name] } } },
    });
  await demand("owner");
  await expect(revert({ entry })).rejects.toThrow("owner");
  await demand("town");
  await revert({ entry });
  expect(await contents(db, "shops")).toEqual(before);
});

test("an EnterpriseGraph's edge comes back under its key", async () => {
  const edgeDefinitions = [{ collection: "ties", from: ["knots"], to: ["knots"] }];
  await db.request("POST", "/_api/gharial", {
    body: { name: "net", edgeDefinitions, isSmart: true, options: { numberOfShards: 2 } },
  });
  await insert(db, "knots", [{ _key: "k" }]);
  await insert(db, "ties", [{ _from: "knots/k", _to: "knots/k" }]);
  const before = await contents(db, "ties");
  await revert(await remove("knots/k"));
  expect(await contents(db, "ties")).toEqual(before);
});

test("a collection that generates all its keys takes a deleted one back", async () => {
  await db.request("POST", "/_api/collection", {
    body: { name: "tickets", keyOptions: { allowUserKeys: false } },
  });
  const [{ id }] = (await apply(db, { kind: "create", collection: "tickets", document: { seat: 1 } }))
    .written;
  await revert(await remove(id));
  expect(await stored(db, id)).toMatchObject({ seat: 1 });
});

test("a summary cannot be reverted", async () => {
  await recordSummary(db, { kind: "import", label: "Imported books.csv", collections: ["books"] });
  const [{ _key: entry }] = (await readActivity(db, {})).items;
  await expect(planRevert(db, { entry })).rejects.toThrow("Only a summary");
});
