import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { leftOutNote, walkedNote } from "@/lib/domain/explorer/left-out";
import { DEFAULT_TRAVERSAL, type Traversal } from "@/lib/domain/explorer/traversal";
import { traversalQuery } from "@/lib/domain/explorer/traversal-query";
import type { Connection } from "@/lib/server/arango/connection";
import { insert } from "@/testing/library";
import { insertMany } from "@/testing/mistaken-graph";
import { portabilityProblems } from "@/testing/portable-aql";
import { jsonAnswer } from "@/testing/proxy";
import { cannedServer } from "@/testing/replies/canned-server";
import { storeGraph } from "@/testing/store-graph";
import { SERVER_KINDS, testDatabases } from "@/testing/test-databases";
import { expand } from "./expand";
import { findVertices, readAttributes, readRows } from "./look-up";
import { runTraversal } from "./run-traversal";

const scope = { graph: "g", vertexCollections: ["v"], edgeCollections: ["e"], whole: true };
const idOf = (end: string) => (end.includes("/") ? end : `v/${end}`);
const keysOf = (rows: [string, ...unknown[]][]) => rows.map(([id]) => id.slice(2)).sort();

/** Each edge is written "from>to", which is its key too. */
async function graphOf(db: Connection, vertices: string, edges: string[]) {
  await storeGraph(db, "g", [{ collection: "e", from: ["v"], to: ["v"] }], {
    v: [...vertices].map((_key) => ({ _key, name: _key })),
    e: edges.map((edge, index) => {
      const [_from, _to] = edge.split(">").map(idOf);
      return { _key: edge.replace(">", "").replace(/\w+\/\w+/, `_${index}`), _from, _to };
    }),
  });
  return db;
}

const traverse = (db: Connection, changes: Partial<Traversal>, signal?: AbortSignal) =>
  runTraversal(
    db,
    scope,
    { ...DEFAULT_TRAVERSAL, starts: ["v/a"], target: "v/c", depth: 2, ...changes },
    signal,
  );

/** `db`, and what its queries were and how many documents and index entries they read. */
function watch(db: Connection) {
  const seen = { db: Object.create(db) as Connection, queries: [] as any[], scanned: 0 };
  seen.db.requestRaw = async (method, path, options) => {
    const reply = await db.requestRaw(method, path, options);
    if (path === "/_api/cursor") seen.queries.push(options!.body);
    const { scannedFull = 0, scannedIndex = 0 } = JSON.parse(reply.text).extra?.stats ?? {};
    seen.scanned += scannedFull + scannedIndex;
    return reply;
  };
  return seen;
}

