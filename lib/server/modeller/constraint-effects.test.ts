import { expect, test } from "vitest";
import { changeCollection, define, renameCollection } from "@/lib/domain/model/edits";
import { findByName } from "@/lib/domain/model/model";
import { createTown, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { copyGraph } from "./copy-graph";
import { makePlan } from "./make-plan";

const { newDatabase } = testDatabases();
const stepsOf = async (db, model) => (await makePlan(db, { model })).plan.steps;
const add = (db, name, body) => db.request("POST", `/_api/document/${name}`, { body });
const constraintsIn = async (db, name, graph = "g") =>
  findByName((await readModel(db, graph)).collections, name)?.constraints;
const ONE_OWNER = { perTarget: { min: 1, max: 1 } };

test("constraints and validation are set and removed apart, and leave nothing behind", async () => {
  const db = await newDatabase();
  const town = await createTown(db);
  const schema = { level: "strict" as const, message: "No.", rule: { required: ["since"] } };
  const constraints = ONE_OWNER;
  for (const change of [
    { constraints },
    { constraints, schema },
    { schema },
    { constraints, schema },
    { constraints },
    {},
  ]) {
    const model = changeCollection(town, "owns", change);
    await applyOrThrow(db, { model });
    expect(await readModel(db)).toEqual(model);
    expect(await stepsOf(db, model)).toEqual([]);
  }
  expect(await db.request("GET", "/_api/collection/owns/properties")).toMatchObject({ schema: null });
  await add(db, "owns", { _from: "people/b", _to: "cars/c" });
});

test("Review counts what breaks a rule, and the unique index waits until that is mended", async () => {
  const db = await newDatabase();
  const model = changeCollection(await createTown(db), "owns", { constraints: ONE_OWNER });
  await add(db, "cars", { _key: "spare" });
  await add(db, "owns", { _key: "second", _from: "people/b", _to: "cars/c" });
  const [step, ...others] = await stepsOf(db, model);
  expect(others).toEqual([]);
  expect(step.changes).toEqual([
    { part: "Edges per target", after: "Each vertex in cars has exactly one edge from people." },
  ]);
  expect(step.effects).toMatchObject([
    { text: expect.stringMatching(/^1 vertex in cars .* Too few/), examples: [{ key: "spare" }] },
    { text: expect.stringMatching(/Too many/), examples: [{ key: "c", text: "2 incoming edges" }] },
    { text: expect.stringMatching(/can still break “at most one edge per target” and “at least one/) },
  ]);
  await applyOrThrow(db, { model });
  expect((await makePlan(db, { model })).plan).toMatchObject({
    steps: [],
    notes: [expect.stringMatching(/cannot be built while/)],
  });

  await copyGraph(db, { source: "g", name: "h", type: "general", suffix: "2" });
  expect(await constraintsIn(db, "owns2", "h")).toEqual(ONE_OWNER);

  await db.request("DELETE", "/_api/document/owns/second");
  await applyOrThrow(db, { model });
  await expect(add(db, "owns", { _from: "people/b", _to: "cars/c" })).rejects.toMatchObject({
    errorNum: 1210,
  });
});

test("a unique index of the model's own takes the place of Edgewise's", async () => {
  const db = await newDatabase();
  const ruled = changeCollection(await createTown(db), "owns", { constraints: ONE_OWNER });
  const indexed = changeCollection(ruled, "owns", {
    indexes: [{ type: "persistent", fields: ["_to"], unique: true }],
  });
  for (const model of [ruled, indexed, ruled]) {
    await applyOrThrow(db, { model });
    expect(await stepsOf(db, model)).toEqual([]);
    expect(
      (await db.request<{ indexes: unknown[] }>("GET", "/_api/index", { search: { collection: "owns" } }))
        .indexes,
    ).toHaveLength(3);
  }
});

test("constraints follow renames, also where another graph has the edge collection", async () => {
  const db = await newDatabase();
  const town = await createTown(db);
  const empty = { graph: { name: "h", type: "general" as const }, collections: [], drop: [] };
  const other = changeCollection(define(empty, "near", ["cars", "people"], ["cars", "people"]), "near", {
    constraints: { excludedPairs: [{ from: "cars", to: "people" }] },
  });
  await applyOrThrow(db, { model: other });
  await applyOrThrow(db, { model: changeCollection(town, "owns", { constraints: ONE_OWNER }) });
  const renamed = renameCollection(
    renameCollection(await readModel(db), "cars", "vans", true),
    "owns",
    "has",
    true,
  );
  await applyOrThrow(db, { model: renamed });
  expect(await constraintsIn(db, "has")).toEqual(ONE_OWNER);
  expect(await constraintsIn(db, "near", "h")).toEqual({ excludedPairs: [{ from: "vans", to: "people" }] });
});
