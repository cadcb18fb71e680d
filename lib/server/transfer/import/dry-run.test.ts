import fc from "fast-check";
import { expect, test } from "vitest";
import { DUPLICATE_ACTIONS, type Target } from "@/lib/domain/transfer/mapping";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { jsonLines, runImport, runImports, sourceOf } from "@/testing/import-harness";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";

const { newDatabase } = testDatabases();

const smart = (more = {}) => ({
  isSmart: true,
  options: { smartGraphAttribute: "land", numberOfShards: 3, ...more },
});
const GRAPH_TYPES = {
  general: {},
  satellite: { options: { replicationFactor: "satellite" } },
  enterprise: { isSmart: true, options: { numberOfShards: 3 } },
  smart: smart(),
  disjoint: smart({ isDisjoint: true }),
  hybrid: smart({ satellites: ["towns"] }),
};

async function graphOf(type: keyof typeof GRAPH_TYPES) {
  const db = await newDatabase();
  const edgeDefinitions = [{ collection: "knows", from: ["people"], to: ["people", "towns"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "g", edgeDefinitions, ...GRAPH_TYPES[type] } });
  return db;
}

const people = { collection: "people" };
const key = fc.constantFrom("a", "b", "c", "is:a", "no:b", "d");
const vertex = fc.record(
  {
    _key: key,
    land: fc.constantFrom<unknown>("is", "is", "is", "no", "no", 7, "a b", null),
    email: fc.constantFrom("x", "y", "z"),
    age: fc.constantFrom<unknown>(1, 2, 3, "old"),
  },
  { requiredKeys: [] },
);
const edge = fc.record(
  {
    _key: fc.constantFrom("e", "f", "is:e:is"),
    _from: key,
    _to: fc.oneof(key, fc.constant("towns/t")),
    n: fc.nat(1),
  },
  { requiredKeys: ["_from"] },
);
const onDuplicate = fc.constantFrom(...DUPLICATE_ACTIONS);
const round = fc.record({
  vertices: fc.array(vertex, { minLength: 2, maxLength: 8 }),
  edges: fc.array(edge, { minLength: 2, maxLength: 8 }),
  ofVertices: fc.record({ onDuplicate, matchOn: fc.constantFrom([], [], ["email"]) }),
  ofEdges: fc.record({ onDuplicate, rejectDangling: fc.boolean(), keyFromEnds: fc.boolean() }),
  create: fc.boolean(),
  options: fc.record({ batchBytes: fc.constantFrom(90, 2 ** 20), hasRunId: fc.boolean() }),
});

test.each(Object.keys(GRAPH_TYPES) as (keyof typeof GRAPH_TYPES)[])(
  "the dry run's counts are the run's, for the graph type %s",
  async (type) => {
    const db = await graphOf(type);
    const seen = new Set<string>();
    let runs = 0;
    const level = fc.constantFrom("none", "new", "moderate", "strict");
    const property = fc.asyncProperty(
      fc.tuple(round, round),
      level,
      fc.boolean(),
      async (rounds, level, unique) => {
        for (const name of ["people", "knows"]) await db.request("PUT", `/_api/collection/${name}/truncate`);
        const body = { type: "persistent", fields: ["land", "email"], unique, sparse: true };
        const index = await db.request<any>("POST", "/_api/index", {
          search: { collection: "people" },
          body,
        });
        try {
          for (const [at, { vertices, edges, ofVertices, ofEdges, create, options }] of rounds.entries()) {
            const schema = { rule: { properties: { age: { type: "number" } } }, level: at ? level : "none" };
            await db.request("PUT", "/_api/collection/people/properties", { body: { schema } });
            const files = [
              [
                jsonLines(...edges),
                { ...ofEdges, collection: "knows", type: "edge", from: { ...people, create }, to: people },
              ],
              [jsonLines(...vertices), { ...ofVertices, ...people }],
            ] as const;
            const runId = options.hasRunId ? `r${runs++}` : undefined;
            const outcomeOf = async (dryRun: boolean) => {
              const report = await runImports(db, files, { ...options, runId, dryRun });
              expect(report.failure).toBeUndefined();
              return {
                tallies: report.tallies.map((tally) => ({
                  ...tally,
                  updated: tally.updated + tally.unchanged,
                  unchanged: 0,
                })),
                rejected: report.rejections.map(({ collection, line }) => `${collection} ${line}`).sort(),
                dangling: report.danglingEdges?.map(({ line, missing }) => [line, missing]),
              };
            };
            const [foretold, done] = [await outcomeOf(true), await outcomeOf(false)];
            expect(foretold).toEqual(done);
            for (const tally of done.tallies)
              for (const [name, count] of Object.entries(tally))
                if (count) seen.add(`${tally.collection} ${name}`);
          }
        } finally {
          await db.request("DELETE", `/_api/index/${index.id}`);
        }
      },
    );
    await fc.assert(property, { seed: 23, numRuns: 4 });
    for (const outcome of ["people created", "people rejected", "knows created", "knows dangling"])
      expect(seen).toContain(outcome);
  },
);

