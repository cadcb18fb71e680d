import fc from "fast-check";
import { expect, test } from "vitest";
import { modelIn, NOTHING, VERSION_1_TEXT } from "@/testing/model-fixture";
import { randomChange } from "@/testing/random-annotations";
import { randomModel } from "@/testing/random-model";
import { annotate } from "../annotations/annotate";
import { NO_ANNOTATIONS, type Annotations } from "../annotations/annotations";
import { annotationsOfModel, changesToStore, describeDifferences } from "../annotations/model-annotations";
import { writeModelFile } from "./model-file";
import { annotationsOfFile, readModelFile } from "./read-model-file";

const annotationsIn = (text: string) => annotationsOfFile(readModelFile(Buffer.from(text)));

test("any annotations reach another database whole, and then nothing differs", () => {
  const cases = randomModel({ name: "g", type: "general" }).chain((model) =>
    fc.tuple(
      fc.constant(model),
      fc.array(randomChange(["gone", ...model.collections.map(({ name }) => name)])),
    ),
  );
  fc.assert(
    fc.property(cases, fc.string(), ([model, changes], description) => {
      const start = annotate(NO_ANNOTATIONS, { kind: "edit-graph", graph: "g", description });
      const original = annotationsOfModel(changes.reduce(annotate, start), model, NOTHING);
      const text = writeModelFile(model, [], original);
      const stored = changesToStore("g", annotationsIn(text)).reduce(annotate, NO_ANNOTATIONS);
      const arrived = annotationsOfModel(stored, model, NOTHING);
      expect(modelIn(text)).toEqual(model);
      expect(arrived).toEqual(original);
      expect(describeDifferences(annotationsIn(text), arrived)).toEqual([]);
      expect(JSON.parse(text).version).toBe(describeDifferences(original).length > 0 ? 2 : 1);
    }),
    { seed: 1 },
  );
});

test("default looks, the layout's places and what was removed leave a file at version 1", () => {
  const model = modelIn(VERSION_1_TEXT);
  const unsaid: Annotations = {
    graphs: [
      { name: "library", description: "", areas: [], arranged: false, places: [["books", { x: 1, y: 2 }]] },
    ],
    collections: [{ name: "books", color: null, defaultLook: { color: "#111111", icon: "star" } }],
  };
  expect(writeModelFile(model, [], annotationsOfModel(unsaid, model, NOTHING))).toBe(writeModelFile(model));
});

const fileWith = (entry: object, areas?: object[], version = 2) =>
  [
    `{ "format": "edgewise-model", "version": ${version}, "graph": { "name": "g" }, "edgeCollections": [],`,
    `"vertexCollections": [${JSON.stringify({ name: "a", ...entry })}],`,
    areas ? `"areas": ${JSON.stringify(areas)} }` : "}",
  ].join("\n");
const area = (name: string, ...collections: string[]) => ({ name, collections });

test.each<[string, RegExp]>([
  [
    fileWith({ color: "#123456" }, undefined, 1),
    /^Line 2, at vertexCollections\[0\].color: This setting needs "version": 2/,
  ],
  [fileWith({ color: "red" }), /^Line 2, .*color: Write a colour like/],
  [fileWith({ icon: "unicorn" }), /icon: This must be one of .*"star"/],
  [fileWith({ description: "x".repeat(2001) }), /description: A description has at most 2,000/],
  [fileWith({ position: { x: 1 } }), /position.y: This is missing/],
  [fileWith({ position: { x: 1e9, y: 0 } }), /position.x: This must be at most/],
  [fileWith({}, [area(" ", "a")]), /^Line 3, at areas\[0\].name: Give the area a name/],
  [fileWith({}, [area("One", "b")]), /^Line 3, at areas\[0\].collections\[0\]: “b” is not among/],
  [fileWith({}, [area("One", "a"), area("Two", "a")]), /areas\[1\].*is in the area “One” already/],
  [fileWith({}, [area("One", "a"), area("One", "a")]), /areas\[1\].name: Another area/],
])("fault %# is refused with its place", (text, message) => {
  expect(() => annotationsIn(text)).toThrow(message);
});
