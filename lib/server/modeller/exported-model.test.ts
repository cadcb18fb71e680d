import fc from "fast-check";
import { expect, test } from "vitest";
import { modelOfFile, readModelFile } from "@/lib/domain/model/file/read-model-file";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import type { GraphSettings, Model } from "@/lib/domain/model/model";
import type { Connection } from "@/lib/server/arango/connection";
import { lostAtChange, readModel } from "@/testing/model-harness";
import { randomModel } from "@/testing/random-model";
import { testDatabases } from "@/testing/test-databases";
import { applyModel, applyOrThrow } from "./apply-model";
import { makePlan } from "./make-plan";
import { readLiveState } from "./read-live-state";

const { newDatabase } = testDatabases();
const cluster = testDatabases("cluster");

/** Applies the graph's model file to an empty database. The first try is cut off at its change number `cut`. */
async function expectToApplyElsewhere(source: Connection, cut: number, create = newDatabase) {
  const text = writeModelFile(await readModel(source));
  const elsewhere = await create();
  const fileModel = async (): Promise<Model> =>
    modelOfFile(readModelFile(new TextEncoder().encode(text)), await readLiveState(elsewhere, "g"));
  await applyModel(lostAtChange(elsewhere, cut), { model: await fileModel() });
  await applyOrThrow(elsewhere, { model: await fileModel() });
  expect((await makePlan(elsewhere, { model: await fileModel() })).plan).toMatchObject({
    steps: [],
    problems: [],
  });
  expect(writeModelFile(await readModel(elsewhere))).toBe(text);
  return elsewhere;
}

test("a SatelliteGraph on prepared collections applies elsewhere, whichever is its prototype", async () => {
  const db = await newDatabase();
  for (const body of [
    { name: "users", replicationFactor: "satellite" },
    { name: "roles", distributeShardsLike: "users", keyOptions: { type: "uuid" } },
    { name: "holds", type: 3, distributeShardsLike: "users", keyOptions: { type: "padded" } },
  ])
    await db.request("POST", "/_api/collection", { body });
  const edgeDefinitions = [{ collection: "holds", from: ["users"], to: ["roles"] }];
  const body = { name: "g", edgeDefinitions, options: { replicationFactor: "satellite" } };
  await db.request("POST", "/_api/gharial", { body });
  const { graph, collections } = await readLiveState(await expectToApplyElsewhere(db, 3), "g");
  expect([graph?.initial, ...collections.map(({ name, follows }) => `${name}: ${follows}`)]).toEqual([
    "roles",
    "holds: roles",
    "roles: undefined",
    "users: roles",
  ]);
});

test.each<GraphSettings>([
  { name: "g", type: "general" },
  { name: "g", type: "satellite" },
  { name: "g", type: "smart", smartGraphAttribute: "region", isDisjoint: true, numberOfShards: 3 },
  { name: "g", type: "enterprise", numberOfShards: 1, replicationFactor: 2 },
])("any $type graph's file applies elsewhere and leaves an empty plan", { timeout: 120_000 }, (graph) =>
  fc.assert(
    fc.asyncProperty(
      randomModel(graph, { unusual: true }),
      fc.integer({ min: 1, max: 12 }),
      async (model, cut) => {
        const db = await newDatabase();
        await applyOrThrow(db, { model });
        expect((await readModel(db)).collections).toMatchObject(model.collections);
        await expectToApplyElsewhere(db, cut);
      },
    ),
    { seed: 16, numRuns: 3 },
  ),
);

test(
  "on a cluster, so does any graph's file with shards and copies of each collection's own",
  { timeout: 120_000 },
  () => {
    const sharding = fc.record({
      numberOfShards: fc.integer({ min: 1, max: 4 }),
      shardKeys: fc.constantFrom(undefined, ["region"]),
      replicationFactor: fc.integer({ min: 2, max: 3 }),
      writeConcern: fc.integer({ min: 1, max: 2 }),
    });
    const models = fc
      .tuple(
        randomModel({ name: "g", type: "general" }, { unusual: true }),
        fc.array(sharding, { minLength: 12, maxLength: 12 }),
      )
      .map(([model, shardings]) => {
        const collections = model.collections.map((each, at) => {
          const needsOne =
            each.keyOptions.type === "autoincrement" || each.indexes.some(({ unique }) => unique);
          return each.replicationFactor
            ? each
            : { ...each, ...shardings[at], ...(needsOne && { numberOfShards: 1 }) };
        });
        return { ...model, collections } as Model;
      });
    return fc.assert(
      fc.asyncProperty(models, fc.integer({ min: 1, max: 12 }), async (model, cut) => {
        const db = await cluster.newDatabase();
        await applyOrThrow(db, { model });
        const elsewhere = await expectToApplyElsewhere(db, cut, cluster.newDatabase);
        const shardsOf = ({ collections }: Model) =>
          collections.map((each) => [each.numberOfShards, each.shardKeys]);
        expect(shardsOf(await readModel(elsewhere))).toEqual(shardsOf(model));
      }),
      { seed: 16, numRuns: 3 },
    );
  },
);
