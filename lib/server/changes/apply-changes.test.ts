import { beforeEach, describe, expect, test } from "vitest";
import { deletionOf, editOf } from "@/lib/domain/changes/change";
import { contentOf, omit } from "@/lib/domain/changes/document";
import { searchVertices } from "@/lib/server/search/search-vertices";
import { readVertexEdges } from "@/lib/server/editor/vertex-edges";
import {
  apply,
  contents,
  createLibrary,
  edit,
  FRAGILE_VALUES,
  insert,
  ODD_KEYS,
  ODD_NAMES,
  stored,
} from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { applyChanges } from "./apply-changes";
import { applyInBatches } from "./apply-in-batches";
import { previewDeletion } from "./deletion-preview";

const { newDatabase, newUser } = testDatabases();
let db;
beforeEach(async () => void (db = await createLibrary(await newDatabase())));

const create = (collection, document) => ({ kind: "create", collection, document }) as const;
const keysOf = async (collection) => (await contents(db, collection)).map(({ _key }) => _key);
const many = (length, make) => Array.from({ length }, (_, n) => make(n));

describe("values", () => {
  test("changing one attribute leaves the others exactly as they were", async () => {
    await insert(db, "books", [{ _key: "x", ...FRAGILE_VALUES }]);
    await edit(db, "books/x", { title: "New" });
    expect(contentOf(await stored(db, "books/x"))).toEqual({ ...FRAGILE_VALUES, title: "New" });
  });

  test("removing an attribute differs from setting it to null", async () => {
    const seen = await stored(db, "books/emma");
    await apply(db, editOf(seen, { ...omit(seen, ["year"]), shelf: null }));
    expect(contentOf(await stored(db, "books/emma"))).toEqual({ title: "Emma", shelf: null });
  });

  test.each(ODD_KEYS)("the key %s is saved and deleted alone", async (key) => {
    await apply(db, ...ODD_KEYS.map((_key) => create("authors", { _key })));
    await edit(db, `authors/${key}`, { marked: true });
    expect((await contents(db, "authors")).filter(({ marked }) => marked)).toEqual([
      { _key: key, marked: true },
    ]);
    await apply(db, deletionOf(await stored(db, `authors/${key}`)));
    expect((await keysOf("authors")).sort()).toEqual(
      [...ODD_KEYS.filter((other) => other !== key), "austen", "shelley"].sort(),
    );
  });

  test.each(ODD_NAMES)("the attribute %j is an ordinary one", async (name) => {
    await edit(db, "authors/austen", { [name]: { x: 1 } });
    await edit(db, "authors/austen", { [name]: { x: 2 } });
    expect(Object.entries(omit(contentOf(await stored(db, "authors/austen")), ["name", "born"]))).toEqual([
      [name, { x: 2 }],
    ]);
  });
});

describe("conflicts", () => {
  test("changes to different attributes are both kept", async () => {
    const seen = await stored(db, "books/emma");
    await edit(db, "books/emma", { shelf: "C" });
    expect(await apply(db, editOf(seen, { ...seen, year: 1816 }))).toMatchObject({ merged: ["books/emma"] });
    expect(await stored(db, "books/emma")).toMatchObject({ shelf: "C", year: 1816 });
  });

  test("a clash writes nothing, not even the other changes", async () => {
    const seen = await stored(db, "books/emma");
    await edit(db, "books/emma", { shelf: "C" });
    const outcome = await applyChanges(db, [
      create("books", { _key: "new" }),
      editOf(seen, { ...seen, shelf: "D" }),
      create("books", { _key: "persuasion" }),
    ]);
    expect(outcome).toMatchObject({
      conflicts: [
        {
          index: 1,
          reason: "changed",
          current: { shelf: "C" },
          clashes: [{ path: ["shelf"], from: "A", to: "D" }],
        },
        { index: 2, reason: "exists" },
      ],
    });
    expect(await keysOf("books")).not.toContain("new");
  });

  test("a deletion stops at a newer revision and at edges that were not seen", async () => {
    const seen = await stored(db, "authors/austen");
    expect(await applyChanges(db, [deletionOf(seen, 1)])).toMatchObject({
      conflicts: [{ reason: "connected" }],
    });
    await edit(db, seen._id, { born: 1776 });
    expect(await applyChanges(db, [deletionOf(seen, 2)])).toMatchObject({
      conflicts: [{ reason: "changed" }],
    });
  });

  test("20 writers of their own attributes on one document all get through", async () => {
    const seen = await stored(db, "books/emma");
    await Promise.all(many(20, (n) => apply(db, editOf(seen, { ...seen, [`w${n}`]: n }))));
    expect(await stored(db, seen._id)).toMatchObject(Object.fromEntries(many(20, (n) => [`w${n}`, n])));
    expect(await keysOf("edgewise_changes")).toHaveLength(20);
  });

  test("20 writers of one list lose no acknowledged item", async () => {
    await edit(db, "books/emma", { readers: [] });
    await Promise.all(
      many(20, async (n) => {
        for (let done = false; !done;) {
          const seen: any = await stored(db, "books/emma");
          done =
            (await applyChanges(db, [editOf(seen, { ...seen, readers: [...seen.readers, n] })])).status ===
            "applied";
        }
      }),
    );
    expect(((await stored(db, "books/emma")).readers as number[]).sort((a, b) => a - b)).toEqual(
      many(20, (n) => n),
    );
  });
});

