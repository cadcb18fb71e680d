import { expect, test } from "vitest";
import { cardinalityOf, pairUse } from "@/lib/domain/model/pairs-seen";
import { createTown } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { readPairs } from "./read-pairs";

const { newDatabase } = testDatabases();

test("edges are counted by pair, and parallel ones do not raise the cardinality", async () => {
  const db = await newDatabase();
  await createTown(db);
  const body = [
    ["people/a", "cars/c"],
    ["people/a", "cars/d"],
    ["people/a", "boats/x"],
    ["people/b", "boats/x"],
  ].map(([_from, _to]) => ({ _from, _to }));
  await db.request("POST", "/_api/document/owns", { body });
  const { pairs, ...extent } = await readPairs(db, "owns");
  expect(extent).toEqual({ sampled: 5, total: 5, truncated: false });
  expect(pairs).toEqual([
    { from: "people", to: "cars", edges: 3, mostTargets: 2, mostSources: 1 },
    { from: "people", to: "boats", edges: 2, mostTargets: 1, mostSources: 2 },
  ]);
  expect(pairs.map(cardinalityOf)).toEqual(["one to many", "many to one"]);
  expect(pairUse(pairs, { from: ["clubs", "firms", "people"], to: ["cars", "vans"] })).toEqual({
    used: [pairs[0]],
    outside: [pairs[1]],
    unused: [
      { from: ["clubs", "firms"], to: ["cars", "vans"] },
      { from: ["people"], to: ["vans"] },
    ],
  });

  const sample = await readPairs(db, "owns", undefined, 2);
  expect([sample.sampled, sample.total, sample.pairs.reduce((sum, { edges }) => sum + edges, 0)]).toEqual([
    2, 5, 2,
  ]);
});
