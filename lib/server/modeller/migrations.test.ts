import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { changeCollection, define, renameCollection } from "@/lib/domain/model/edits";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import { modelOfFile, readModelFile } from "@/lib/domain/model/file/read-model-file";
import { withTakenMigrations } from "@/lib/domain/model/migrating/carried-migrations";
import { withMigration } from "@/lib/domain/model/migrating/with-migration";
import { blockingProblemsOf } from "@/lib/domain/model/plan/plan";
import { baselineOf } from "@/lib/domain/model/rebase";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { enableTeamFeatures, hasTeamFeatures } from "@/lib/server/team/team-features";
import { listWork } from "@/lib/server/work/unfinished-work";
import {
  allDocuments,
  applied,
  createPeople,
  documentsOf,
  drafted,
  endsIn,
  goBackTo,
  insertInto,
  migrate,
  planOf,
} from "@/testing/migration-harness";
import { readFlights, storeFlights } from "@/testing/flights";
import { lostAtChange, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyModel } from "./apply-model";
import { readLiveState } from "./read-live-state";

const { newDatabase, newUser } = testDatabases();
const cluster = testDatabases("cluster");

const rename = { op: "rename-field", collection: "people", from: "zip", to: "postcode" };
const extract = { op: "extract", collection: "people", field: "land", into: "lands", edges: "livesIn" };
const ruled = (model) =>
  changeCollection(model, "people", {
    schema: {
      level: "strict",
      message: "",
      rule: {
        type: "object",
        properties: { zip: { type: "string" }, age: {} },
        required: ["zip"],
        additionalProperties: false,
      },
    },
    indexes: [{ type: "persistent", fields: ["zip"], unique: true }],
  });
const numbered = (count, more = (_at) => ({})) =>
  Array.from({ length: count }, (_, at) => ({ _key: `p${at}`, ...more(at) }));

async function town(documents, edit?) {
  const db = await newDatabase();
  await createPeople(db, documents, edit);
  return db;
}

async function exported(db) {
  return writeModelFile(withTakenMigrations(await readModel(db), await readLiveState(db, "g")));
}
const modelIn = async (db, text) =>
  modelOfFile(readModelFile(Buffer.from(text)), await readLiveState(db, "g"));

test("a renamed field takes its values, rule and index along, under a rule that allows neither shape in between", async () => {
  const db = await town(
    {
      people: [
        { _key: "a", zip: "1" },
        { _key: "b", zip: "x" },
      ],
    },
    ruled,
  );
  const model = await drafted(db, rename, {
    op: "convert-field",
    collection: "people",
    field: "postcode",
    to: "number",
  });
  const { steps } = await planOf(db, model);
  expect(
    steps.map(({ text, effects }) => [
      text,
      ...effects.flatMap((e) => [e.text, ...(e.examples ?? []).map((x) => x.text)]),
    ]),
  ).toEqual([
    ["Drop the unique persistent index on zip of people"],
    ["Pause the validation of people while its documents change"],
    [
      "Rename the field zip of people to postcode",
      "Changes 2 of 2 documents.",
      'zip: "1" → postcode: "1"',
      'zip: "x" → postcode: "x"',
    ],
    [
      "Convert postcode of people to a number",
      "Changes 1 of 2 documents.",
      'postcode: "1" → postcode: 1',
      "1 document cannot be handled, and stays as it is.",
      '"x" is not a number',
    ],
    [
      "Change the validation of people (level strict)",
      expect.stringMatching(/^1 of 2 documents would fail/),
      expect.stringMatching(/^postcode /),
    ],
    [
      "Create the unique persistent index on postcode of people",
      "Checked 2 documents as migrated: no duplicates.",
    ],
  ]);
  const { findings } = await applied(db, { model });
  expect(findings).toMatchObject([{ effects: [{ examples: [{ key: "b" }] }] }]);
  expect(await documentsOf(db, "people")).toEqual([
    { _key: "a", postcode: 1 },
    { _key: "b", postcode: "x" },
  ]);
  expect((await readModel(db)).collections).toEqual(model.collections);
  expect((await planOf(db, model)).steps).toEqual([]);
  expect(await hasTeamFeatures(db)).toBe(false);
});