describe("refusals", () => {
  const nested = (depth) => (depth === 0 ? 1 : { a: nested(depth - 1) });
  test.each([
    ["an illegal key", create("books", { _key: "a b" }), "_key", /cannot contain a space/],
    [
      "an end on the wrong side",
      create("wrote", { _from: "books/emma", _to: "books/emma" }),
      "_from",
      /must start in authors/,
    ],
    [
      "a missing end",
      create("wrote", { _from: "authors/austen", _to: "books/none" }),
      "_to",
      /no vertex books\/none/,
    ],
    ["a large document", create("books", { text: "x".repeat(2 ** 20) }), undefined, /at most 1 MiB/],
    ["a deep document", create("books", nested(65)), undefined, /at most 64 levels/],
    ["a team collection", create("edgewise_history", {}), undefined, /cannot be edited by hand/],
  ])("%s", async (_, change, field, message) => {
    const { failure } = await applyChanges(db, [change]).catch((error) => error);
    expect([failure.field, failure.message]).toEqual([field, expect.stringMatching(message)]);
  });

  test("a document at the nesting limit is saved, with its history", async () => {
    expect((await apply(db, create("books", nested(64)))).entry).toBeDefined();
  });

  test("an item's error in an accepted reply fails the whole save and names its attribute", async () => {
    await db.request("PUT", "/_api/collection/books/properties", {
      body: { schema: { rule: { properties: { year: { type: "number" } } } } },
    });
    await db.request("POST", "/_api/index", {
      search: { collection: "books" },
      body: { type: "persistent", fields: ["title"], unique: true },
    });
    await expect(edit(db, "books/emma", { year: "old" })).rejects.toMatchObject({
      failure: { field: "year", message: "year must be a number." },
    });
    await expect(
      apply(db, create("books", { _key: "fine", title: "Fine" }), create("books", { title: "Emma" })),
    ).rejects.toThrow("books/emma already has the same title");
    expect(await keysOf("books")).not.toContain("fine");
    expect(await keysOf("edgewise_history")).toEqual([]);
  });

  test.each(["ro", "none"] as const)("a write is refused where the right on history is %s", async (level) => {
    const user = await newUser(db, "rw", { edgewise_changes: level, edgewise_history: level });
    await expect(edit(user, "books/emma", { year: 1 })).rejects.toThrow(
      "you lack the right to write to edgewise_history",
    );
    expect((await stored(db, "books/emma")).year).toBe(1815);
  });

  test("a deletion is refused without the right to the vertex's edges", async () => {
    const user = await newUser(db, "rw", { wrote: "ro" });
    await expect(apply(user, deletionOf(await stored(db, "books/emma")))).rejects.toThrow(
      "right to write to wrote",
    );
  });
});

describe("vertices", () => {
  test("a deletion takes the edges that its preview counted, in every graph", async () => {
    await db.request("POST", "/_api/gharial", {
      body: { name: "shop", edgeDefinitions: [{ collection: "sells", from: ["shops"], to: ["books"] }] },
    });
    await insert(db, "sells", [{ _from: "shops/gone", _to: "books/emma" }]);
    await insert(
      db,
      "cites",
      ["emma", "persuasion"].map((key) => ({ _from: "books/emma", _to: `books/${key}` })),
    );
    const { documents, edges } = await previewDeletion(db, ["books/emma", "books/persuasion"]);
    expect(Object.fromEntries(edges.map(({ collection, count }) => [collection, count]))).toEqual({
      wrote: 2,
      cites: 2,
      sells: 1,
    });
    const { written } = await apply(db, ...documents.map((seen) => deletionOf(seen, seen.edges)));
    expect(written).toHaveLength(7);
    expect([await keysOf("wrote"), await keysOf("cites"), await keysOf("sells")]).toEqual([["w3"], [], []]);
  });

  test("a hub too large for one transaction goes in batches, under one entry", async () => {
    await insert(
      db,
      "cites",
      many(5100, () => ({ _from: "books/emma", _to: "books/persuasion" })),
    );
    const deletion = deletionOf(await stored(db, "books/emma"));
    await expect(apply(db, deletion)).rejects.toThrow("too much for one transaction");
    expect(await applyInBatches(db, [[deletion]])).toMatchObject({ counts: { deleted: 5102 }, skipped: 0 });
    expect(await contents(db, "edgewise_history")).toMatchObject([{ counts: { deleted: 5102 } }]);
  });

  test("edges are listed by direction, with missing vertices marked", async () => {
    await insert(db, "cites", [{ _from: "books/emma", _to: "books/lost" }]);
    expect(
      (await readVertexEdges(db, "books/emma")).sort((a, b) => a.end.localeCompare(b.end)),
    ).toMatchObject([
      { collection: "cites", end: "_from", count: 1, edges: [{ other: "books/lost", caption: null }] },
      { collection: "wrote", end: "_to", count: 1, edges: [{ caption: "Jane Austen" }] },
    ]);
  });

  test.each([
    ["mary", ["authors/shelley"]],
    ["books/emma", ["books/emma"]],
    ["1817", ["books/persuasion"]],
    ["zz%", []],
  ])("a search for %s", async (text, ids) => {
    expect(
      (await searchVertices(db, { collections: ["authors", "books"], text })).vertices.map(({ _id }) => _id),
    ).toEqual(ids);
  });
});
