import fc from "fast-check";
import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { deletionOf, editOf, inverseOf, type Applied, type Change } from "@/lib/domain/changes/change";
import type { Constraints } from "@/lib/domain/constraints/constraints";
import { describeShortfalls } from "@/lib/domain/constraints/shortfalls";
import { ConstraintChecker } from "@/lib/server/constraints/constraint-checker";
import { intercepted, restoreHarness } from "@/testing/restore-harness";
import { createRuledGraph, endsIn } from "@/testing/ruled-graph";
import { testDatabases } from "@/testing/test-databases";
import { applyChanges } from "./apply-changes";
import { applyInBatches } from "./apply-in-batches";

const { newDatabase, newUser } = testDatabases();
const { backUp, restore } = restoreHarness();
const graphWith = async (constraints: Constraints, edges?: string[]) =>
  createRuledGraph(await newDatabase(), constraints, edges);
const link = (text: string): Change => ({ kind: "create", collection: "links", document: endsIn(text) });
const edgesIn = (db) => db.query(aql`FOR edge IN links SORT edge._key RETURN edge`);
const move = (edge, text: string) => editOf(edge, { ...edge, ...endsIn(text) });

test.each<[Constraints, string, string, string]>([
  [{ perSource: { max: 1 } }, "a>b", "a>c", "v/a may have at most one outgoing edge in links."],
  [{ perTarget: { max: 1 } }, "a>b", "c>b", "v/b may have at most one incoming edge in links."],
  [{ forbid: ["repeats"] }, "a>b", "a>b", "links forbids repeats, and v/a → v/b would be there twice."],
  [{ forbid: ["cycles"] }, "a>b", "b>a", "links forbids cycles, and this would close one: v/b → v/a → v/b."],
  [{ forbid: ["loops"] }, "a>b", "a>a", "links forbids loops, so v/a cannot lead to itself."],
  [{ excludedPairs: [{ from: "v", to: "w" }] }, "w/x>a", "a>w/x", "links takes no edge from v to w."],
])("%j is kept within one save and between two", async (constraints, first, second, message) => {
  const db = await graphWith(constraints);
  await expect(applyChanges(db, [link(first), link(second)])).rejects.toThrow(message);
  expect(await edgesIn(db)).toEqual([]);
  await applyChanges(db, [link(first)]);
  await expect(applyChanges(db, [link(second)])).rejects.toThrow(message);
});

test("a save is refused exactly if it leaves a count worse and over, or an edge of its own on a cycle", async () => {
  const db = await graphWith({});
  const ends = fc
    .tuple(fc.constantFrom(..."abcdef"), fc.constantFrom(..."abcdef"))
    .map((pair) => endsIn(pair.join(">")));
  const edge = fc.record({
    before: fc.option(ends, { nil: undefined }),
    after: fc.option(ends, { nil: undefined }),
  });
  const constraints = fc.constantFrom<Constraints>(
    { perSource: { max: 2 } },
    { perTarget: { max: 1 } },
    { forbid: ["repeats"] },
    { forbid: ["cycles"] },
  );
  const outcomes = new Set();
  await fc.assert(
    fc.asyncProperty(
      constraints,
      fc.array(ends, { maxLength: 6 }),
      fc.array(edge, { minLength: 1, maxLength: 4 }),
      async (wanted, kept, drawn) => {
        const moves = drawn
          .map((one, at) => ({ key: `m${at}`, ...one }))
          .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
        const stored = [
          ...kept,
          ...moves.flatMap(({ key, before }) => (before ? { _key: key, ...before } : [])),
        ];
        await db.request("PUT", "/_api/collection/links/truncate");
        await db.request("POST", "/_api/document/links", { body: stored });
        const added = moves.flatMap(({ after }) => after ?? []);
        const result = [...kept, ...added];
        const worse = (groupOf, max) =>
          added.some((one) => {
            const [was, is] = [stored, result].map(
              (all) => all.filter((other) => groupOf(other) === groupOf(one)).length,
            );
            return is > max && is > was;
          });
        const closes = ({ _from, _to }) => {
          const reached = new Set([_to]);
          for (const vertex of reached)
            for (const one of result) if (one._from === vertex) reached.add(one._to);
          return reached.has(_from);
        };
        let expected = added.some(closes);
        if (wanted.perSource) expected = worse(({ _from }) => _from, 2);
        if (wanted.perTarget) expected = worse(({ _to }) => _to, 1);
        if (wanted.forbid?.[0] === "repeats") expected = worse(({ _from, _to }) => _from + _to, 1);
        const breaches = await new ConstraintChecker(db, "links", wanted).takeTogether(moves);
        expect(breaches.length > 0).toBe(expected);
        outcomes.add(JSON.stringify([wanted, expected]));
      },
    ),
    { seed: 1, numRuns: 120 },
  );
  expect(outcomes.size).toBe(8);
});

