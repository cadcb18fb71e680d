import { expect, test } from "vitest";
import {
  addCollection,
  changeCollection,
  removeCollection,
  renameCollection,
} from "@/lib/domain/model/edits";
import type { CollectionModel, Model } from "@/lib/domain/model/model";
import { createTown } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { makePlan } from "./make-plan";

const { newDatabase, newUser } = testDatabases();
const effectsOf = async (db, model: Model) =>
  (await makePlan(db, { model })).plan.steps.flatMap(({ effects }) =>
    effects.map(({ tone, text }) => `${tone}: ${text}`),
  );
const requires = (name: string) => ({
  schema: { level: "strict" as const, message: "", rule: { required: [name] } },
});

const CARS = [
  { tags: ["a", "a"], sold: "2001-01-01", x: 1 },
  { tags: ["b"], sold: 5, x: 2 },
  { tags: ["b", "c"], sold: "2999-01-01", x: "3" },
  { sold: "never" },
];

test.each<[Partial<CollectionModel>, RegExp]>([
  [requires("colour"), /^warning: 5 of 5 documents would fail/],
  [
    { indexes: [{ type: "persistent", fields: ["x"], unique: true }] },
    /^blocks: .* 2 documents share 1 value. A missing value/,
  ],
  [
    { indexes: [{ type: "persistent", fields: ["x"], unique: true, sparse: true }] },
    /^info: .*no duplicates/,
  ],
  [
    { indexes: [{ type: "persistent", fields: ["tags[*]"], unique: true }] },
    /^blocks: .* 2 documents share 1 value.$/,
  ],
  [{ indexes: [{ type: "ttl", fields: ["sold"], expireAfter: 60 }] }, /^destroys: Destroys 2 documents/],
  [{ indexes: [{ type: "mdi", fields: ["x"] }] }, /^blocks: .* in 3 documents/],
])("the effect of %j is counted", async (change, effect) => {
  const db = await newDatabase();
  const town = await createTown(db);
  await db.request("POST", "/_api/document/cars", { body: CARS });
  expect(await effectsOf(db, changeCollection(town, "cars", change))).toEqual([
    expect.stringMatching(effect),
  ]);
});

test("a pattern beyond ASCII is warned of, in a new collection as in an old one", async () => {
  const db = await newDatabase();
  const town = addCollection(await createTown(db), "cafes", "document");
  const schema = { ...requires("name").schema, rule: { properties: { name: { pattern: "^[a-zé]+$" } } } };
  for (const name of ["cafes", "cars"])
    expect(await effectsOf(db, changeCollection(town, name, { schema }))).toContainEqual(
      expect.stringMatching(/^warning: .* goes beyond ASCII/),
    );
});

test("dropping vertices counts the edges that are left behind", async () => {
  const db = await newDatabase();
  const effects = await effectsOf(db, removeCollection(await createTown(db), "cars", { drop: true }));
  expect(effects).toContain("warning: Leaves 1 edge in owns pointing at nothing.");
});

test("a rename is blocked beforehand by edges that could not be rewritten", async () => {
  const db = await newDatabase();
  const town = changeCollection(await createTown(db), "owns", requires("price"));
  await applyOrThrow(db, { model: town });
  const user = await newUser(db, "rw", { knows: "ro" });
  expect((await effectsOf(user, renameCollection(town, "people", "folk", true))).slice(2)).toEqual([
    "blocks: You may read knows but not change it.",
    "blocks: The strict validation of owns would refuse 1 edge. Lower its level first.",
  ]);
});