const VERTICES = sourceOf("people.csv", "_key,land\nann,is\nbo,is\ncy,7\ndi,\ned,a b\n");
const EDGES = sourceOf("knows.csv", "_key,_from,_to\n1,ann,bo\n2,bo,cy\n3,ann,di\n");
const edgesInto = (collection: string, end = people): Partial<Target> => ({
  collection,
  type: "edge",
  from: end,
  to: end,
});

test("a SmartGraph's keys are built, and a later file finds its vertices by their old keys", async () => {
  const db = await graphOf("smart");
  const { rejections } = await runImport(db, VERTICES, people);
  expect(rejections.map(({ reason }) => reason)).toEqual([
    "A vertex of this SmartGraph needs text in land.",
    expect.stringContaining("“a b” in land cannot begin a key"),
  ]);
  expect((await runImport(db, EDGES, edgesInto("knows"))).tally).toMatchObject({
    created: 2,
    rejected: 1,
    dangling: 1,
  });
  expect(await storedIn(db, "knows")).toEqual([
    { _key: "is:1:is", _from: "people/is:ann", _to: "people/is:bo" },
    { _key: "is:2:7", _from: "people/is:bo", _to: "people/7:cy" },
  ]);
  await runImport(db, jsonLines({ _key: "cy", age: 3 }), { ...people, onDuplicate: "update" });
  await runImport(db, jsonLines({ _key: "ann", land: "no", age: 4 }), people);
  expect(await storedIn(db, "people")).toMatchObject([
    { _key: "7:cy", land: "7", age: 3 },
    {},
    {},
    { _key: "no:ann", age: 4 },
  ]);
  const again = await runImport(db, EDGES, edgesInto("knows"));
  expect(again.rejections[0]!.reason).toContain("could be “is:ann” or “no:ann”");
});

test.each(["smart", "enterprise", "satellite"] as const)(
  "new collections join a graph of the type %s, sharded as it needs",
  async (type) => {
    const db = await graphOf(type);
    const staff = { collection: "staff" };
    const files = [
      [VERTICES, staff],
      [EDGES, edgesInto("helps", staff)],
    ] as const;
    const dry = await runImports(db, files, { graph: "g", dryRun: true });
    const { tallies, failure } = await runImports(db, files, { graph: "g" });
    expect([tallies, failure]).toEqual([dry.tallies, undefined]);
    expect(tallies[1]!.created).toBe(type === "smart" ? 2 : 3);
    expect((await readGraph(db, "g")).edgeDefinitions).toContainEqual({
      collection: "helps",
      from: ["staff"],
      to: ["staff"],
    });
    await runImport(db, VERTICES);
    await expect(runImport(db, VERTICES, {}, { graph: "g", dryRun: true })).rejects.toThrow("cannot join it");
  },
);
