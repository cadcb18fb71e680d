import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { changeCollection, define, removeCollection, renameCollection } from "@/lib/domain/model/edits";
import { findByName, type GraphSettings, type Model } from "@/lib/domain/model/model";
import { blockingProblemsOf } from "@/lib/domain/model/plan/plan";
import { baselineOf } from "@/lib/domain/model/rebase";
import { listCollections } from "@/lib/server/catalogue/collections";
import { createTown, lostAtChange, readModel } from "@/testing/model-harness";
import { randomModel } from "@/testing/random-model";
import { testDatabases } from "@/testing/test-databases";
import { applyModel, applyOrThrow } from "./apply-model";
import { makePlan } from "./make-plan";
import { readLiveState } from "./read-live-state";

const { newDatabase } = testDatabases();
const planOf = async (db, model: Model) => (await makePlan(db, { model })).plan;
const namesOf = ({ collections }: Model) => collections.map(({ name }) => name);
const GENERAL: GraphSettings = { name: "g", type: "general" };

describe("for random pairs of models", { timeout: 180_000 }, () => {
  const pairs = (graph: GraphSettings) =>
    fc.tuple(randomModel(graph), randomModel(graph), fc.boolean()).map(([first, second, dropping]) => {
      const drop = dropping ? namesOf(first).filter((name) => !findByName(second.collections, name)) : [];
      return [first, { ...second, drop }] as const;
    });

  test("applying the plan from one to the other leaves an empty plan", () =>
    fc.assert(
      fc.asyncProperty(pairs(GENERAL), async (models) => {
        const db = await newDatabase();
        for (const model of models) {
          await applyOrThrow(db, { model });
          expect((await planOf(db, model)).steps).toEqual([]);
          expect(await readModel(db)).toEqual({ ...model, drop: [] });
        }
        const left = (await listCollections(db)).map(({ name }) => name);
        expect(left.sort()).toEqual(
          [...new Set(models.flatMap(namesOf))].filter((name) => !models[1].drop.includes(name)).sort(),
        );
      }),
      { seed: 1, numRuns: 25 },
    ));

  test.each<GraphSettings>([
    { name: "g", type: "satellite" },
    { name: "g", type: "smart", smartGraphAttribute: "region", isDisjoint: true, numberOfShards: 3 },
    { name: "g", type: "enterprise", numberOfShards: 2 },
  ])("a $type graph's plan is applied whole, or refused beforehand", async (graph) => {
    let applied = 0;
    await fc.assert(
      fc.asyncProperty(pairs(graph), async ([first, second]) => {
        const db = await newDatabase();
        await applyOrThrow(db, { model: first });
        const obstacles = blockingProblemsOf(await planOf(db, second));
        for (const obstacle of obstacles) expect(obstacle).toMatch(/prototype collection/);
        if (obstacles.length > 0) return;
        await applyOrThrow(db, { model: second });
        expect(await planOf(db, second)).toMatchObject({ steps: [], problems: [] });
        applied++;
      }),
      { seed: 2, numRuns: 8 },
    );
    expect(applied).toBeGreaterThan(3);
  });

  test("an apply that is cut off says how far it got, and a second one finishes it", () =>
    fc.assert(
      fc.asyncProperty(pairs(GENERAL), fc.nat(), async ([first, model], seed) => {
        const db = await newDatabase();
        await applyOrThrow(db, { model: first });
        const steps = (await planOf(db, model)).steps.map(({ text }) => text);
        fc.pre(steps.length > 0);
        const cut = seed % steps.length;
        const { done, remaining, failure } = await applyModel(lostAtChange(db, cut + 1), { model });
        expect([[...done, ...remaining], failure?.kind]).toEqual([steps, "unavailable"]);
        // A drop that keeps the grants is the only step of several changes.
        if (!steps.slice(0, cut).some((text) => text.endsWith("create it anew")))
          expect(done).toHaveLength(cut);
        await applyOrThrow(db, { model });
        expect(await readModel(db)).toEqual({ ...model, drop: [] });
      }),
      { seed: 3, numRuns: 20 },
    ));
});

test.each([2, 3])("a rename that is cut off at its change %i still relinks every edge", async (cut) => {
  const db = await newDatabase();
  const model = renameCollection(await createTown(db), "people", "folk", true);
  await db.request("POST", "/_api/document/knows", {
    body: { _key: "l", _from: "people/gone", _to: "people2/x" },
  });
  expect((await applyModel(lostAtChange(db, cut), { model })).done).toEqual(["Rename people to folk"]);
  await applyOrThrow(db, { model });
  const ends = aql`FOR e IN UNION((FOR e IN knows RETURN e), (FOR e IN owns RETURN e)) SORT e._key RETURN [e._from, e._to, e.since]`;
  expect(await db.query(ends)).toEqual([
    ["folk/a", "folk/b", 1],
    ["folk/gone", "people2/x", null],
    ["folk/a", "cars/c", null],
  ]);
  expect((await planOf(db, model)).steps).toEqual([]);
});

test("nothing is applied if the model changed after the plan, or a loss was not agreed to", async () => {
  const db = await newDatabase();
  const town = await createTown(db);
  const model = removeCollection(town, "owns", { drop: true });
  const { fingerprint } = await planOf(db, model);
  await expect(applyModel(db, { model, fingerprint })).rejects.toThrow("destroy documents in owns");
  await db.request("PUT", "/_api/collection/cars/properties", { body: { waitForSync: true } });
  await expect(applyModel(db, { model, fingerprint, mayDestroy: ["owns"] })).rejects.toThrow(
    "changed the model",
  );
  expect(namesOf(await readModel(db))).toEqual(namesOf(town));
});

test("a draft leaves alone what others changed after it was begun", async () => {
  const db = await newDatabase();
  const town = await createTown(db);
  const baseline = baselineOf(await readLiveState(db, "g"));
  const theirs = changeCollection(define(town, "owns", ["firms", "people"], ["cars"]), "cars", {
    cacheEnabled: true,
  });
  await applyOrThrow(db, { model: theirs });
  const mine = changeCollection(define(town, "owns", ["people"], ["boats", "cars"]), "cars", {
    waitForSync: true,
  });
  await applyOrThrow(db, { model: mine, baseline });
  const { collections } = await readModel(db);
  expect(findByName(collections, "owns")).toMatchObject({ from: ["firms", "people"], to: ["boats", "cars"] });
  expect(findByName(collections, "cars")).toMatchObject({ cacheEnabled: true, waitForSync: true });
});