test("a unique index that the migrated values would break blocks the plan", async () => {
  const db = await town({ people: [{ zip: "1" }, { zip: "1.0" }] });
  const model = await drafted(db, { op: "convert-field", collection: "people", field: "zip", to: "number" });
  const indexed = changeCollection(model, "people", {
    indexes: [{ type: "persistent", fields: ["zip"], unique: true }],
  });
  expect(blockingProblemsOf(await planOf(db, indexed))).toEqual([
    expect.stringContaining("2 documents share 1 value"),
  ]);
});

test("extracting makes a vertex for each value, and inlining gives the field back and drops what is left empty", async () => {
  const people = [
    { _key: "a", land: ["Côte d'Ivoire", "Peru"] },
    { _key: "b", land: ["Peru", 7, "7"] },
    { _key: "c", land: [""] },
    { _key: "d" },
  ];
  const db = await town({ people });
  expect((await planOf(db, await drafted(db, extract))).steps.at(-1)!.effects[0]!.text).toBe(
    "Changes 2 of 4 documents, and makes 4 vertices and 5 edges.",
  );
  await migrate(db, extract);
  expect((await documentsOf(db, "lands")).map(({ name }) => name)).toEqual(
    expect.arrayContaining(["Côte d'Ivoire", "Peru", 7, "7"]),
  );
  expect(await documentsOf(db, "people")).toEqual([{ _key: "a" }, { _key: "b" }, people[2], people[3]]);
  await migrate(db, {
    id: "back",
    op: "inline",
    collection: "people",
    field: "land",
    from: "lands",
    edges: "livesIn",
    list: true,
  });
  expect(await allDocuments(db)).toEqual({ people, cars: [], knows: [], owns: [] });
});

test("extracting uses the vertices that are there, and inlining stops before it would drop what an edge holds", async () => {
  const db = await town({
    people: [
      { _key: "a", car: "Van" },
      { _key: "b", car: "Bus" },
      { _key: "c", car: "Twin" },
    ],
    cars: [{ _key: "v", name: "Van" }, { _key: "Bus", name: "Coach" }, { name: "Twin" }, { name: "Twin" }],
  });
  const { findings } = await migrate(db, { ...extract, field: "car", into: "cars", edges: "owns" });
  expect(await endsIn(db, "owns")).toEqual([
    "people/a cars/v",
    expect.stringMatching(/^people\/b cars\/Bus-/),
  ]);
  expect(findings![0]!.effects[0]!.examples![0]!.text).toContain("several vertices");

  await insertInto(db, "owns", [{ _from: "people/c", _to: "cars/v", since: 1 }]);
  const model = await drafted(db, {
    id: "back",
    op: "inline",
    collection: "people",
    field: "has",
    from: "cars",
    edges: "owns",
  });
  expect((await applyModel(db, { model })).failure?.message).toContain("Destroys 1 document");
  expect(await documentsOf(db, "owns")).toMatchObject([{ since: 1 }]);
});

test("keys become edges, apart from those that lead nowhere", async () => {
  const db = await town({
    people: [
      { _key: "a", car: 1 },
      { _key: "b", car: ["1", "cars/v"] },
      { _key: "c", car: ["v", "gone"] },
    ],
    cars: [{ _key: "1" }, { _key: "v" }],
  });
  await migrate(db, { op: "link", collection: "people", field: "car", to: "cars", edges: "owns" });
  expect(await endsIn(db, "owns")).toEqual(["people/a cars/1", "people/b cars/1", "people/b cars/v"]);
  expect((await documentsOf(db, "people")).map(({ car }) => car)).toEqual([
    undefined,
    undefined,
    ["v", "gone"],
  ]);
});

