import { expect, test } from "vitest";
import { moveEdge } from "@/lib/domain/changes/move-edge";
import type { FindingKind } from "@/lib/domain/curation/health-report";
import type { DataRepair, Widening } from "@/lib/domain/curation/repair";
import type { Connection } from "@/lib/server/arango/connection";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { readActivity } from "@/lib/server/history/activity";
import { planRevert, revertInBatches } from "@/lib/server/history/revert";
import { listUnfinished } from "@/lib/server/work/unfinished-work";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { apply, contents, createLibrary, edit, insert, stored } from "@/testing/library";
import { createMistakenGraph } from "@/testing/mistaken-graph";
import { revertEntry } from "@/testing/revert-entry";
import { testDatabases } from "@/testing/test-databases";
import { checkGraph } from "../check-graph";
import { previewRepair, repairInBatches } from "./run-repair";
import { revertDefinition, widenDefinition } from "./widen-definition";

const { newDatabase, newUser } = testDatabases();
const everything = (db: Connection) =>
  Promise.all(["authors", "books", "wrote"].map((name) => contents(db, name)));

async function offered(db: Connection, kind: string, graph = "library") {
  const { findings } = await checkGraph(db, graph);
  return findings.flatMap(({ repairs }) => repairs).find((repair) => repair.kind === kind) as DataRepair;
}

async function libraryWith(...edges: [string, string, object?][]) {
  const db = await createLibrary(await newDatabase());
  await insert(
    db,
    "wrote",
    edges.map(([_from, _to, rest], index) => ({ _key: `x${index}`, _from, _to, ...rest })),
  );
  return db;
}

const LOST: [string, string][] = [
  ["authors/austen", "books/lost"],
  ["authors/shelley", "books/lost"],
  ["authors/gone", "books/emma"],
];

test.each<[string, FindingKind, [string, string, object?][], object, number, number]>([
  ["delete-dangling", "danglingEdges", LOST, {}, 3, 0],
  ["repoint", "danglingEdges", LOST, { target: "books/emma", missing: "books/lost" }, 2, 1],
  ["repoint", "danglingEdges", LOST, { target: "authors/austen" }, 1, 2],
  ["create-vertices", "danglingEdges", LOST, { attributes: { note: "added" } }, 2, 0],
  [
    "replace-prefix",
    "danglingEdges",
    [
      ["author/austen", "books/emma"],
      ["author/gone", "books/emma"],
    ],
    {},
    1,
    1,
  ],
  ["reverse", "misplacedEdges", [["books/emma", "authors/shelley"]], {}, 1, 0],
  [
    "delete-misplaced",
    "misplacedEdges",
    [
      ["books/emma", "books/emma"],
      ["books/emma", "books/lost"],
    ],
    {},
    1,
    0,
  ],
  [
    "remove-repeats",
    "duplicateEdges",
    [
      ["authors/austen", "books/emma"],
      ["authors/austen", "books/emma", { role: null }],
    ],
    {},
    1,
    0,
  ],
])(
  "%s mends what its preview counts, and is reverted exactly (%#)",
  async (kind, found, edges, choices, count, remaining) => {
    const db = await libraryWith(...edges);
    const before = await everything(db);
    const preview = await previewRepair(db, { ...(await offered(db, kind)), ...choices });
    expect(preview.count).toBe(count);
    expect(await everything(db)).toEqual(before);
    const { entry } = await apply(db, ...preview.changes!);
    expect((await checkGraph(db, "library")).counts[found]).toBe(remaining);
    const repaired = await everything(db);
    const undone = await revertEntry(db, entry);
    expect(await everything(db)).toEqual(before);
    const redone = await revertEntry(db, undone);
    expect(await everything(db)).toEqual(repaired);
    await revertEntry(db, redone);
    expect(await everything(db)).toEqual(before);
  },
);

test("a created vertex that has gained an edge is not reverted unseen", async () => {
  const db = await libraryWith(LOST[0]!);
  const { entry } = await apply(
    db,
    ...(await previewRepair(db, await offered(db, "create-vertices"))).changes!,
  );
  await insert(db, "cites", [{ _from: "books/lost", _to: "books/emma" }]);
  const { changes } = await planRevert(db, { entry: entry! });
  expect(await applyChanges(db, changes!)).toMatchObject({
    conflicts: [{ id: "books/lost", reason: "connected" }],
  });
});

test("vertices that the schema would refuse are left out, with the reason", async () => {
  const db = await libraryWith(...LOST);
  await db.request("PUT", "/_api/collection/books/properties", {
    body: { schema: { rule: { required: ["title"] } } },
  });
  expect(await previewRepair(db, await offered(db, "create-vertices"))).toMatchObject({
    count: 1,
    left: [["in books, title is required", 1]],
  });
});

