import { beforeAll, describe, expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { conditionsLike } from "@/lib/domain/filter/condition";
import { searchOfView, viewInAddress } from "@/lib/domain/table/table-view";
import { applyInBatches } from "@/lib/server/changes/apply-in-batches";
import { createLibrary, insert, ODD_NAMES } from "@/testing/library";
import { intercepted } from "@/testing/restore-harness";
import { SERVER_KINDS, testDatabases } from "@/testing/test-databases";
import { bulkChanges } from "./bulk-changes";
import { countEdgesAtMatching, countMatching } from "./count-matching";
import { adviseIndex, createAdvisedIndex, wantedIndex } from "./index-advice";
import { readEndNames } from "./read-end-names";
import { readPage } from "./read-page";

let db;
const viewOf = (collection, more = {}) => ({
  collection,
  filter: [],
  sort: "_key",
  descending: false,
  ...more,
});

async function fill(name, documents) {
  await db.request("POST", "/_api/collection", { body: { name } });
  await insert(db, name, documents);
}

async function allKeys(view) {
  const keys: string[] = [];
  let after;
  do {
    const page = await readPage(db, { ...view, after });
    keys.push(...page.items.map(({ document }) => document._key));
    after = page.next;
  } while (after);
  return keys;
}

const MIXED = [
  null,
  undefined,
  1,
  2,
  "a",
  "B",
  [1],
  { isArangoCollection: true, name: "x" },
  5000000000000000001n,
  5000000000000000002n,
];
const mixed = Array.from({ length: 330 }, (_, n) => ({
  _key: "aZ_.:B-"[n % 7] + n,
  value: MIXED[n % 10],
  even: n % 2 === 0,
}));

describe.each(SERVER_KINDS)("on a %s", (kind) => {
  const { newDatabase, newUser } = testDatabases(kind);
  const isCluster = kind === "cluster";
  beforeAll(async () => {
    db = await createLibrary(await newDatabase());
    await fill("plain", mixed);
    await fill("indexed", mixed);
    for (const fields of [
      ["value", "_key"],
      ["even", "_key"],
    ])
      await db.request("POST", "/_api/index", {
        search: { collection: "indexed" },
        body: { type: "persistent", fields },
      });
    await fill("odd", [
      ...ODD_NAMES.map((name, n) => ({ _key: `name${n}`, [name]: "x" })),
      { _key: "nested", a: { b: "x" } },
      { _key: "null", n: null },
      { _key: "seven", n: 7 },
      { _key: "text", n: "7 Days" },
      { _key: "list", n: [7] },
      { _key: "big", n: 5000000000000000001n },
      { _key: "bigger", n: 5000000000000000002n },
    ]);
  });

  describe.each(["plain", "indexed"])("paging through %s", (collection) => {
    test.each(
      [false, true].flatMap((descending) =>
        ["_key", "_id", "value", "absent"].map((sort) => ({ sort, descending })),
      ),
    )("meets every document once: %j", async (order) => {
      expect((await allKeys(viewOf(collection, order))).sort()).toEqual(mixed.map(({ _key }) => _key).sort());
      const even = await allKeys(viewOf(collection, { ...order, filter: conditionsLike({ even: true }) }));
      expect(even.sort()).toEqual(
        mixed
          .filter((row) => row.even)
          .map(({ _key }) => _key)
          .sort(),
      );
    });
  });

  test.each([
    [
      [
        ["even", false],
        ["value", true],
      ],
      aql`doc.even, doc.value DESC, doc._key`,
    ],
    [
      [
        ["value", true],
        ["absent", false],
        ["even", false],
      ],
      aql`doc.value DESC, doc.even, doc._key DESC`,
    ],
    [
      [
        ["even", false],
        ["_key", true],
        ["value", false],
      ],
      aql`doc.even, doc._key DESC`,
    ],
  ])("pages follow the columns %j, read from an address", async (columns, order) => {
    const [first, ...thenBy] = columns.map(([sort, descending]) => ({ sort, descending }));
    const search = searchOfView(viewOf("indexed", { ...first, thenBy }));
    const { view } = viewInAddress("indexed", { get: (name) => search[name] ?? null });
    expect(await allKeys(view)).toEqual(await db.query(aql`FOR doc IN plain SORT ${order} RETURN doc._key`));
  });

  test("edges are found, counted and changed by the names of their ends, and by nothing else of them", async () => {
    const search = (value) =>
      viewOf("wrote", { filter: [{ path: [], is: "contains", value, ends: ["authors", "books"] }] });
    expect(await allKeys(search("jane"))).toEqual(["w1", "w2"]);
    expect(await allKeys(search("w3"))).toEqual(["w3"]);
    expect(await allKeys(search("emma  Jane"))).toEqual(["w1"]);
    expect(await allKeys(search("austen w2 jane"))).toEqual(["w2"]);
    expect(await allKeys(search("mary emma"))).toEqual([]);
    expect(await countMatching(db, search("1775"))).toBe(0);
    const { value } = await bulkChanges(db, {
      ...search("mary w3 franken"),
      operation: { kind: "delete" },
    }).next();
    expect(value).toMatchObject([{ id: "wrote/w3" }]);
  });

  test("an end has a name only for those who may read it", async () => {
    const ids = ["authors/austen", "books/emma", "books/gone", "gone/a", "plain/a0"];
    expect(await readEndNames(db, { ids })).toEqual([
      [ids[0], "Jane Austen"],
      [ids[1], "Emma"],
    ]);
    const reader = await newUser(db, "ro", { authors: "none" });
    expect(await readEndNames(reader, { ids })).toEqual([[ids[1], "Emma"]]);
  });

  if (isCluster)
    test("keys come in byte order, although more follow than one read holds", async () => {
      const keys = Array.from({ length: 1300 }, (_, n) => (n % 9 ? "a" : "Z") + n);
      await fill(
        "many",
        keys.map((_key) => ({ _key })),
      );
      expect(await allKeys(viewOf("many"))).toEqual(keys.sort());
      const { items } = await readPage(db, viewOf("many", { descending: true }));
      expect(items.map(({ document }) => document._key)).toEqual(keys.reverse().slice(0, 100));
    });

  test("the next page does not depend on the last row still being there", async () => {
    await fill(
      "shrinking",
      Array.from({ length: 101 }, (_, n) => ({ _key: `k${1000 + n}` })),
    );
    const { next } = await readPage(db, viewOf("shrinking"));
    await db.request("DELETE", `/_api/document/shrinking/${next!.key}`);
    expect(await readPage(db, { ...viewOf("shrinking"), after: next })).toMatchObject({
      items: [{ document: { _key: "k1100" } }],
      next: undefined,
    });
  });

  test("a long value comes as a preview, never as the document's own", async () => {
    await fill("long", [{ _key: "k", short: 1, long: "x".repeat(5000) }]);
    const [{ document, previews }] = (await readPage(db, viewOf("long"))).items;
    expect([document.short, document.long, previews]).toEqual([
      1,
      undefined,
      { long: `${"x".repeat(300)}…` },
    ]);
  });

  if (!isCluster)
    test.each([
      ...ODD_NAMES.flatMap((name, n) => [
        [[name], "==", "x", [`name${n}`]],
        [[name], "set", undefined, [`name${n}`]],
      ]),
      [["a", "b"], "==", "x", ["nested"]],
      [["n"], "==", null, ["null"]],
      [["n"], "==", 7, ["seven"]],
      [["n"], "==", 5000000000000000001n, ["big"]],
      [["n"], "<", 8, ["seven"]],
      [["n"], ">=", 8, ["big", "bigger"]],
      [["n"], "contains", "DAY", ["text"]],
      [["n"], "starts", "7", ["text"]],
      [["n"], "has", 7, ["list"]],
      [["n"], "unset", undefined, ["name0", "name1", "name2", "name3", "nested"]],
      [[], "contains", "7 d", ["text"]],
      [[], "contains", "nest", ["nested"]],
    ])("the filter %j %s %s, read from an address", async (path, is, value, keys) => {
      const search = searchOfView(viewOf("odd", { filter: [{ path, is, value }] }));
      const { view } = viewInAddress("odd", new URLSearchParams({ filter: search.filter! }));
      expect([await allKeys(view), await countMatching(db, view)]).toEqual([keys, keys.length]);
    });

  test.each(["[{", '[{"path":["a"],"is":"~"}]', '[{"path":["a"],"is":"=="}]', '[{"path":[],"is":"set"}]'])(
    "the filter %s is refused",
    (filter) => {
      expect(viewInAddress("odd", new URLSearchParams({ filter })).problem).toContain("cannot be read");
    },
  );

  if (isCluster)
    test("a bulk edit reaches every match once, and a bulk deletion takes the edges that were counted", async () => {
      await insert(
        db,
        "books",
        Array.from({ length: 2100 }, (_, n) => ({
          _key: `${n < 3 ? "b" : "aZ_.:B-"[n % 7]}${n}`,
          shelf: "A",
        })),
      );
      await insert(
        db,
        "cites",
        ["b1", "frankenstein"].flatMap((from) =>
          ["b1", "b2"].map((to) => ({ _from: `books/${from}`, _to: `books/${to}` })),
        ),
      );
      const on = (shelf) => ({ collection: "books", filter: conditionsLike({ shelf }) });
      const run = async (bulk) => (await applyInBatches(db, bulkChanges(db, bulk))).counts;
      expect(
        await run({ ...on("A"), operation: { kind: "set", path: ["shelf"], value: "Z" } }),
      ).toMatchObject({
        edited: 2102,
      });
      await expect(
        run({ ...on("Z"), operation: { kind: "set", path: ["shelf", "row"], value: 1 } }),
      ).rejects.toThrow("shelf is not an object");
      expect((await countEdgesAtMatching(db, on("Z"))).map(({ count }) => count).sort()).toEqual([2, 4]);
      expect(await run({ ...on("Z"), operation: { kind: "delete" } })).toMatchObject({ deleted: 2108 });
      expect(await allKeys(viewOf("books"))).toEqual(["frankenstein"]);
    });

  if (!isCluster)
    test("an index is offered for a large collection until it exists", async () => {
      await fill(
        "large",
        Array.from({ length: 10_000 }, (_, n) => ({ n })),
      );
      const view = viewOf("large", { sort: "n" });
      expect([await adviseIndex(db, view), await adviseIndex(db, viewOf("plain", { sort: "n" }))]).toEqual([
        ["n", "_key"],
        null,
      ]);
      await createAdvisedIndex(db, view);
      expect(await adviseIndex(db, view)).toBeNull();
    });

  if (isCluster)
    test("a bulk edit searches once, and leaves alone what has stopped matching when its turn comes", async () => {
      await fill(
        "bulk",
        Array.from({ length: 2100 }, (_, n) => ({ _key: `k${1000 + n}`, state: "old" })),
      );
      await db.request("POST", "/_api/index", {
        search: { collection: "bulk" },
        body: { type: "persistent", fields: ["state"] },
      });
      const searches: string[] = [];
      const watched = intercepted(db, (_, path, options) => {
        const { query } = (options?.body ?? {}) as any;
        if (path === "/_api/cursor" && !query.includes("doc._key IN")) searches.push(query);
      });
      const bulk: any = {
        collection: "bulk",
        filter: conditionsLike({ state: "old" }),
        operation: { kind: "set", path: ["n"], value: 1 },
      };
      const ids: string[] = [];
      for await (const changes of bulkChanges(watched, bulk)) {
        ids.push(...changes.map(({ id }: any) => id));
        await db.request("PATCH", "/_api/document/bulk/k3099", { body: { state: "new" } });
      }
      expect([searches.length, new Set(ids).size, ids.includes("bulk/k3099")]).toEqual([1, 2099, false]);
    });
});

test.each([
  [{ filter: conditionsLike({ a: { b: 1 } }), sort: "c" }, ["a.b", "c", "_key"]],
  [{ filter: [{ path: ["n"], is: ">", value: 1 }] }, ["n", "_key"]],
  [{ filter: conditionsLike({ _from: "v/1" }), sort: "c" }, undefined],
  [{ filter: conditionsLike({ "a.b": 1 }) }, undefined],
  [{ filter: [{ path: ["n"], is: "contains", value: "x" }] }, undefined],
])("the index for %j", (more, fields) => {
  expect(wantedIndex(viewOf("c", more), [{ type: "edge", fields: ["_from", "_to"] }])).toEqual(fields);
});