test("reversing turns the definition and its rules, also where a unique index guards them", async () => {
  const knows = [
    ["p0", "p1"],
    ["p1", "p0"],
    ["p2", "gone"],
  ].map(([a, b]) => ({ _from: `people/${a}`, _to: `people/${b}` }));
  const db = await town({ people: numbered(3), knows }, (model) =>
    changeCollection(model, "knows", {
      constraints: { perSource: { max: 1 }, perTarget: { max: 1, min: 1 } },
    }),
  );
  await migrate(
    db,
    { op: "reverse-edges", collection: "knows" },
    { op: "reverse-edges", collection: "owns" },
  );
  expect(await endsIn(db, "knows")).toEqual([
    "people/gone people/p2",
    "people/p0 people/p1",
    "people/p1 people/p0",
  ]);
  const live = await readLiveState(db, "g");
  expect(live.collections.find(({ name }) => name === "knows")).toMatchObject({
    settings: { constraints: { perSource: { max: 1, min: 1 } } },
    constraintIndexes: [{}, {}],
  });
  expect(live.graph!.edgeDefinitions).toContainEqual({ collection: "owns", from: ["cars"], to: ["people"] });
});

test("chosen vertices move with their edges, a hub too, and a taken key stays", async () => {
  const knows = numbered(1600, (at) => ({ _from: "people/p0", _to: `people/p${at % 4}` }));
  const db = await town({ people: numbered(4, (at) => ({ staff: at < 3 })), cars: [{ _key: "p2" }], knows });
  const where = [{ path: ["staff"], is: "==", value: true }];
  const { findings } = await migrate(db, { op: "move", collection: "people", into: "cars", where });
  expect(findings![0]!.effects[0]!.examples).toMatchObject([{ text: "cars/p2 exists already" }]);
  expect((await documentsOf(db, "people")).map(({ _key }) => _key)).toEqual(["p2", "p3"]);
  expect([...new Set(await endsIn(db, "knows"))]).toEqual(
    ["cars/p0", "cars/p1", "people/p2", "people/p3"].map((to) => `cars/p0 ${to}`),
  );
  expect(await documentsOf(db, "knows")).toHaveLength(1600);
});

test("a stop along the way is finished by applying the same draft, and nothing is done twice", async () => {
  const documents = {
    people: [
      { _key: "a", zip: "1" },
      { _key: "b", zip: "2" },
    ],
    knows: [{ _key: "k", _from: "people/a", _to: "people/b" }],
  };
  const migrations = [
    rename,
    { op: "reverse-edges", collection: "knows" },
    { ...extract, field: "postcode" },
  ];
  for (let count = 2; ; count += 3) {
    const db = await town(documents, ruled);
    const draft = {
      model: await drafted(db, ...migrations),
      baseline: baselineOf(await readLiveState(db, "g")),
    };
    // A lost connection leaves its transaction open, which a server ends after a minute.
    const first = await applyModel(lostAtChange(db, count), draft).catch(() => undefined);
    const { transactions } = await db.request<any>("GET", "/_api/transaction");
    for (const { id } of transactions) await db.request("DELETE", `/_api/transaction/${id}`);
    await applied(db, draft);
    expect(await endsIn(db, "knows"), `stop ${count}`).toEqual(["people/b people/a"]);
    expect(await endsIn(db, "livesIn")).toEqual(["people/a lands/1", "people/b lands/2"]);
    expect((await db.request<any>("GET", "/_api/collection/people/properties")).schema.level).toBe("strict");
    expect(await listWork(db)).toEqual([]);
    if (first && !first.failure) break;
  }
});

