import fc from "fast-check";
import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { checkMigration } from "@/lib/domain/migrations/migration";
import { changeCollection, removeCollection, renameCollection } from "@/lib/domain/model/edits";
import { liveModel } from "@/lib/domain/model/live-state";
import { withMigration } from "@/lib/domain/model/migrating/with-migration";
import { migrationProblems } from "@/lib/domain/model/plan/migration-problems";
import { readActivity } from "@/lib/server/history/activity";
import { planRevert } from "@/lib/server/history/revert";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import {
  allDocuments,
  applied,
  createPeople,
  documentsOf,
  endsIn,
  goBackTo,
  insertInto,
  drafted,
  migrate,
  versionsOf,
} from "@/testing/migration-harness";
import { readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyModel } from "./apply-model";
import { copyGraph } from "./copy-graph";
import { dropGraph } from "./drop-graph";
import { compareVersions, draftWayBack, readModelHistory } from "./model-history";
import { readLiveState } from "./read-live-state";
import { renameGraph } from "./rename-graph";
import { truncateRecorded } from "./truncate-collection";

const { newDatabase } = testDatabases();

const rename = { op: "rename-field", collection: "people", from: "zip", to: "postcode" };
const extract = { op: "extract", collection: "people", field: "land", into: "lands", edges: "livesIn" };

async function town(documents, edit?) {
  const db = await newDatabase();
  await createPeople(db, documents, edit);
  await enableTeamFeatures(db);
  return db;
}

test("every apply, truncate, copy, rename and drop is in the activity, and a renamed graph keeps its versions", async () => {
  const db = await town({ cars: [{}, {}] });
  await applied(db, { model: renameCollection(await readModel(db), "cars", "vans", true) });
  await truncateRecorded(db, "vans");
  await copyGraph(db, { source: "g", name: "twin", suffix: "2", type: "general" } as any);
  await renameGraph(db, { graph: "g", name: "h" });
  await dropGraph(db, "twin", ["people2", "vans2", "knows2", "owns2"]);
  const { items } = await readActivity(db, {});
  expect(items.map(({ label }) => label).reverse()).toEqual([
    "The model of g when its history began",
    "Applied: Rename cars to vans, and 1 other step",
    "Truncated vans",
    "Copied g as twin",
    "Renamed the graph g to h",
    "Dropped the graph twin with 4 collections",
  ]);
  expect(items[3]).toMatchObject({ user: "root", counts: { deleted: 2 } });
  expect(items[3]).not.toHaveProperty("versions");
  const [first, ...later] = await versionsOf(db, "h");
  expect(later).toHaveLength(3);
  expect((await compareVersions(db, { graph: "h", before: first })).differences).toEqual([
    { name: "vans", kind: "changed", changes: [{ part: "Name", before: "cars", after: "vans" }] },
  ]);
  expect((await draftWayBack(db, { graph: "h", key: first! })).origin!.losses).toEqual([
    "The documents that cars lost to “Truncated vans” cannot come back.",
  ]);
});

test("a change by another client shows as drift, and becomes a version of its own at the next apply", async () => {
  const db = await town({});
  await applied(db, { model: removeCollection(await readModel(db), "owns", { drop: true }) });
  expect((await readModelHistory(db, { graph: "g" })).drift).toBeUndefined();
  await db.request("POST", "/_api/index", {
    search: { collection: "cars" },
    body: { type: "persistent", fields: ["a"] },
  });
  expect((await readModelHistory(db, { graph: "g" })).drift).toBe("outside");
  expect(
    (await compareVersions(db, { graph: "g", before: (await versionsOf(db)).at(-1) })).differences,
  ).toEqual([
    { name: "cars", kind: "changed", changes: [{ part: "Index", after: "persistent index on a" }] },
  ]);
  expect((await draftWayBack(db, { graph: "g", key: (await versionsOf(db))[0]! })).origin!.losses).toEqual([
    "owns comes back empty.",
  ]);
  await goBackTo(db, 0);
  expect(await readModelHistory(db, { graph: "g" })).toMatchObject({
    drift: undefined,
    entries: [
      { label: expect.stringMatching(/^Went back/) },
      { label: "g was changed outside Edgewise", found: true },
      {},
      {},
    ],
  });
});

