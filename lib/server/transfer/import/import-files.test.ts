import { describe, expect, test } from "vitest";
import type { Target } from "@/lib/domain/transfer/mapping";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { jsonLines as lines, runImport, sourceOf } from "@/testing/import-harness";
import { storedIn } from "@/testing/stored-in";
import { SERVER_KINDS, testDatabases } from "@/testing/test-databases";

const indexesOf = async (db: Connection) =>
  (await db.request<any>("GET", "/_api/index", { search: { collection: "rows" } })).indexes;

describe.each(SERVER_KINDS)("on a %s", (kind) => {
  const { newDatabase } = testDatabases(kind);
  // A cluster takes a unique index on other attributes than the key only in one shard.
  const ONE_SHARD = { name: "rows", numberOfShards: 1 };

  async function withUniqueEmail() {
    const db = await newDatabase();
    await db.request("POST", "/_api/collection", { body: ONE_SHARD });
    const body = { type: "persistent", fields: ["email"], unique: true };
    await db.request("POST", "/_api/index", { search: { collection: "rows" }, body });
    return db;
  }

  test.each([
    ["error", { rejected: 1 }, { a: 1, b: 1 }],
    ["ignore", { ignored: 1 }, { a: 1, b: 1 }],
    ["update", { updated: 1 }, { a: 1, b: 2 }],
    ["replace", { updated: 1 }, { b: 2 }],
  ] as const)("on a duplicate key, %s; and the dry run foretells it", async (onDuplicate, counts, kept) => {
    const db = await newDatabase();
    await runImport(db, lines({ _key: "x", a: 1, b: 1 }));
    const file = lines({ _key: "x", b: 2 }, { _key: "y" });
    const dry = await runImport(db, file, { onDuplicate }, { dryRun: true });
    expect(await storedIn(db)).toHaveLength(1);
    const { tally } = await runImport(db, file, { onDuplicate });
    expect(tally).toMatchObject({ read: 2, created: 1, ...counts });
    expect(dry.tally).toEqual(tally);
    expect(await storedIn(db)).toEqual([{ _key: "x", ...kept }, { _key: "y" }]);
  });

  test("of two rows with one unique value, one is created and one reported", async () => {
    const db = await withUniqueEmail();
    for (const dryRun of [true, false]) {
      const { tally, rejections } = await runImport(
        db,
        lines({ email: "a" }, { email: "a" }),
        {},
        { dryRun },
      );
      expect(tally).toMatchObject({ read: 2, created: 1, rejected: 1 });
      expect(rejections).toMatchObject([{ line: 2, reason: expect.stringContaining("same email") }]);
    }
  });

  test("with several threads, rows with the same key apply in file order", async () => {
    const db = await newDatabase();
    const rows = Array.from({ length: 300 }, (_, n) => ({ _key: `k${n % 7}`, n }));
    const { tally } = await runImport(
      db,
      lines(...rows),
      { onDuplicate: "replace" },
      { threads: 8, batchBytes: 40 },
    );
    expect(tally).toMatchObject({ created: 7, updated: 293 });
    expect((await storedIn(db)).map(({ n }) => n).sort()).toEqual([293, 294, 295, 296, 297, 298, 299]);
  });

  test("an upsert matches by attributes, and makes the index for it", async () => {
    const db = await newDatabase();
    await db.request("POST", "/_api/collection", { body: ONE_SHARD });
    const target = { matchOn: ["email"], onDuplicate: "update" } as Partial<Target>;
    const first = await runImport(db, lines({ _key: "a", email: "a", n: 1 }), target);
    expect(first.notes).toEqual([expect.stringContaining("no unique index on email")]);
    const file = lines({ email: "a", n: 2 }, { _key: "b", email: "b" }, { email: "b", n: 3 }, { n: 4 });
    const { tally } = await runImport(db, file, { ...target, createIndex: true });
    expect(tally).toMatchObject({ created: 1, updated: 2, rejected: 1 });
    expect(await storedIn(db)).toEqual([
      { _key: "a", email: "a", n: 2 },
      { _key: "b", email: "b", n: 3 },
    ]);
    expect(await indexesOf(db)).toContainEqual(expect.objectContaining({ fields: ["email"], unique: true }));
  });

  test.runIf(kind === "cluster")(
    "a unique index that the shards forbid is refused, in the dry run too",
    async () => {
      const db = await newDatabase();
      await runImport(db, lines({ email: "a" }));
      for (const dryRun of [true, false]) {
        const { failure } = await runImport(
          db,
          lines({ email: "a" }),
          { matchOn: ["email"], createIndex: true },
          { dryRun },
        );
        expect(failure?.message).toContain("must include _key");
      }
    },
  );

  test("emptying keeps the indexes, and never happens for a file that cannot be read", async () => {
    const db = await withUniqueEmail();
    await runImport(db, lines({ _key: "old", email: "a" }));
    for (const broken of ['[{"a":1},', '{"a":1}\n{"a', "", '{"_key":"a b"}']) {
      await expect(runImport(db, sourceOf("a.json", broken), { emptyFirst: true })).rejects.toThrow("a.json");
      expect(await storedIn(db)).toHaveLength(1);
    }
    await runImport(db, lines({ _key: "new", email: "a" }), { emptyFirst: true });
    expect(await storedIn(db)).toEqual([{ _key: "new", email: "a" }]);
    expect(await indexesOf(db)).toHaveLength(2);
  });

  test("one flat table makes vertices and edges, with ends by key or looked up", async () => {
    const db = await newDatabase();
    const table = sourceOf(
      "staff.csv",
      "person,city,since\nAnn,São Paulo,2001\nBo,São Paulo,2002\nCy,,2003\n",
    );
    const own = { onlyFields: true, escapeKeys: true, onDuplicate: "ignore" } as const;
    const targets: Partial<Target>[] = [
      {
        ...own,
        collection: "livesIn",
        type: "edge",
        fields: [
          { column: "person", attribute: "_from" },
          { column: "city", attribute: "_to" },
          { column: "since", attribute: "since" },
        ],
        from: { collection: "people", lookUp: "name" },
        to: { collection: "cities" },
      },
      { ...own, collection: "people", fields: [{ column: "person", attribute: "name" }] },
      { ...own, collection: "cities", fields: [{ column: "city", attribute: "_key" }] },
    ];
    const dry = await runImport(db, table, targets, { dryRun: true });
    expect(await listCollections(db)).toEqual([]);
    const { tallies } = await runImport(db, table, targets);
    expect(dry.tallies).toEqual(tallies);
    expect(tallies).toMatchObject([
      { created: 3 },
      { created: 1, ignored: 1, rejected: 1 },
      { created: 2, rejected: 1 },
    ]);
    const ann = (await storedIn(db, "people")).find(({ name }) => name === "Ann");
    expect(await storedIn(db, "livesIn")).toContainEqual(
      expect.objectContaining({ _from: `people/${ann._key}`, _to: "cities/S%C3%A3o%20Paulo", since: 2001 }),
    );
  });

  test("a dry run counts unchanged, invalid and dangling rows", async () => {
    const db = await newDatabase();
    const schema = { rule: { properties: { n: { type: "number" } } }, level: "strict" };
    await db.request("POST", "/_api/collection", { body: { name: "rows", type: 3, schema } });
    await runImport(db, lines({ _key: "a" }), { collection: "v" });
    const edge = { _from: "v/a", _to: "v/a" };
    await runImport(db, lines({ _key: "same", ...edge }));
    const file = lines({ _key: "same", ...edge }, { ...edge, n: "x" }, { ...edge, _to: "v/gone" });
    const dry = await runImport(db, file, { onDuplicate: "update" }, { dryRun: true });
    expect(dry.tally).toMatchObject({ read: 3, unchanged: 1, rejected: 1, created: 1, dangling: 1 });
    const { rejections } = await runImport(db, file, { onDuplicate: "update", rejectDangling: true });
    expect(rejections.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("schema: n"),
      expect.stringContaining("v/gone"),
    ]);
  });

  test("a cancelled import's counts are what is stored, and finishing it doubles no row", async () => {
    const db = await newDatabase();
    const file = lines(...Array.from({ length: 100 }, (_, n) => (n % 2 ? { n } : { _key: `k${n}`, n })));
    const stop = new AbortController();
    const onProgress = ({ tallies }: any) => void (tallies[0].read >= 20 && stop.abort());
    const cut = await runImport(
      db,
      file,
      {},
      { runId: "r", batchBytes: 100, signal: stop.signal, onProgress },
    );
    expect(cut.failure?.kind).toBe("cancelled");
    expect(cut.tally.read).toBeLessThan(100);
    expect(await storedIn(db)).toHaveLength(cut.tally.created);
    const { tally } = await runImport(db, file, {}, { runId: "r", finishing: true });
    expect(tally).toMatchObject({ read: 100, ignored: cut.tally.created, rejected: 0 });
    expect(await storedIn(db)).toHaveLength(100);
  });

  test("what may be misread is noted", async () => {
    const table = 'name,pay,zip\na,5,01234\nb,"1,200",90210\nc,7,12345\nTotal,1212,\n';
    expect((await runImport(await newDatabase(), sourceOf("a.csv", table))).notes).toEqual([
      expect.stringContaining("Line 5 looks like a row of totals"),
      expect.stringContaining("“1,200” at line 3 stays text"),
    ]);
  });

  test("too many rejected rows stop the import", async () => {
    const db = await newDatabase();
    const file = sourceOf("a.jsonl", `{}\n${"1\n".repeat(50)}{}`);
    const { failure, tally } = await runImport(db, file, {}, { maxErrors: 3, batchBytes: 1, threads: 1 });
    expect(failure?.message).toContain("stopped at line 5, after 3 rejected rows");
    expect(tally).toMatchObject({ read: 4, created: 1, rejected: 3 });
  });
});
