import { expect, test } from "vitest";
import { addCollection, changeCollection, define, removeCollection, renameCollection } from "../edits";
import { liveModel, type LiveState } from "../live-state";
import { blankCollection, type Model } from "../model";
import { diffModel } from "./diff-model";
import { findProblems } from "./find-problems";

// What a cluster and an older edition refuse, which the embedded engine cannot show.
const sharding = { numberOfShards: 3, replicationFactor: 2, writeConcern: 1 };
const CLUSTER: LiveState = {
  capabilities: { version: "3.11.14", enterprise: false, cluster: true },
  graph: { name: "g", edgeDefinitions: [], orphanCollections: ["people"] },
  otherGraphs: [
    {
      name: "h",
      edgeDefinitions: [{ collection: "knows", from: ["people"], to: ["people"] }],
      orphanCollections: [],
    },
  ],
  collections: [
    {
      name: "people",
      count: 5,
      spreadBy: ["_key"],
      settings: { ...blankCollection("people", "document"), ...sharding },
    },
  ],
};
const problemsOf = (live: LiveState, model: Model) => findProblems(live, model, diffModel(live, model));
const people = (change) => (model: Model) => changeCollection(model, "people", change);

test.each<[(model: Model) => Model, RegExp]>([
  [(model) => renameCollection(model, "people", "folk", true), /A cluster cannot rename/],
  [people({ numberOfShards: 4 }), /number of shards of people cannot change while it holds documents/],
  [people({ writeConcern: 3 }), /write concern of people cannot be above/],
  [
    people({ indexes: [{ type: "persistent", fields: ["email"], unique: true }] }),
    /must include its shard keys/,
  ],
  [people({ indexes: [{ type: "mdi", fields: ["x"], sparse: true }] }), /needs version 3.12/],
  [(model) => addCollection(model, "Größe", "document"), /cannot hold “ö”/],
  [(model) => define(model, "knows", ["people"], ["cars"]), /The graph h defines knows as people → people/],
  [(model) => removeCollection(model, "people", { drop: true }), /also belongs to h/],
  [(model) => ({ ...model, graph: { name: "g", type: "satellite" } }), /no graph changes its type in place/],
])("problem %# is found before anything runs", (edit, message) => {
  expect(problemsOf(CLUSTER, edit(liveModel(CLUSTER)))).toEqual([expect.stringMatching(message)]);
});

test("a cluster changes replication in place", () => {
  const model = people({ replicationFactor: 3 })(liveModel(CLUSTER));
  expect(diffModel(CLUSTER, model)).toEqual([
    { kind: "set-properties", collection: "people", properties: { replicationFactor: 3 } },
  ]);
  expect(problemsOf(CLUSTER, model)).toEqual([]);
});

test.each([
  ["3.12.4", false, 1],
  ["3.12.4", true, 0],
  ["3.12.5", false, 0],
])("a SatelliteGraph on %s (Enterprise: %s) has %i problems", (version, enterprise, count) => {
  const live = { ...CLUSTER, graph: null, capabilities: { version, enterprise, cluster: true } };
  expect(
    problemsOf(live, { graph: { name: "s", type: "satellite" }, collections: [], drop: [] }),
  ).toHaveLength(count);
});