test("going back keeps what was edited and added since, across a rename of the collection, and can be gone back on", async () => {
  const db = await town({
    people: [
      { _key: "a", zip: "1", land: "Peru" },
      { _key: "b", zip: "2", land: "Chad" },
    ],
  });
  await migrate(db, rename, extract);
  const entry = (await readActivity(db, {})).items.find(({ migration }) => migration)!._key;
  await expect(planRevert(db, { entry })).rejects.toThrow("only together with the model");
  await db.query(aql`UPDATE "a" WITH { postcode: "9" } IN people`);
  await insertInto(db, "people", [{ _key: "c", postcode: "3" }]);
  await db.query(
    aql`FOR edge IN livesIn FILTER edge._from == "people/b" UPDATE edge WITH { _to: "lands/Peru" } IN livesIn`,
  );
  await applied(db, { model: renameCollection(await readModel(db), "people", "folk", true) });

  await goBackTo(db, 0);
  expect(await allDocuments(db)).toEqual({
    people: [
      { _key: "a", zip: "9", land: "Peru" },
      { _key: "b", zip: "2", land: "Peru" },
      { _key: "c", zip: "3" },
    ],
    cars: [],
    knows: [],
    owns: [],
  });
  await goBackTo(db, 2);
  expect((await documentsOf(db, "folk")).map(({ postcode }) => postcode)).toEqual(["9", "2", "3"]);
  expect(await endsIn(db, "livesIn")).toEqual(["folk/a lands/Peru", "folk/b lands/Peru"]);
});

test("values that the history has lost are named before going back", async () => {
  const db = await town({ people: [{ zip: "1" }] });
  await migrate(db, { op: "remove-field", collection: "people", field: "zip" });
  await db.query(aql`FOR entry IN edgewise_history FILTER entry.migration REMOVE entry IN edgewise_history`);
  const { origin } = await draftWayBack(db, { graph: "g", key: (await versionsOf(db))[0]! });
  expect(origin!.losses).toEqual([
    expect.stringMatching(/^Remove the field zip.*1 document cannot come back/),
  ]);
});

test("going back also undoes what was done to a collection that never joined the graph", async () => {
  const db = await town({ people: [{ _key: "a", land: "Peru" }] });
  const before = await allDocuments(db);
  const inline = { op: "inline", collection: "people", field: "land", from: "lands", edges: "livesIn" };
  const model = await drafted(db, extract, { op: "reverse-edges", collection: "livesIn" });
  const migrations = [...model.migrations!, { id: "in", ...inline } as any];
  expect((await applyModel(db, { model: { ...(await readModel(db)), migrations } })).failure).toBeDefined();
  await goBackTo(db, 0);
  expect(await allDocuments(db)).toEqual(before);
});

test("going back removes an extracted vertex at which an edge had dangled, and leaves that edge", async () => {
  const db = await town({
    people: [{ _key: "a", car: "van" }],
    owns: [{ _from: "people/b", _to: "cars/van" }],
  });
  const before = await allDocuments(db);
  await migrate(db, { ...extract, field: "car", into: "cars", edges: "drives" });
  await goBackTo(db, 0);
  expect(await allDocuments(db)).toEqual(before);
});

const plain = fc.constantFrom(
  null,
  "",
  "1",
  "p1",
  "c0",
  "a b",
  "1,5",
  "yes",
  "2024-02-30",
  "3/4/2024",
  1,
  2.5,
  true,
  9007199254740993n,
);
const value = fc.oneof(
  plain,
  plain,
  fc.array(plain, { maxLength: 3 }),
  fc.record({ x: plain }, { requiredKeys: [], noNullPrototype: true }),
);
const content = fc.record(
  { a: value, b: value, c: fc.array(fc.record({ x: plain }, { noNullPrototype: true }), { maxLength: 2 }) },
  { requiredKeys: [], noNullPrototype: true },
);
const keyed = (prefix, items) => items.map((item, at) => ({ _key: prefix + at, ...item }));
const end = (collection) => fc.nat(4).map((at) => `${collection}/${collection[0]}${at}`);
const edges = (to) =>
  fc
    .array(fc.tuple(end("people"), end(to), fc.boolean()), { maxLength: 5 })
    .map((all) => all.map(([_from, _to, a]) => ({ _from, _to, ...(a && { a: "1" }) })));
