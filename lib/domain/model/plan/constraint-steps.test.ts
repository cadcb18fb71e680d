import { expect, test } from "vitest";
import { NOTHING } from "@/testing/model-fixture";
import { modelWith } from "@/testing/random-constraints";
import { diffModel } from "./diff-model";
import { findProblems } from "./find-problems";

test.each<[object, string[]]>([
  [{ numberOfShards: 1 }, ["_from", "_to"]],
  [{ numberOfShards: 3 }, []],
  [{ numberOfShards: 3, shardKeys: ["_from"] }, ["_from"]],
  [{ numberOfShards: 3, shardKeys: ["_from", "_to"] }, ["_from,_to"]],
])("in a cluster, %j gets the unique indexes on %j", (sharding, fields) => {
  const live = { ...NOTHING, capabilities: { ...NOTHING.capabilities, cluster: true } };
  const model = modelWith({ perSource: { max: 1 }, perTarget: { max: 1 }, forbid: ["repeats"] }, sharding);
  const steps = diffModel(live, model);
  expect(steps.flatMap((step) => (step.kind === "create-index" ? step.index.fields.join() : []))).toEqual(
    fields,
  );
  expect(findProblems(live, model, steps)).toEqual([]);
});