test("a cycle is found through a long chain and past a hub, in few queries", async () => {
  const chain = Array.from({ length: 600 }, (_, at) => `${at || "a"}>${at === 599 ? "b" : at + 1}`);
  const hubs = Array.from({ length: 2100 }, (_, at) => [`a>out${at}`, `in${at}>b`]).flat();
  let queries = 0;
  const db = intercepted(
    await graphWith({}, [...chain, ...hubs]),
    (_, path) => void (queries += Number(path === "/_api/cursor")),
  );
  const checker = new ConstraintChecker(db, "links", { forbid: ["cycles"] });
  const [[, breach]] = await checker.takeTogether([{ key: "new", after: endsIn("b>a") }]);
  expect(breach.message).toContain("v/b → v/a → v/1 → … → v/599 → v/b");
  expect(queries).toBeLessThan(60);
});

test("writers at the same moment cannot break a rule between them", async () => {
  const db = await graphWith({ perSource: { max: 2 }, forbid: ["cycles"] });
  const texts = ["a>b", "a>c", "a>d", "a>e", "f>w/x", "w/x>f"];
  const outcomes = await Promise.allSettled(texts.map((text) => applyChanges(db, [link(text)])));
  expect(outcomes.filter(({ status }) => status === "fulfilled")).toHaveLength(3);
  expect(await edgesIn(db)).toHaveLength(3);
});

test("edges trade ends under the unique index, and back", async () => {
  const db = await graphWith({ perSource: { max: 1 }, perTarget: { max: 1 } }, ["a>b", "c>d"]);
  const [first, second] = await edgesIn(db);
  const { written } = (await applyChanges(db, [move(first, "c>b"), move(second, "a>d")])) as Applied;
  expect(written.map(({ before }) => before)).toEqual([first, second]);
  expect(await edgesIn(db)).toMatchObject([endsIn("c>b"), endsIn("a>d")]);
  await applyChanges(db, written.map(inverseOf), { restoring: new Set() });
  expect(await edgesIn(db)).toMatchObject([endsIn("a>b"), endsIn("c>d")]);
});

test("a revert leaves out what would break a rule, and a migration may skip the check", async () => {
  const db = await graphWith({ forbid: ["cycles"] }, ["a>b", "c>d"]);
  const { written } = (await applyChanges(
    db,
    (await edgesIn(db)).map((edge) => deletionOf(edge)),
  )) as Applied;
  await applyChanges(db, [link("b>a")]);
  expect(await applyInBatches(db, [written.map(inverseOf)], { restoring: new Set() })).toMatchObject({
    counts: { created: 1 },
    conflicts: [{ id: "links/e0", reason: "breaks-rule", detail: expect.stringContaining("forbids cycles") }],
  });
  expect(await applyChanges(db, [link("a>b")], { skipConstraints: true })).toMatchObject({
    status: "applied",
  });
});

test("a minimum warns of new vertices and of those that lose an edge, unless a later batch mends it", async () => {
  const db = await graphWith({ perSource: { min: 1 } }, ["a>b", "c>d"]);
  const warning = async (saving) => describeShortfalls((await saving).shortfalls ?? []);
  const vertex = (_key: string): Change => ({ kind: "create", collection: "v", document: { _key } });
  const needs = "needs at least one outgoing edge in links.";
  expect(await warning(applyChanges(db, [vertex("g")]))).toBe(`v/g ${needs}`);
  expect(await warning(applyChanges(db, [vertex("h"), link("h>a")]))).toBe("");
  expect(await warning(applyInBatches(db, [[vertex("i"), vertex("j")], [link("i>a")]]))).toBe(`v/j ${needs}`);
  const [b, c] = await db.query<any>(aql`RETURN DOCUMENT(["v/b", "v/c"])`).then(([both]) => both);
  expect(await warning(applyChanges(db, [deletionOf(b), deletionOf(c)]))).toBe(`v/a ${needs}`);
  const stranger = await newUser(db, "rw", { links: "none" });
  expect(await warning(applyChanges(stranger, [vertex("k")]))).toBe("");
});

test("without constraints an edge's save sends no query and takes no lock", async () => {
  const sent: any[] = [];
  await applyChanges(
    intercepted(await graphWith({}), (_, path, options) => void sent.push({ path, ...options })),
    [link("a>b")],
  );
  expect(sent.filter(({ path }) => /cursor|properties/.test(path)).map(({ path }) => path)).toEqual([
    "/_api/collection/links/properties",
  ]);
  expect(sent.find(({ path }) => path.endsWith("/begin")).body.collections.exclusive).toEqual([]);
});

test("constraints and their index come back from a backup", async () => {
  const db = await newDatabase();
  await restore(db, await backUp(await graphWith({ perSource: { max: 1 }, forbid: ["loops"] }, ["a>b"])));
  await expect(applyChanges(db, [link("c>c")])).rejects.toThrow("forbids loops");
  await expect(db.request("POST", "/_api/document/links", { body: endsIn("a>c") })).rejects.toMatchObject({
    errorNum: 1210,
  });
});

test("constraints of a later version are not passed over", async () => {
  const db = await graphWith({});
  const schema = { level: "none", rule: { "x-edgewise-constraints": { version: 2 } } };
  await db.request("PUT", "/_api/collection/links/properties", { body: { schema } });
  await expect(applyChanges(db, [link("a>b")])).rejects.toThrow("The rules of links cannot be read");
});
