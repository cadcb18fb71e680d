import fc from "fast-check";
import { expect, test } from "vitest";
import { randomModel } from "@/testing/random-model";
import { diagramOf } from "./diagram";
import { placeNodes } from "./place-nodes";

const diagrams = randomModel({ name: "g", type: "general" }).map(diagramOf);

test("nodes keep their places when the model changes, and no two overlap", () => {
  fc.assert(
    fc.property(diagrams, diagrams, (first, second) => {
      const before = placeNodes(first, new Map());
      const after = placeNodes(second, before);
      for (const { id } of second.nodes) {
        const { x, y } = after.get(id)!;
        if (before.has(id)) expect({ x, y }).toEqual(before.get(id));
        const near = [...after.values()].filter((other) => Math.hypot(other.x - x, other.y - y) < 80);
        expect(near).toHaveLength(1);
      }
    }),
    { seed: 1 },
  );
});