describe.each(SERVER_KINDS)("on a %s", (kind) => {
  const { newDatabase, newUser } = testDatabases(kind);

  describe("edges that lead to a missing collection", () => {
    let db: Connection;
    beforeAll(async () => {
      db = await graphOf(await newDatabase(), "abcdz", ["a>b", "b>c", "a>gone/1", "gone/1>c", "d>gone/2"]);
    });

    test.each<Partial<Traversal>>([
      {},
      { order: "dfs" },
      { edgeFilters: [{ path: ["closed"], is: "unset" }] },
      { mode: "shortest" },
      { mode: "all-shortest" },
      { mode: "k-shortest" },
      { mode: "all-paths" },
      { mode: "common" },
    ])("are left out of %j, and named", async (changes) => {
      const { vertices, edges, outside, cut } = await traverse(db, changes);
      expect([keysOf(vertices), keysOf(edges), outside, cut]).toEqual([
        [..."abc"],
        ["ab", "bc"],
        ["gone"],
        undefined,
      ]);
    });

    test("are named where a path search only passes them, and beside a query that fails at them", async () => {
      const aside = await graphOf(await newDatabase(), "abcdz", ["a>b", "b>c", "a>d", "d>gone/1"]);
      for (const target of ["v/c", "v/z"]) {
        const found = await traverse(aside, { mode: "shortest", target });
        expect(found.outside).toEqual(["gone"]);
      }
      const clear = await traverse(aside, { mode: "shortest", starts: ["v/b"], direction: "outbound" });
      expect([clear.outside, walkedNote(clear)]).toEqual([undefined, undefined]);
      expect(walkedNote(await traverse(aside, {}))).toContain("fails at the edges that lead to “gone”");
    });

    test("are left out of the shortest path, the overview, an expansion and a search", async () => {
      expect((await traverse(db, { mode: "shortest" })).paths).toMatchObject([{ edges: ["e/ab", "e/bc"] }]);
      for (const limit of [3, 1000])
        expect(await traverse(db, { starts: [], limit })).toMatchObject({ outside: ["gone"] });
      const grown = await expand(db, { scope, ids: ["v/a"], drawn: ["v/a"], direction: "any", limit: 9 });
      expect([keysOf(grown.vertices), keysOf(grown.edges)]).toEqual([["b"], ["ab"]]);
      expect(leftOutNote(scope, grown)).toBe(
        "Edges that lead to “gone” are left out: it is not a vertex collection of this graph.",
      );
      const alone = await findVertices(db, { scope, conditions: [], isolated: true, drawn: [], limit: 9 });
      expect(keysOf(alone.vertices)).toEqual(["z"]);
    });

    test("documents are looked up by collection, in the order asked for", async () => {
      const seen = watch(db);
      const ids = ["v/c", "gone/1", "v/x", "v/a"];
      expect(await readAttributes(seen.db, ids, ["name"])).toEqual([
        { _id: "v/c", name: "c" },
        { _id: "v/a", name: "a" },
      ]);
      expect(await readRows(seen.db, scope, { vertexIds: ids, edgeIds: ["e/ab"] }, ["v", "e"])).toEqual({
        vertices: [
          ["v/c", "c"],
          ["v/a", "a"],
        ],
        edges: [["e/ab", "v/a", "v/b"]],
      });
      expect(seen.queries.flatMap(({ query, bindVars }) => portabilityProblems(query, bindVars))).toEqual([]);
    });
  });

  test("a vertex outside the graph is drawn where the server can reach it, and otherwise named", async () => {
    const db = await graphOf(await newDatabase(), "ab", ["a>b", "a>w/x"]);
    await db.request("POST", "/_api/collection", { body: { name: "w" } });
    await insert(db, "w", [{ _key: "x" }]);
    const drawn = async (as: Connection) => {
      const { vertices, outside } = await traverse(as, {});
      return [keysOf(vertices).join(""), outside];
    };
    expect(await drawn(db)).toEqual(kind === "cluster" ? ["ab", ["w"]] : ["abx", undefined]);
    expect(await drawn(await newUser(db, "ro", { w: "none" }))).toEqual(["ab", ["w"]]);
  });

  test("the shortest allowed path is found behind many shorter ones, and a limit counts routes", async () => {
    const db = await graphOf(await newDatabase(), "abcdef", ["a>d", "d>e", "e>c", "d>f", "f>e"]);
    await insertMany(db, "e", 80, (n) =>
      n % 2 ? { _from: "v/a", _to: "v/b" } : { _from: "v/b", _to: "v/c" },
    );
    const routes = async (changes: Partial<Traversal>) => {
      const { paths, cut } = await traverse(db, { mode: "k-shortest", paths: 2, ...changes });
      return [cut, ...paths!.map(({ vertices, count }) => [vertices.join("").replaceAll("v/", ""), count])];
    };
    expect(await routes({})).toEqual([undefined, ["abc", 1600], ["adec", 1]]);
    expect(await routes({ mode: "all-shortest" })).toEqual([undefined, ["abc", 1600]]);
    const vertexFilters: Traversal["vertexFilters"] = [{ path: ["name"], is: "not in", value: [..."abc"] }];
    expect(await routes({ vertexFilters })).toEqual([undefined, ["adec", 1], ["adfec", 1]]);
    expect(await routes({ vertexFilters, mode: "all-shortest" })).toEqual([undefined, ["adec", 1]]);

    const shown = {
      ...DEFAULT_TRAVERSAL,
      mode: "shortest" as const,
      starts: ["v/a"],
      target: "v/c",
      vertexFilters,
    };
    expect(await db.query(traversalQuery(scope, shown, "documents"))).toMatchObject([
      { vertices: [..."adec"].map((name) => ({ name })) },
    ]);
  });

  if (kind === "cluster") return;

  test("a path search asks for no more paths than it needs, and gets past missing vertices", async () => {
    const db = await graphOf(await newDatabase(), "abcd", ["a>b", "b>d", "d>c"]);
    const askedFor = async (mode: Traversal["mode"]) => {
      const seen = watch(db);
      expect((await traverse(seen.db, { mode })).paths).toMatchObject([{ edges: ["e/ab", "e/bd", "e/dc"] }]);
      return seen.queries.flatMap(({ bindVars }) => bindVars.paths ?? []);
    };
    const addBroken = (count: number) =>
      insertMany(db, "e", 2 * count, (n) =>
        n % 2 ? { _from: "v/a", _to: "v/lost" } : { _from: "v/lost", _to: "v/c" },
      );
    expect(await askedFor("shortest")).toEqual([1]);
    await addBroken(1);
    expect([await askedFor("shortest"), await askedFor("all-shortest")]).toEqual([[1, 101], [11]]);
    await addBroken(10);
    expect(await askedFor("shortest")).toEqual([1, 101]);
  });

  test("neither a search in one collection nor an expansion beside a hub reads all that is there", async () => {
    const db = await graphOf(await newDatabase(), "ahd", ["a>h", "h>d", "d>a"]);
    await insertMany(db, "v", 500, (n) => ({ rank: n }));
    await db.request("POST", "/_api/index", {
      search: { collection: "v" },
      body: { type: "persistent", fields: ["rank"] },
    });
    const searching = watch(db);
    const conditions = [{ collection: "v", path: ["rank"], is: "==" as const, value: 7 }];
    const found = await findVertices(searching.db, {
      scope,
      conditions,
      isolated: false,
      drawn: [],
      limit: 9,
    });
    expect([found.vertices.length, searching.scanned]).toEqual([1, 1]);

    await insertMany(db, "e", 14_000, (n) => ({ _from: "v/h", _to: `v/c${n}` }));
    const growing = watch(db);
    const grown = await expand(growing.db, {
      scope,
      ids: ["v/a"],
      drawn: ["v/a", "v/d"],
      direction: "any",
      limit: 9,
    });
    expect([keysOf(grown.edges), grown.hubs]).toEqual([["ah", "da", "hd"], undefined]);
    expect(growing.scanned).toBeLessThan(12_500);
  });
});

test("on a server that cannot stop a search, it ends at the deadline and is not started twice", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  let running: object[] = [];
  const db = await cannedServer((_, path) => {
    if (path.includes("/document/"))
      return jsonAnswer(["a", "c"].map((_key) => ({ _key, _id: `v/${_key}`, _rev: "1" })));
    if (path.includes("/query/")) return jsonAnswer(running);
    running.push({ user: db.user, state: "killed", query: "" });
    return new Promise(() => {});
  });
  async function runOutOfTime(mode: Traversal["mode"]) {
    const before = running.length;
    const outcome = expect(traverse(db, { mode })).rejects.toThrow("cut short before it had a result");
    await vi.waitUntil(() => running.length > before);
    await vi.advanceTimersByTimeAsync(31_000);
    await outcome;
  }
  await runOutOfTime("shortest");
  await expect(traverse(db, { mode: "shortest" })).rejects.toThrow("still working on a search of yours");
  await runOutOfTime("reach");
  await expect(traverse(db, { mode: "common" })).rejects.toThrow("still working on a search of yours");
  expect(running).toHaveLength(2);
  running = [];
  await runOutOfTime("shortest");
});
