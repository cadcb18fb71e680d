import fc from "fast-check";
import { expect, test } from "vitest";
import { CycleFinder } from "./cycles";

test("it counts the edges whose target leads back to their source, and its examples are cycles", () => {
  const vertex = fc.constantFrom(..."abcdefgh");
  fc.assert(
    fc.property(fc.array(fc.tuple(vertex, vertex), { maxLength: 14, size: "max" }), (edges) => {
      const finder = new CycleFinder();
      for (const [from, to] of edges) finder.add(from, to);
      const onCycles = edges.filter(([from, to]) => {
        const reached = new Set([to]);
        for (const at of reached) for (const [start, end] of edges) if (start === at) reached.add(end);
        return reached.has(from);
      });
      const { edges: count, tangles } = finder.find(8);
      expect(count).toBe(onCycles.length);
      expect(tangles.length > 0).toBe(count > 0);
      for (const { path } of tangles) {
        expect(path.at(-1)).toBe(path[0]);
        expect(path.length).toBeGreaterThan(1);
        for (const [at, to] of path.slice(1).entries()) expect(edges).toContainEqual([path[at], to]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a cycle of any length needs no call stack", () => {
  const finder = new CycleFinder();
  for (let at = 0; at < 50_000; at++) finder.add(String(at), String((at + 1) % 50_000));
  expect(finder.find(0).edges).toBe(50_000);
});
