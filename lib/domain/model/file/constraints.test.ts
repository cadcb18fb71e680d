import fc from "fast-check";
import { expect, test } from "vitest";
import { modelIn } from "@/testing/model-fixture";
import { anyConstraints, modelWith } from "@/testing/random-constraints";
import { writeModelFile } from "./model-file";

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