test("a missing attribute is set only where it is absent, and to a value that fits", async () => {
  const db = await libraryWith();
  await insert(db, "books", [{ _key: "bare" }, { _key: "blank", shelf: null }]);
  const rule = { required: ["shelf"], properties: { shelf: { type: ["string", "null"] } } };
  await db.request("PUT", "/_api/collection/books/properties", {
    body: { schema: { rule, level: "moderate" } },
  });
  const setting = async (value: string | number) =>
    previewRepair(db, {
      ...(await offered(db, "set-attribute")),
      values: [{ path: ["shelf"], value }],
    } as DataRepair);
  expect(await setting(7)).toMatchObject({ count: 0, left: [["shelf must be text or null", 1]] });
  const { entry } = await apply(db, ...(await setting("C")).changes!);
  expect([(await stored(db, "books/bare")).shelf, (await stored(db, "books/blank")).shelf]).toEqual([
    "C",
    null,
  ]);
  await revertEntry(db, entry);
  expect((await checkGraph(db, "library")).counts.invalidDocuments).toBe(1);
});

test("a revert passes over the schema only for what was invalid before, and nothing else does", async () => {
  const db = await libraryWith();
  const { entry } = await edit(db, "books/emma", { isbn: "1" });
  await db.request("PUT", "/_api/collection/books/properties", {
    body: { schema: { rule: { required: ["isbn"] } } },
  });
  await expect(revertEntry(db, entry)).rejects.toThrow("isbn is required");
  await expect(
    apply(db, { kind: "create", collection: "books", document: {}, wasInvalid: true }),
  ).rejects.toThrow("isbn is required");
});

test("a widened definition is recorded, and reverted with the collection that it brought in", async () => {
  const db = await createLibrary(await newDatabase());
  await db.request("POST", "/_api/collection", { body: { name: "poems" } });
  await insert(db, "poems", [{ _key: "ode" }]);
  await insert(db, "wrote", [{ _from: "authors/shelley", _to: "poems/ode" }]);
  const { edgeDefinitions } = await readGraph(db, "library");
  const widening = (await offered(db, "widen")) as unknown as Widening;
  await expect(widenDefinition(await newUser(db, "ro", { "*": "rw" }), widening)).rejects.toMatchObject({
    status: 403,
  });
  expect((await readActivity(db, {})).items).toEqual([]);
  await widenDefinition(db, widening);
  expect((await checkGraph(db, "library")).counts.misplacedEdges).toBe(0);
  const [{ _key: entry, label } = { _key: "" }] = (await readActivity(db, {})).items;
  expect(label).toBe("Allowed wrote from authors to poems");
  await widenDefinition(db, { ...widening, scope: { _from: "books", _to: "books" } });
  await expect(revertDefinition(db, { entry })).rejects.toThrow("has been changed again");
  await revertDefinition(db, { entry: (await readActivity(db, {})).items[0]!._key });
  await revertDefinition(db, { entry });
  expect(await readGraph(db, "library")).toMatchObject({ edgeDefinitions, orphanCollections: [] });
});

test("a large repair says so, can be stopped and finished under one entry, and reverted", async () => {
  const db = await createMistakenGraph(await newDatabase(), 5100);
  await enableTeamFeatures(db);
  const repair = await offered(db, "replace-prefix", "memberships");
  expect(await previewRepair(db, repair)).toMatchObject({ count: 5100, changes: null });
  const stop = new AbortController();
  await expect(
    repairInBatches(db, repair, { signal: stop.signal, report: () => stop.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
  const [unfinished] = await listUnfinished(db);
  expect(unfinished).toMatchObject({
    counts: { edited: 1000 },
    unfinished: { kind: "repair", input: repair },
  });
  await repairInBatches(db, repair, { resumes: unfinished!._key });
  expect(await listUnfinished(db)).toEqual([]);
  expect((await readActivity(db, {})).items).toMatchObject([{ counts: { edited: 5100 } }]);
  expect((await checkGraph(db, "memberships")).counts.danglingEdges).toBe(0);
  await revertInBatches(db, { entry: unfinished!._key });
  expect((await checkGraph(db, "memberships")).counts.danglingEdges).toBe(5100);
}, 60_000);

test("an edge whose ends are fixed moves by being made anew", () => {
  const graph = {
    name: "g",
    isSmart: true,
    orphanCollections: [],
    edgeDefinitions: [{ collection: "e", from: ["v"], to: ["v"] }],
  };
  const edge = { _id: "e/a:1:b", _key: "a:1:b", _rev: "r", _from: "v/a:1", _to: "v/b:1", weight: 2 };
  expect(moveEdge([graph], edge, { _from: "v/c:1", _to: "v/b:1" })).toEqual([
    { kind: "create", collection: "e", document: { _from: "v/c:1", _to: "v/b:1", weight: 2 } },
    { kind: "delete", id: "e/a:1:b", rev: "r" },
  ]);
});

test("a repair in batches deletes no more edges than were shown", async () => {
  const db = await libraryWith(...LOST);
  const repair = await offered(db, "delete-dangling");
  await expect(repairInBatches(db, repair, { seen: 2 })).rejects.toThrow("by now 3 documents would be");
  expect(await repairInBatches(db, repair, { seen: 3 })).toMatchObject({ counts: { deleted: 3 } });
});
