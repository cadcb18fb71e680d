import { beforeAll, expect, test } from "vitest";
import { conditionsLike } from "@/lib/domain/filter/condition";
import { propose } from "@/lib/server/proposals/propose";
import { apply, contents, createLibrary, insert } from "@/testing/library";
import { revertEntry } from "@/testing/revert-entry";
import { testDatabases } from "@/testing/test-databases";
import { cleaningJob, previewCleaningJob } from "./clean-matching";
import { clustersJob } from "./find-clusters";

const { newDatabase } = testDatabases();
const titles = { collection: "books", filter: [], path: ["title"] };
const upper = { kind: "case", to: "upper" };
let db;
beforeAll(async () => void (db = await createLibrary(await newDatabase())));
const preview = (request) => previewCleaningJob.work(db, request, {});

test("only what matches is cleaned, in batches as in a preview, and one revert restores it", async () => {
  const before = await contents(db, "books");
  const request = { ...titles, filter: conditionsLike({ shelf: "A" }), cleaning: upper };
  expect(await preview(request)).toMatchObject({
    total: 2,
    documents: 2,
    changes: [{ id: "books/emma" }, { id: "books/persuasion" }],
  });
  expect(await contents(db, "books")).toEqual(before);
  const { entry } = await cleaningJob.work(db, request, {});
  expect((await contents(db, "books")).map(({ title }) => title)).toEqual([
    "EMMA",
    "Frankenstein",
    "PERSUASION",
  ]);
  await revertEntry(db, entry);
  expect(await contents(db, "books")).toEqual(before);
});

test("a cleaning that is proposed builds on the one before", async () => {
  const { changes } = await preview({ ...titles, cleaning: upper });
  await propose(db, { into: { title: "Loud" }, changes });
  const request = { ...titles, cleaning: { kind: "unify", clusters: [{ from: ["EMMA"], to: "E" }] } };
  expect((await preview(request)).documents).toBe(0);
  expect((await preview({ ...request, proposing: true })).changed.first).toMatchObject([
    { from: "EMMA", to: "E" },
  ]);
});

test("what the schema refuses is left out and said, and a key is never written", async () => {
  const schema = { rule: { properties: { name: { pattern: "^[A-Z][a-z]|^M" } } }, level: "strict" };
  await db.request("PUT", "/_api/collection/authors/properties", { body: { schema } });
  const request = { collection: "authors", filter: [], path: ["name"], cleaning: upper };
  const { changes, refused } = await preview(request);
  expect(refused).toMatchObject({ total: 1, first: [{ document: "Jane Austen", to: "JANE AUSTEN" }] });
  expect((await apply(db, ...changes)).written).toMatchObject([{ id: "authors/shelley" }]);
  await expect(preview({ ...request, path: ["_key"] })).rejects.toThrow("key cannot be changed");
});

test("past one transaction every match is still counted and clustered, and the work can be cancelled", async () => {
  await db.request("POST", "/_api/collection", { body: { name: "many" } });
  await insert(
    db,
    "many",
    Array.from({ length: 5200 }, (_, n) => ({ a: { b: n < 5199 ? "Oslo" : ["oslo", 1, "o".repeat(201)] } })),
  );
  const scope = { collection: "many", filter: [], path: ["a", "b"] };
  expect(await preview({ ...scope, cleaning: upper })).toMatchObject({ documents: 5200, changes: undefined });
  expect(await clustersJob.work(db, { ...scope, method: "case" }, {})).toMatchObject({
    clusters: [
      {
        spellings: [
          { text: "Oslo", count: 5199 },
          { text: "oslo", count: 1 },
        ],
      },
    ],
    tooLong: 1,
  });
  const stop = new AbortController();
  await expect(
    clustersJob.work(db, { ...scope, method: "case" }, { signal: stop.signal, report: () => stop.abort() }),
  ).rejects.toThrow(/abort/i);
});