test("cancelling stops between batches, and others' edits and new documents meanwhile are kept and migrated", async () => {
  const db = await town({ people: numbered(2100, (at) => ({ zip: `z${at}` })) }, ruled);
  const model = await drafted(db, rename);
  const stop = new AbortController();
  const report = ({ text }) =>
    text.startsWith("Rename the field zip of people to postcode: ") && stop.abort();
  expect((await applyModel(db, { model }, { signal: stop.signal, report })).failure?.kind).toBe("cancelled");
  expect(await listWork(db)).toMatchObject([{ kind: "migration", input: { model } }]);

  let isEdited = false;
  const meddled = Object.create(db, {
    transaction: {
      async value(...parts: [any, any]) {
        if (!isEdited) {
          isEdited = true;
          await db.query(
            aql`FOR doc IN people FILTER doc.zip LIMIT 3 UPDATE doc WITH { zip: CONCAT("new", doc._key), age: 9 } IN people`,
          );
          await insertInto(db, "people", [{ _key: "late", zip: "late" }]);
        }
        return db.transaction(...parts);
      },
    },
  });
  await applied(meddled, { model });
  const people = await documentsOf(db, "people");
  expect(people.filter(({ zip, postcode }) => zip || !postcode)).toEqual([]);
  expect(people.filter(({ _key, postcode, age }) => age === 9 && postcode === `new${_key}`)).toHaveLength(3);
  expect(people).toHaveLength(2101);
});

test("an exported file takes another database through the same steps once, and a new one to the same model", async () => {
  const documents = {
    people: [{ _key: "a", zip: "1", land: "Peru" }],
    knows: [{ _key: "k", _from: "people/a", _to: "people/b" }],
  };
  const [dev, live, fresh] = [await town(documents), await town(documents), await newDatabase()];
  await migrate(dev, rename, extract, { op: "reverse-edges", collection: "knows" });
  await migrate(dev, {
    id: "back",
    op: "inline",
    collection: "people",
    field: "country",
    from: "lands",
    edges: "livesIn",
  });
  const file = await exported(dev);
  for (const db of [live, fresh]) {
    await applied(db, { model: await modelIn(db, file) });
    expect((await planOf(db, await modelIn(db, file))).steps).toEqual([]);
    expect(await exported(db)).toBe(file);
  }
  expect(await allDocuments(live)).toEqual(await allDocuments(dev));
});

test("without a history, an undo runs the opposite, and says where there is none", async () => {
  const people = [{ _key: "a", zip: "1", land: "Peru", age: 3 }];
  const db = await town({ people });
  const before = await readModel(db);
  const draft = await drafted(db, rename, extract, {
    op: "remove-field",
    collection: "people",
    field: "age",
  });
  await expect(applyModel(db, { model: draft })).rejects.toThrow("would destroy");
  await applied(db, { model: draft, mayDestroy: ["people"] });
  const migrations = ["m2", "m1", "m0"].map((migration) => ({
    id: `un${migration}`,
    op: "undo" as const,
    migration,
  }));
  const model = { ...before, drop: ["lands", "livesIn"], migrations };
  expect((await planOf(db, model)).steps[0]!.effects[0]!.text).toContain("cannot come back");
  await applied(db, { model });
  expect(await allDocuments(db)).toEqual({
    people: [{ ...people[0], age: undefined }],
    cars: [],
    knows: [],
    owns: [],
  });
});

test("a migration may name a collection that the same model renames", async () => {
  const db = await town({ people: [{ _key: "a", zip: "1" }] });
  const model = {
    ...renameCollection(await readModel(db), "people", "folk", true),
    migrations: [{ id: "z", ...rename } as any],
  };
  await applied(db, { model });
  expect(await documentsOf(db, "folk")).toEqual([{ _key: "a", postcode: "1" }]);
});

