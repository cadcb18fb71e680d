import fc from "fast-check";
import { expect, test } from "vitest";
import { OPERATORS, type Operator } from "@/lib/domain/filter/condition";
import { DEFAULT_TRAVERSAL, DIRECTIONS, MODES } from "./traversal";
import { searchOf, traversalIn } from "./traversal-address";

const text = fc.string({ unit: "grapheme", minLength: 1 });
const conditions = fc.array(
  fc.record({
    path: fc.array(text, { maxLength: 2 }),
    is: fc.constantFrom(...(Object.keys(OPERATORS) as Operator[])),
    value: text,
  }),
  { maxLength: 2 },
);

test("a traversal survives its address", () => {
  const changes = fc.record(
    {
      mode: fc.constantFrom(...MODES),
      starts: fc.uniqueArray(text, { maxLength: 3 }),
      target: text,
      depth: fc.nat(20),
      minDepth: fc.nat(20),
      direction: fc.constantFrom(...DIRECTIONS),
      along: fc.array(fc.tuple(text, fc.constantFrom(...DIRECTIONS)), { maxLength: 2 }),
      vertexFilters: conditions,
      edgeFilters: conditions,
      prune: conditions,
      weight: text,
      defaultWeight: fc.nat().map((value) => value / 8),
    },
    { requiredKeys: [] },
  );
  const property = fc.property(changes, (changed) => {
    const traversal = { ...DEFAULT_TRAVERSAL, ...changed };
    expect(traversalIn(new URLSearchParams(searchOf(traversal).toString()))).toEqual(traversal);
  });
  fc.assert(property, { seed: 1 });
});

test("a damaged condition is refused rather than dropped", () => {
  expect(() => traversalIn(new URLSearchParams('edge={"attribute":"k'))).toThrow("“edge” condition");
});
