import fc from "fast-check";
import { expect, test } from "vitest";
import { FORBIDDABLE, tidyConstraints, type Constraints } from "@/lib/domain/constraints/constraints";
import { modelIn, NOTHING } from "@/testing/model-fixture";
import { changeCollection, define } from "./edits";
import { writeModelFile } from "./file/model-file";
import { findByName, type Model } from "./model";
import { diffModel } from "./plan/diff-model";
import { findProblems } from "./plan/find-problems";
import { rebase } from "./rebase";

const empty: Model = { graph: { name: "g", type: "general" }, collections: [], drop: [] };
const modelWith = (constraints?: Constraints, settings = {}) =>
  changeCollection(define(empty, "links", ["a", "b"], ["a", "b"]), "links", { constraints, ...settings });
const cardinality = fc.constantFrom({}, { min: 1 }, { max: 1 }, { min: 1, max: 1 }, { min: 2, max: 5 });
const anyConstraints = fc
  .record({
    perSource: cardinality,
    perTarget: cardinality,
    forbid: fc.shuffledSubarray([...FORBIDDABLE]),
    excludedPairs: fc.shuffledSubarray([
      { from: "a", to: "b" },
      { from: "b", to: "a" },
    ]),
  })
  .map(tidyConstraints);

test("any constraints come back from a model file, which then has version 2", () =>
  fc.assert(
    fc.property(anyConstraints, (constraints) => {
      const text = writeModelFile(modelWith(constraints));
      expect(modelIn(text)).toEqual(modelWith(constraints));
      expect(JSON.parse(text).version).toBe(constraints ? 2 : 1);
    }),
    { seed: 1, examples: [[undefined]] },
  ));

test.each<[object, string, number?]>([
  [{ perSource: { min: 3, max: 2 } }, "constraints.perSource.min: The minimum, 3, is above the maximum, 2."],
  [{ perSource: { max: 0 } }, "constraints.perSource.max: This must be at least 1."],
  [{ perSorce: {} }, "constraints.perSorce: A model file has no such setting."],
  [{ forbid: ["knots"] }, 'constraints.forbid[0]: This must be "loops" or "repeats" or "cycles".'],
  [{ excludedPairs: [{ from: "a", to: "z" }] }, "constraints.excludedPairs[0].to: “z” is not in"],
  [
    {
      excludedPairs: [
        { from: "a", to: "a" },
        { from: "a", to: "b" },
      ],
    },
    "constraints.excludedPairs: Every pair from a is left out.",
  ],
  [{ forbid: ["loops"] }, 'constraints: This setting needs "version": 2.', 1],
])("a file with %j is refused with the place", (constraints, message, version = 2) => {
  const file = { ...JSON.parse(writeModelFile(modelWith())), version };
  file.edgeCollections[0].constraints = constraints;
  expect(() => modelIn(JSON.stringify(file, null, 2))).toThrow(message);
});

test("two drafts merge by constraint, and conflict only over one end's cardinality", () =>
  fc.assert(
    fc.property(anyConstraints, anyConstraints, anyConstraints, (base, mine, theirs) => {
      const [before, now] = [base, theirs].map((one) => ({ model: modelWith(one), outside: [] }));
      const { model, conflicts } = rebase(modelWith(mine), before, now);
      const merged = findByName(model.collections, "links")!.constraints;
      const parts = [
        (one) => one?.perSource,
        (one) => one?.perTarget,
        ...FORBIDDABLE.map((shape) => (one) => one?.forbid?.includes(shape) ?? false),
        ...["a", "b"].map((name) => (one) => one?.excludedPairs?.some(({ from }) => from === name) ?? false),
      ].map((read) => [base, mine, theirs, merged].map((one) => JSON.stringify(read(one))));
      for (const [was, own, other, result] of parts) expect(result).toBe(own === was ? other : own);
      expect(conflicts).toHaveLength(parts.filter((part) => new Set(part.slice(0, 3)).size === 3).length);
    }),
    { seed: 1 },
  ));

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