const data = fc.record({
  people: fc.array(content, { minLength: 3, maxLength: 4 }).map((all) => keyed("p", all)),
  cars: fc.array(content, { maxLength: 3 }).map((all) => keyed("c", all)),
  knows: edges("people").map((all) => keyed("k", all)),
  owns: edges("cars").map((all) => keyed("o", all)),
});
const one = fc.constantFrom;
const [field, nested, collection] = [
  one("a", "b", "a.x", "d"),
  one("a", "b", "a.x", "d.x", "c[].x", "c[].y"),
  one("people", "people", "cars", "knows", "tags"),
];
const migration = fc
  .oneof(
    fc.record({ op: one("rename-field"), collection, from: nested, to: one("d", "e.x", "a.y", "c[].y") }),
    fc.record({ op: one("remove-field"), collection, field: nested }),
    fc.record({
      op: one("convert-field"),
      collection,
      field: nested,
      to: one("string", "number", "boolean", "date", "list"),
    }),
    fc.record({ op: one("fill-field"), collection, field: nested, value: one(0, "z") }),
    fc.record({ op: one("fill-field"), collection, field, from: one("b", "_key") }),
    fc.record({
      op: one("extract"),
      collection: one("people"),
      field,
      into: one("tags", "cars"),
      edges: one("tagged", "owns"),
    }),
    fc.record({
      op: one("link"),
      collection: one("people"),
      field,
      to: one("people", "cars"),
      edges: one("linked", "knows"),
    }),
    fc.record({
      op: one("inline"),
      collection: one("people"),
      field,
      from: one("tags"),
      edges: one("tagged"),
      list: fc.boolean(),
    }),
    fc.record({
      op: one("inline"),
      collection: one("people"),
      field,
      from: one("cars"),
      edges: one("owns"),
      attribute: one("_key", "a"),
      list: fc.boolean(),
    }),
    fc.record({ op: one("reverse-edges"), collection: one("knows", "owns", "tagged") }),
    fc.record({
      op: one("move"),
      collection: one("people", "cars"),
      into: one("staff", "cars"),
      where: one([], [{ path: ["a"], is: "set" }]),
    }),
    fc.record({
      op: one("move"),
      collection: one("knows"),
      into: one("likes", "owns"),
      where: one([], [{ path: ["a"], is: "set" }]),
    }),
  )
  .filter((each) => checkMigration({ id: "m", ...each } as any).length === 0);

test("random migrations followed by going back return the same documents and the same model", async () => {
  const changedBy = new Set<string>();
  const rounds = fc.array(fc.array(migration, { minLength: 5, maxLength: 7 }), {
    minLength: 2,
    maxLength: 2,
  });
  const strict = (model) =>
    changeCollection(model, "people", {
      schema: {
        level: "strict",
        message: "",
        rule: { properties: { a: { type: "string" } }, required: ["a"] },
      },
    });
  await fc.assert(
    fc.asyncProperty(data, rounds, async (documents, applies) => {
      const db = await town(documents, strict);
      const before = [await allDocuments(db), await readModel(db)];
      for (const [round, migrations] of applies.entries()) {
        const live = await readLiveState(db, "g");
        const draft = migrations.reduce((model, each, at) => {
          const next = withMigration(model, { ...each, id: `m${round}-${at}` } as any);
          return migrationProblems(live, next).length === 0 ? next : model;
        }, liveModel(live));
        // An apply that stops at a collection with documents left in it is gone back on too.
        await applyModel(db, { model: draft, mayDestroy: [] }).catch(({ message }) =>
          expect(message).toMatch(/holds a value in|would destroy/),
        );
      }
      if ((await versionsOf(db)).length === 0) return;
      for (const op of await db.query<string>(
        aql`FOR each IN edgewise_migrations FILTER each.changed > 0 RETURN each.ran.op`,
      ))
        changedBy.add(op);
      await goBackTo(db, 0);
      expect([await allDocuments(db), await readModel(db)]).toEqual(before);
    }),
    { seed: 18, numRuns: 8, endOnFailure: true },
  );
  expect(changedBy.size).toBeGreaterThan(3);
});
