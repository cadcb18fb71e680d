import { expect, test } from "vitest";
import { EMPTY_GRAPH } from "../scene/graph";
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
