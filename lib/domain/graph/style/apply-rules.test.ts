import { expect, test } from "vitest";
import { EMPTY_GRAPH, withRows } from "../scene/graph";
import { applyRules } from "./apply-rules";

test("the legend tells a number from its text, and gives no value where none is compared", () => {
  const conditions = [
    { is: "==", value: 7 },
    { is: "==", value: "7" },
    { is: "set", value: "left over" },
  ];
  const rules = conditions.map((condition) => ({
    kind: "when",
    on: "vertices",
    condition: { path: ["v"], ...condition },
    color: "#000000",
  }));
  const { keys } = applyRules(EMPTY_GRAPH, rules, { documents: new Map(), measures: {} });
  expect(keys.map(({ entries }) => entries[0].label)).toEqual(["is 7", 'is "7"', "is set"]);
});

/** Draws each list of values in turn under one rule, and gives the colours of the last. */
function colorsAfter(...pictures: (string | number)[][]) {
  const rules = [{ kind: "attribute", on: "vertices", channel: "color", attribute: "wood.kind" }];
  let scales;
  return pictures.map((values) => {
    const documents = new Map(values.map((kind, key) => [`v/${key}`, { wood: { kind } }]));
    const graph = withRows(EMPTY_GRAPH, {
      vertices: [...documents.keys()].map((id) => [id, null]),
      edges: [],
    });
    const effects = applyRules(graph, rules, { documents, measures: {}, scales });
    scales = effects.scales ?? scales;
    expect(applyRules(graph, rules, { documents, measures: {}, scales }).scales).toBeUndefined();
    return {
      ...Object.fromEntries(values.map((value, key) => [value, effects.colors.get(`v/${key}`)])),
      key: effects.keys[0],
    };
  });
}

test("a value keeps its colour when more is drawn, and when it comes back", () => {
  const [first, more, other, back] = colorsAfter(
    ["ash", "oak"],
    ["elm", "elm", "fir", "ash", "oak"],
    ["yew"],
    ["oak"],
  );
  expect([more.oak, back.oak]).toEqual([first.oak, first.oak]);
  expect(new Set([more.elm, more.fir, more.ash, more.oak, other.yew]).size).toBe(5);
});

test("once the colours run out, only values that are not drawn give theirs up", () => {
  const [first, crowded, later] = colorsAfter([..."abcdefghijk"], [..."zzzabcdefghijk"], [..."zk"]);
  expect(crowded).toMatchObject({ a: first.a, k: first.k, z: "#8b8f9a" });
  expect(later).toMatchObject({ k: first.k, z: first.a });
});

test("an amount keeps its colour too, and the legend says what lies beyond the ramp", () => {
  const amounts = Array.from({ length: 12 }, (_, index) => index);
  const [first, more] = colorsAfter(amounts, [...amounts, 1000]);
  expect([more[5], more[1000]]).toEqual([first[5], first[11]]);
  expect(more.key.entries.map(({ label }) => label)).toEqual(["0", "11 or more"]);
});

test("a vertex that lacks the attribute is shown to, unless its whole collection does", () => {
  const rules = [{ kind: "attribute", on: "vertices", channel: "color", attribute: "kind" }];
  const documents = new Map(Object.entries({ "v/a": { kind: "oak" }, "v/b": {}, "w/c": {} }));
  const graph = withRows(EMPTY_GRAPH, { vertices: [...documents.keys()].map((id) => [id, null]), edges: [] });
  const { colors, keys } = applyRules(graph, rules, { documents, measures: {} });
  expect(keys[0].entries).toEqual([
    { label: "oak", color: colors.get("v/a") },
    { label: "no value", color: colors.get("v/b") },
  ]);
  expect(colors.has("w/c")).toBe(false);
});
