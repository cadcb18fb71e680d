import { expect, test } from "vitest";
import { liveModel, type LiveCollection, type LiveState } from "../live-state";
import { blankCollection, type CollectionModel, type GraphSettings, type Model } from "../model";
import { diffModel } from "./diff-model";
import { findProblems } from "./find-problems";

type Graph = Omit<GraphSettings, "name">;

const GENERAL: Graph = { type: "general", numberOfShards: 3 };
const SMART: Graph = { type: "smart", smartGraphAttribute: "region", numberOfShards: 3 };
const uniqueOn = (...fields: string[]) => ({
  indexes: [{ type: "persistent" as const, fields, unique: true }],
});
const PEOPLE = blankCollection("people", "document");

function problemsOf(graph: Graph, settings: Partial<CollectionModel>, cluster: boolean, stored?: object) {
  const live: LiveState = {
    capabilities: { version: "3.12.5", enterprise: true, cluster },
    graph: null,
    otherGraphs: [],
    collections: stored ? [{ name: "people", count: 1, settings: PEOPLE, ...stored } as LiveCollection] : [],
  };
  const model: Model = {
    graph: { name: "g", ...graph },
    collections: [{ ...PEOPLE, ...settings }],
    drop: [],
  };
  return findProblems(live, model, diffModel(live, model));
}

test.each<[string, Graph, Partial<CollectionModel>, object?]>([
  ["a General graph", GENERAL, uniqueOn("email")],
  ["a General graph, by its own keys", GENERAL, { shardKeys: ["a", "b"], ...uniqueOn("a") }],
  ["a SmartGraph", SMART, uniqueOn("region", "email")],
  ["an EnterpriseGraph", { type: "enterprise", numberOfShards: 2 }, uniqueOn("_key", "email")],
  [
    "the collection that it follows",
    { type: "general" },
    uniqueOn("email"),
    { follows: "x", spreadBy: ["land"] },
  ],
])("a unique index is refused in a cluster, where the shards come from %s", (_, graph, settings, stored) => {
  expect(problemsOf(graph, settings, true, stored)).toEqual([
    expect.stringMatching(/^In a cluster, .*unique index/),
  ]);
  expect(problemsOf(graph, settings, false)).toEqual([]);
});

test.each<[Graph, Partial<CollectionModel>]>([
  [GENERAL, { numberOfShards: 1 }],
  [GENERAL, { shardKeys: ["email"] }],
  [{ type: "satellite" }, {}],
  [SMART, { replicationFactor: "satellite" }],
  [{ ...SMART, numberOfShards: 1 }, {}],
])("in %j, a collection with %j can have one", (graph, settings) => {
  expect(problemsOf(graph, { ...settings, ...uniqueOn("email") }, true)).toEqual([]);
});

test("keys count up only on a single shard, which a satellite always is", () => {
  const counting = { keyOptions: { type: "autoincrement" as const, allowUserKeys: true } };
  expect(problemsOf(SMART, counting, false)).toEqual([expect.stringMatching(/single shard/)]);
  expect(problemsOf(SMART, { ...counting, replicationFactor: "satellite" }, true)).toEqual([]);
});

test("edges between satellites cannot get a smart end", () => {
  const satellite = { replicationFactor: "satellite" as const };
  const lands = { ...blankCollection("lands", "document"), ...satellite };
  const near = { ...blankCollection("near", "edge"), ...satellite, from: ["lands"], to: ["lands"] };
  const edgeDefinitions = [{ collection: "near", from: near.from, to: near.to }];
  const live: LiveState = {
    capabilities: { version: "3.12.5", enterprise: true, cluster: true },
    graph: { name: "g", edgeDefinitions, orphanCollections: [], isSmart: true, numberOfShards: 3 },
    otherGraphs: [],
    collections: [lands, near].map((settings) => ({ name: settings.name, count: 1, settings })),
  };
  const problemsWith = (end: CollectionModel) => {
    const model = { ...liveModel(live), collections: [lands, end, { ...near, to: [end.name] }] };
    return findProblems(live, model, diffModel(live, model));
  };
  expect(problemsWith(PEOPLE)).toEqual([
    expect.stringMatching(/^near was created for edges between satellites/),
  ]);
  expect(problemsWith({ ...PEOPLE, ...satellite })).toEqual([]);
});
