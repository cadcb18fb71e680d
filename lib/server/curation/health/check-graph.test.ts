import fc from "fast-check";
import { expect, test } from "vitest";
import { createLibrary, insert } from "@/testing/library";
import { createMistakenGraph } from "@/testing/mistaken-graph";
import { testDatabases } from "@/testing/test-databases";
import { checkGraph } from "./check-graph";
import { Tally } from "./tally";

const { newDatabase, newUser } = testDatabases();
const CLEAN = {
  danglingEdges: 0,
  misplacedEdges: 0,
  invalidDocuments: 0,
  duplicateEdges: 0,
  selfLoops: 0,
  isolatedVertices: 0,
};

test("a sound graph has no findings", async () => {
  const report = await checkGraph(await createLibrary(await newDatabase()), "library");
  expect(report).toMatchObject({ counts: CLEAN, findings: [], scanned: { vertices: 5, edges: 3 } });
});

test("an edge with a missing end counts once, whatever else is wrong with it", async () => {
  const db = await createLibrary(await newDatabase());
  const edge = { _from: "authors/nobody", _to: "authors/nobody" };
  await insert(db, "cites", [edge, edge]);
  await db.request("PUT", "/_api/collection/cites/properties", {
    body: { schema: { rule: { required: ["page"] } } },
  });
  expect((await checkGraph(db, "library")).counts).toEqual({ ...CLEAN, danglingEdges: 2 });
});

test("wrong prefixes are all dangling, across batches, and the right ones are suggested", async () => {
  const db = await createMistakenGraph(await newDatabase(), 4500);
  const { counts, findings } = await checkGraph(db, "memberships");
  expect(counts).toMatchObject({ danglingEdges: 4500, misplacedEdges: 0, duplicateEdges: 0 });
  expect(findings[0]!.cause).toMatch(
    /“users\/”.*“user\/” was probably meant.*“group\/”.*“groups\/” was probably meant/,
  );
  expect(findings[0]!.repairs[0]).toMatchObject({
    kind: "replace-prefix",
    prefixes: { _from: "user", _to: "groups" },
  });
});

test("a prefix is suggested by its keys or by its name alone", async () => {
  const db = await createLibrary(await newDatabase());
  await insert(db, "wrote", [{ _from: "people/austen", _to: "Book/unknown" }]);
  expect((await checkGraph(db, "library")).findings[0]!.cause).toMatch(
    /“authors\/” was probably meant.*“books\/” was probably meant/,
  );
});

test("invalid documents are grouped by what they fail, and swapped ends are recognised", async () => {
  const db = await createLibrary(await newDatabase());
  await insert(db, "books", [{ year: "1999", title: "A" }, { year: 1 }, { year: 2 }]);
  await insert(db, "wrote", [{ _from: "books/emma", _to: "authors/shelley" }]);
  const rule = {
    required: ["title"],
    additionalProperties: false,
    properties: { title: {}, shelf: {}, year: { type: "number" } },
  };
  await db.request("PUT", "/_api/collection/books/properties", {
    body: { schema: { rule, level: "moderate" } },
  });
  const { findings } = await checkGraph(db, "library");
  expect(findings.map(({ kind, count, cause }) => [kind, count, cause])).toEqual([
    ["misplacedEdges", 1, expect.stringContaining("probably swapped")],
    ["invalidDocuments", 2, "title is required."],
    ["invalidDocuments", 1, "year must be a number."],
    ["isolatedVertices", 3, undefined],
  ]);
});

test("what the user may not read is never called missing", async () => {
  const db = await createLibrary(await newDatabase());
  await db.request("POST", "/_api/collection", { body: { name: "secrets" } });
  await insert(db, "secrets", [{ _key: "s" }]);
  await insert(db, "cites", [{ _from: "secrets/s", _to: "books/emma" }]);
  const report = await checkGraph(await newUser(db, "ro", { secrets: "none" }), "library");
  expect(report.counts).toEqual({ ...CLEAN, misplacedEdges: 1 });
  expect(report.findings[0]).toMatchObject({
    cause: expect.stringContaining("You may not read secrets"),
    examples: [{ start: "books/emma" }],
    repairs: [],
  });
  await expect(checkGraph(await newUser(db, "ro", { books: "none" }), "library")).rejects.toThrow(
    "You may not read books",
  );
});

test("it reports progress to the end, and stops when cancelled", async () => {
  const db = await createMistakenGraph(await newDatabase(), 4500);
  const done: number[] = [];
  await checkGraph(db, "memberships", { report: (progress) => done.push(progress.done / progress.total) });
  expect([done.length > 3, done.at(-1)]).toEqual([true, 1]);
  const stop = new AbortController();
  await expect(
    checkGraph(db, "memberships", { signal: stop.signal, report: () => stop.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
});

test("a tally stays exact with more traits than it tells apart", () => {
  const tally = new Tally<number, number>();
  for (let number = 0; number < 1000; number++) tally.add(number, number);
  expect(tally.groups).toHaveLength(21);
  expect(tally.groups[0]).toMatchObject({ trait: undefined, count: 980 });
});

test("the counts are those of a naive check, on any small graph", async () => {
  const present = [
    "books/emma",
    "books/persuasion",
    "books/frankenstein",
    "authors/austen",
    "authors/shelley",
  ];
  const end = fc.constantFrom(...present, "books/lost", "book/emma", "12/emma");
  const attributes = fc.constantFrom({}, { page: 1 }, { page: null }, { page: "1" });
  const db = await createLibrary(await newDatabase());
  await db.request("PUT", "/_api/collection/wrote/truncate");
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(end, end, attributes), { maxLength: 60, size: "max" }),
      async (edges) => {
        await db.request("PUT", "/_api/collection/cites/truncate");
        await insert(
          db,
          "cites",
          edges.map(([_from, _to, rest]) => ({ _from, _to, ...rest })),
        );
        const whole = edges.filter(([from, to]) => present.includes(from) && present.includes(to));
        expect((await checkGraph(db, "library")).counts).toEqual({
          danglingEdges: edges.length - whole.length,
          misplacedEdges: whole.filter(([from, to]) => `${from}${to}`.includes("authors")).length,
          invalidDocuments: 0,
          duplicateEdges: whole.length - new Set(whole.map((edge) => JSON.stringify(edge))).size,
          selfLoops: whole.filter(([from, to]) => from === to).length,
          isolatedVertices: present.filter((id) => !edges.some((edge) => edge.includes(id))).length,
        });
      },
    ),
    { seed: 6, numRuns: 25 },
  );
});
