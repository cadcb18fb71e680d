import fc from "fast-check";
import { expect, test } from "vitest";
import { contentOf } from "@/lib/domain/changes/document";
import { sameValue } from "@/lib/domain/changes/edits";
import { attributesOf, mergedContent, type Picks } from "@/lib/domain/curation/merge";
import { getAttribute, stringifyJson } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { listUnfinished } from "@/lib/server/work/unfinished-work";
import { attributeName, jsonObject, SEEDED } from "@/testing/json-arbitraries";
import { apply, contents, createLibrary, edit, insert, stored } from "@/testing/library";
import { insertMany } from "@/testing/mistaken-graph";
import { intercepted } from "@/testing/restore-harness";
import { revertEntry } from "@/testing/revert-entry";
import { createRuledGraph } from "@/testing/ruled-graph";
import { testDatabases } from "@/testing/test-databases";
import { planMergeOfGroups } from "./merge-groups";
import { compareVertices, mergeInBatches, planMerge } from "./merge-vertices";

const { newDatabase, newUser } = testDatabases();
const TWO = ["books/emma", "books/persuasion"];

async function mergeOf(db: Connection, ids: string[], picks: Picks = []) {
  return { ids, picks, revs: (await compareVertices(db, ids)).vertices.map(({ _rev }) => _rev) };
}

test("a picked value wins, and no other attribute is lost or made up", () => {
  const picking = fc.uniqueArray(fc.tuple(attributeName, fc.nat(1)), { selector: ([name]) => name });
  fc.assert(
    fc.property(fc.array(jsonObject, { minLength: 2, maxLength: 4 }), picking, (objects, picked) => {
      const vertices = objects.map((object, index) => ({
        ...object,
        _id: `v/${index}`,
        _key: `${index}`,
        _rev: "r",
      }));
      const merged = mergedContent(
        vertices,
        picked.map(([name, index]) => [name, `v/${index}`]),
      );
      expect(attributesOf(vertices)).toEqual(expect.arrayContaining(Object.keys(merged)));
      for (const name of attributesOf(vertices)) {
        const values = objects.map((object) => getAttribute(object, name));
        const index = picked.find(([one]) => one === name)?.[1];
        const expected =
          index === undefined
            ? [values.find((value) => (value ?? "") !== ""), ...values].find((value) => value !== undefined)
            : values[index];
        expect(sameValue(getAttribute(merged, name), expected)).toBe(true);
      }
    }),
    SEEDED,
  );
});

test("any merge keeps every edge of every graph, on the survivor, and a revert restores all", async () => {
  const db = await createLibrary(await newDatabase());
  await db.request("POST", "/_api/gharial", {
    body: { name: "other", edgeDefinitions: [{ collection: "like", from: ["books"], to: ["books"] }] },
  });
  await db.request("POST", "/_api/collection", { body: { name: "loose", type: 3 } });
  await db.request("PUT", "/_api/collection/wrote/truncate");
  const collections = ["cites", "like", "loose"];
  const keys = ["a%41", "..", "it's", "d"];
  const end = fc.constantFrom(...keys, "lost").map((key) => `books/${key}`);
  const edges = fc.array(fc.tuple(fc.constantFrom(...collections), end, end), { maxLength: 14, size: "max" });
  const state = () => Promise.all(["books", ...collections].map((name) => contents(db, name)));
  await fc.assert(
    fc.asyncProperty(
      fc.array(jsonObject, { minLength: 4, maxLength: 4 }),
      edges,
      fc.shuffledSubarray(keys, { minLength: 2 }),
      async (objects, links, merged) => {
        for (const name of ["books", ...collections])
          await db.request("PUT", `/_api/collection/${name}/truncate`);
        await insert(
          db,
          "books",
          objects.map((object, index) => ({ ...object, _key: keys[index] })),
        );
        for (const [name, _from, _to] of links) await insert(db, name, [{ _from, _to, note: name }]);
        const [before, ids] = [await state(), merged.map((key) => `books/${key}`)];
        const { vertices } = await compareVertices(db, ids);
        const { entry } = await apply(db, ...(await planMerge(db, await mergeOf(db, ids))).changes!);

        const [books, ...after] = await state();
        const moved = (id: unknown) => (ids.includes(id as string) ? ids[0] : id);
        expect(after).toEqual(
          before
            .slice(1)
            .map((list) => list.map((edge) => ({ ...edge, _from: moved(edge._from), _to: moved(edge._to) }))),
        );
        expect(books!.map(({ _key }) => _key).sort()).toEqual(
          keys.filter((key) => !merged.slice(1).includes(key)).sort(),
        );
        expect(sameValue(contentOf(await stored(db, ids[0]!)), mergedContent(vertices, []))).toBe(true);
        await revertEntry(db, entry);
        expect(sameValue(await state(), before), stringifyJson(before)).toBe(true);
      },
    ),
    { seed: 6, numRuns: 20 },
  );
}, 60_000);

