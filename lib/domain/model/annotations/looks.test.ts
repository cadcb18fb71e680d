import fc from "fast-check";
import { expect, test } from "vitest";
import { PALETTE } from "@/lib/domain/graph/style/collection-look";
import type { CollectionAnnotation } from "./annotations";
import { looksOf } from "./looks";

const vertices = (names: string[]) => names.map((name) => ({ name, type: "document" as const }));

test("whatever is added or removed, no other look changes, and the first twelve colours differ", () => {
  fc.assert(
    fc.property(fc.array(fc.subarray([..."abcdefghijkl"]), { maxLength: 6 }), (states) => {
      const stored: CollectionAnnotation[] = [];
      const first = new Map();
      for (const names of states) {
        const { lookOf, unstored } = looksOf(stored, vertices(names), []);
        stored.push(...unstored);
        for (const name of names) {
          if (!first.has(name)) first.set(name, lookOf(name));
          expect(lookOf(name)).toEqual(first.get(name));
        }
        expect(new Set(names.map((name) => lookOf(name).color)).size).toBe(names.length);
      }
    }),
    { seed: 1 },
  );
});

test("colours go round the palette, but skip a neighbour's", () => {
  const names = [..."abcdefghijklm"];
  const coloursWith = (definitions) =>
    names.map(looksOf([], vertices(names), definitions).lookOf).map(({ color }) => color);
  expect(coloursWith([])).toEqual([...PALETTE, PALETTE[0]]);
  expect(coloursWith([{ collection: "to", from: ["a", "b"], to: ["m"] }])).toEqual([...PALETTE, PALETTE[2]]);
});