test.each([
  [{ ...rename, op: "rename" }, /Line \d+, at migrations\[1]\.op: There is no op “rename”/],
  [
    { ...rename, collection: "peopel" },
    /“x”, at migrations\[1]\.collection: .*“peopel”\. Did you mean “people”/,
  ],
  [{ ...extract, field: "town" }, /migrations\[1]\.into: Neither/],
  [{ ...rename, from: "postcode", to: "town" }, /migrations\[1]\.to: town holds a value in 1 document/],
  [{ ...rename, field: "zip" }, /migrations\[1]\.field: This op has no such setting\. It takes .*from, to/],
  [{ ...rename, id: "first" }, /migrations\[1]\.id: Another migration has this id/],
  [{ ...rename, id: "used" }, /migrations\[1]\.id: This database took a different migration/],
  [{ ...rename, to: "zip.code" }, /migrations\[1]\.to: One of these fields lies inside/],
  [{ ...rename, from: "_key" }, /migrations\[1]\.from: _key belongs/],
  [
    { op: "convert-field", collection: "people", field: "town", to: "int" },
    /migrations\[1]\.to: This must be "string" or/,
  ],
  [{ op: "fill-field", collection: "people", field: "town" }, /town has no default/],
  [{ op: "reverse-edges", collection: "people" }, /people must be an edge collection/],
  [{ op: "undo", migration: "never" }, /No migration “never”/],
])("%j is refused with its place, before anything changes", async (migration, message) => {
  const db = await town({ people: [{ _key: "a", zip: "1", town: "Ely" }] });
  await migrate(db, { id: "used", op: "remove-field", collection: "people", field: "none" });
  const migrations = [
    { id: "first", ...rename },
    { id: "x", ...migration },
  ];
  const file = JSON.stringify({ ...JSON.parse(await exported(db)), migrations }, undefined, 2);
  await expect(modelIn(db, file).then((model) => applyModel(db, { model }))).rejects.toThrow(message);
  expect(await documentsOf(db, "people")).toEqual([{ _key: "a", zip: "1", town: "Ely" }]);
});

test("whoever may not write the documents is refused before the model changes", async () => {
  const db = await town({ people: [{ zip: "1" }] }, ruled);
  const [before, user] = [await readModel(db), await newUser(db, "rw", { people: "ro" })];
  await expect(migrate(user, rename)).rejects.toThrow("lack the right to write to people");
  expect(await readModel(db)).toEqual(before);
});

test("setting a rule needs no right on the record of migrations", async () => {
  const db = await newDatabase();
  await createPeople(db, { people: [{ zip: "1" }] }, ruled);
  await migrate(db, rename);
  const user = await newUser(db, "rw", { edgewise_migrations: "ro" });
  const schema = { level: "new" as const, message: "", rule: { required: ["postcode"] } };
  await applied(user, { model: changeCollection(await readModel(user), "people", { schema }) });
  expect((await readModel(db)).collections).toContainEqual(expect.objectContaining({ schema }));
});

test("a field that leaves the rule without a migration is pointed out, as its values stay", async () => {
  const db = await town({ people: [{ zip: "1" }] }, ruled);
  const schema = { level: "strict" as const, message: "", rule: { properties: { postcode: {} } } };
  const [step] = (await planOf(db, changeCollection(await readModel(db), "people", { schema }))).steps;
  expect(step!.effects).toMatchObject([
    { tone: "warning", text: expect.stringContaining("zip, but its values stay in 1 document") },
  ]);
});

test("on a cluster, every kind of key is migrated and comes back", async () => {
  const db = await cluster.newDatabase();
  const people = ["a", "B", "_c", "-d", "E:1", "f.2"].map((_key) => ({
    _key,
    zip: _key,
    land: _key.toLowerCase(),
  }));
  await createPeople(db, { people, knows: [{ _key: "k", _from: "people/a", _to: "people/B" }] });
  await enableTeamFeatures(db);
  const before = await allDocuments(db);
  const move = { op: "move", collection: "people", into: "staff" };
  await migrate(db, rename, extract, { op: "reverse-edges", collection: "knows" }, move);
  expect([await endsIn(db, "knows"), (await endsIn(db, "livesIn")).length]).toEqual([["staff/B staff/a"], 6]);
  await goBackTo(db, 0);
  expect(await allDocuments(db)).toEqual(before);
});

const flights = readFlights(["Country"]);

