import fc from "fast-check";
import { expect, test } from "vitest";
import { boxAround, isInside } from "@/lib/domain/graph/layout/geometry";
import { lifelikeModel } from "@/testing/lifelike-model";
import { randomModel } from "@/testing/random-model";
import { define } from "../edits";
import { diagramOf, nodeIds } from "./diagram";
import { placeNodes } from "./place-nodes";

const diagrams = randomModel({ name: "g", type: "general" }).map((model) => diagramOf(model));

test("nodes keep their places when the model changes, and no two overlap", () => {
  fc.assert(
    fc.property(diagrams, diagrams, (first, second) => {
      const before = placeNodes(first, new Map());
      const after = placeNodes(second, before);
      for (const id of nodeIds(second)) {
        const { x, y } = after.get(id)!;
        if (before.has(id)) expect({ x, y }).toEqual(before.get(id));
        const near = [...after.values()].filter((other) => Math.hypot(other.x - x, other.y - y) < 80);
        expect(near).toHaveLength(1);
      }
    }),
    { seed: 1 },
  );
});

test("a new junction lands between its ends", () => {
  const known = new Map(
    ["a", "b", "c", "d"].map((id, at) => [id, { x: (at % 2) * 220, y: (at >> 1) * 160 }]),
  );
  const model = define({ graph: null, collections: [], drop: [] }, "joins", ["a", "b"], ["c", "d"]);
  expect(placeNodes(diagramOf(model), known).get("joins")).toEqual({ x: 110, y: 80 });
});

test("the layout is the same each time, and gives each area a rectangle of its own", () => {
  const model = lifelikeModel(20, 1);
  const names = diagramOf(model).cards.map(({ id }) => id);
  const areas = [names.slice(0, 7), names.slice(7, 9), names.slice(9, 14)].map((collections, at) => ({
    name: `area ${at}`,
    collections,
  }));
  const positions = placeNodes(diagramOf(model, areas), new Map());
  expect(placeNodes(diagramOf(model, areas), new Map())).toEqual(positions);
  for (const { collections } of areas) {
    const box = boxAround(collections.map((id) => positions.get(id)!))!;
    expect(names.filter((id) => isInside(positions.get(id)!, box))).toEqual(collections);
  }
});