test("the survivor can take a unique value from the vertex that goes", async () => {
  const db = await createLibrary(await newDatabase());
  await db.request("POST", "/_api/index", {
    search: { collection: "books" },
    body: { type: "persistent", fields: ["title"], unique: true },
  });
  const { entry } = await apply(
    db,
    ...(await planMerge(db, await mergeOf(db, TWO, [["title", TWO[1]!]]))).changes!,
  );
  expect(await stored(db, TWO[0]!)).toMatchObject({ title: "Persuasion", year: 1815 });
  await revertEntry(db, entry);
  expect(await stored(db, TWO[0]!)).toMatchObject({ title: "Emma" });
});

test("work that was not compared stops a merge", async () => {
  const db = await createLibrary(await newDatabase());
  const merge = await mergeOf(db, TWO);
  const { changes } = await planMerge(db, merge);
  await insert(db, "cites", [{ _from: TWO[1], _to: "books/frankenstein" }]);
  expect(await applyChanges(db, changes!)).toMatchObject({ conflicts: [{ reason: "connected" }] });
  await edit(db, TWO[1]!, { shelf: "Z" });
  await expect(planMerge(db, merge)).rejects.toThrow("Someone has changed books/persuasion");
});

test("what cannot be merged is refused by name", async () => {
  const db = await createLibrary(await newDatabase());
  await expect(compareVertices(db, [TWO[0]!, TWO[0]!])).rejects.toThrow("with itself");
  await expect(compareVertices(db, [TWO[0]!, "authors/austen"])).rejects.toThrow("one collection");
  await expect(compareVertices(db, ["wrote/w1", "wrote/w2"])).rejects.toThrow("Only vertices");
  const limited = await newUser(db, "rw", { wrote: "ro" });
  await expect(
    applyChanges(limited, (await planMerge(limited, await mergeOf(db, TWO))).changes!),
  ).rejects.toThrow("write to wrote");
});

test("a hub merges in batches, keeps both vertices if it stops, and anyone can finish it", async () => {
  const db = await createLibrary(await newDatabase());
  await insertMany(db, "cites", 5050, () => ({ _from: TWO[1], _to: "books/frankenstein" }));
  const merge = await mergeOf(db, TWO, [["year", TWO[1]!]]);
  expect((await planMerge(db, merge)).changes).toBeNull();
  const stop = new AbortController();
  await expect(
    mergeInBatches(db, merge, { signal: stop.signal, report: () => stop.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
  expect((await compareVertices(db, TWO)).edges.reduce((a, b) => a + b)).toBe(5052);
  const [unfinished] = await listUnfinished(db);
  await mergeInBatches(await newUser(db, "rw"), merge, { resumes: unfinished!._key });
  expect([await listUnfinished(db), await stored(db, TWO[1]!), (await stored(db, TWO[0]!)).year]).toEqual([
    [],
    undefined,
    1817,
  ]);
  expect((await contents(db, "cites")).filter(({ _from }) => _from === TWO[0])).toHaveLength(5050);
}, 60_000);

test("a merge that would break a rule is refused before any edge moves", async () => {
  const db = await createRuledGraph(await newDatabase(), { perTarget: { max: 1 } }, ["b>c", "d>a", "e>b"]);
  const merge = await mergeOf(db, ["v/a", "v/b"]);
  const message = "Nothing was merged, as that would break a rule: v/a may have at most one incoming edge";
  await expect(planMerge(db, merge)).rejects.toThrow(message);
  await expect(mergeInBatches(db, merge)).rejects.toThrow(message);
  expect(await stored(db, "links/e0")).toMatchObject({ _from: "v/b" });
});

test("many groups are planned from one reading of the catalogue", async () => {
  const db = await createLibrary(await newDatabase());
  const asked: string[] = [];
  const watched = intercepted(db, (method, path) => void (method === "GET" && asked.push(path)));
  const { reasons } = await planMergeOfGroups(watched, {
    groups: [TWO, ["books/frankenstein", "books/gone"], TWO],
  });
  expect(reasons).toEqual([null, "books/gone no longer exists.", "It is left for another round."]);
  expect(asked).toContain("/_api/gharial");
  expect(asked).toEqual([...new Set(asked)]);
});