test.skipIf(!flights)("the flights' countries make 235 vertices and 6,459 edges", async () => {
  const db = await newDatabase();
  await storeFlights(db, { vertices: flights!.vertices, edges: [] });
  const countries = {
    id: "c",
    op: "extract",
    collection: "airports",
    field: "Country",
    into: "countries",
    edges: "inCountry",
  };
  await applied(db, { model: withMigration(await readModel(db, "flights"), countries as any) });
  expect([await countDocuments(db, "countries"), await countDocuments(db, "inCountry")]).toEqual([235, 6459]);
});

test("a vertex stays where another graph would not allow its edges at the new place", async () => {
  const db = await town({ people: numbered(2) });
  const edgeDefinitions = [{ collection: "pays", from: ["people"], to: ["cars"] }];
  await db.request("POST", "/_api/gharial", { body: { name: "other", edgeDefinitions } });
  await insertInto(db, "pays", [{ _from: "people/p0", _to: "cars/c" }]);
  const { findings } = await migrate(db, { op: "move", collection: "people", into: "staff" });
  expect(findings![0]!.effects[0]!.examples).toMatchObject([
    { key: "p0", text: "its edges in pays may not start in staff" },
  ]);
  expect(await documentsOf(db, "staff")).toEqual([{ _key: "p1" }]);
});

test("a rename onto values that only an earlier step makes stops before it begins", async () => {
  const db = await town({ people: [{ _key: "a", postcode: "1" }], cars: [{ _key: "c", zip: "2" }] });
  const model = await drafted(
    db,
    { op: "move", collection: "people", into: "cars" },
    { ...rename, collection: "cars" },
  );
  expect((await applyModel(db, { model })).failure?.message).toBe("cars/a has a value in postcode already.");
  expect(await documentsOf(db, "cars")).toMatchObject([{ postcode: "1" }, { zip: "2" }]);
});

test("what cannot be handled is listed by value, so that a common one hides no other", async () => {
  const db = await town({ people: numbered(60, (at) => ({ age: at < 30 ? "n/a" : `x${at}` })) });
  const model = await drafted(db, { op: "convert-field", collection: "people", field: "age", to: "number" });
  const texts = (await planOf(db, model)).steps[0]!.effects[1]!.examples!.map(({ text }) => text);
  expect(texts).toHaveLength(21);
  expect(texts).toEqual(
    expect.arrayContaining(['"n/a" is not a number (and 29 more like it)', "and 11 with other values"]),
  );
});

test.each([{ type: "smart", smartGraphAttribute: "region" }, { type: "enterprise" }])(
  "in a $type graph, whose edges keep their ends, they are made anew",
  async (settings) => {
    const db = await newDatabase();
    const graph = { name: "g", numberOfShards: 3, ...settings } as any;
    await applied(db, {
      model: define({ graph, collections: [], drop: [] }, "knows", ["people"], ["people"]),
    });
    await enableTeamFeatures(db);
    await insertInto(
      db,
      "people",
      ["eu:a", "us:b"].map((_key) => ({ _key, region: _key.slice(0, 2), land: "Peru" })),
    );
    await insertInto(db, "knows", [{ _from: "people/eu:a", _to: "people/us:b", since: 1 }]);
    const people = await documentsOf(db, "people");
    const move = {
      op: "move",
      collection: "people",
      into: "staff",
      where: [{ path: ["region"], is: "==", value: "eu" }],
    };
    expect(
      (await migrate(db, { op: "reverse-edges", collection: "knows" }, extract, move)).findings,
    ).toBeUndefined();
    expect(await documentsOf(db, "knows")).toMatchObject([
      { _from: "people/us:b", _to: "staff/eu:a", since: 1 },
    ]);
    expect(await endsIn(db, "livesIn")).toEqual(["people/us:b lands/Peru", "staff/eu:a lands/Peru"]);
    await goBackTo(db, 0);
    expect(await allDocuments(db)).toMatchObject({
      people,
      knows: [{ _from: "people/eu:a", _to: "people/us:b" }],
    });
  },
);
