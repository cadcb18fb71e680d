import { expect, test } from "vitest";
import { ACCESS } from "@/testing/random-patterns";
import { describePattern } from "./describe-pattern";
import { addStep, changeNode, changeStep, newPattern, removeStep } from "./edit-pattern";
import { waysFrom } from "./model-steps";
import { onSelection, parametersOf, withValues } from "./parameters";
import type { Test } from "./pattern";

const KNOWS = { edges: "knows", direction: "outbound" as const, collections: ["people"] };
const LIKES = { edges: "likes", direction: "outbound" as const, collections: ["clubs", "shops"] };
const is = (name: string, value: string, isAsked?: boolean): Test => ({
  condition: { path: [name], is: "==", value },
  isAsked,
});

test("only the steps that the model allows, and the user may read, are offered", () => {
  const offered = (readable: string[], from: string) =>
    waysFrom({ ...ACCESS, readable }, [from]).map(
      (way) => `${way.direction} ${way.edges} ${way.collections}`,
    );
  expect(offered(ACCESS.readable, "shops")).toEqual([
    "inbound likes clubs",
    "inbound likes people",
    "inbound likes clubs,people",
  ]);
  expect(offered(["people", "shops", "likes"], "people")).toEqual(["outbound likes shops"]);
  const excluded = new Map([["likes", [{ from: "clubs", to: "shops" }]]]);
  expect(waysFrom(ACCESS, ["shops"], excluded).map(({ collections }) => collections)).toEqual([["people"]]);
});

test("steps are numbered as they read, and the view follows its node", () => {
  const branched = {
    ...addStep(addStep(newPattern("people"), 0, KNOWS), 0, LIKES),
    view: { kind: "vertices" as const, node: 2 },
  };
  const grown = changeStep(addStep(branched, 1, KNOWS), 2, { amount: "at least", count: 3, maxHops: 2 });
  expect(describePattern(grown)).toBe(
    "people with knows to (people with knows (1 to 2 hops) to at least 3 people) and with likes to clubs or shops",
  );
  expect(grown.view).toEqual({ kind: "vertices", node: 3 });
  expect(removeStep(grown, 1)).toMatchObject({
    nodes: [{}, { step: { edges: "likes", from: 0 } }],
    view: { node: 1 },
  });
  expect(changeStep(grown, 3, { amount: "none" }).view).toEqual({ kind: "vertices", node: 0 });
});

test("parameters take values, and a selection stands in for those of the first vertex", () => {
  const first = changeNode(newPattern("people"), 0, { where: [is("job", "cook"), is("town", "Rome", true)] });
  const pattern = changeNode(addStep(first, 0, KNOWS), 1, { where: [is("town", "Oslo", true)] });
  expect(describePattern(withValues(pattern, ["Bern", "Riga"]))).toBe(
    "people where job is cook and town is Bern with knows to people where town is Riga",
  );
  const selected = onSelection(pattern, [
    { id: "people/a", caption: "Al" },
    { id: "clubs/c", caption: "Chess" },
  ])!;
  expect(describePattern(selected)).toBe(
    "people (Al) where job is cook with knows to people where town is Oslo",
  );
  expect(parametersOf(selected)).toHaveLength(1);
  expect(onSelection(pattern, [{ id: "clubs/c", caption: "Chess" }])).toBeUndefined();
});
