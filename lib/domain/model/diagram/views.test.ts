import { expect, test } from "vitest";
import { changeCollection, define } from "../edits";
import { areaId, diagramOf } from "./diagram";
import { placeNodes } from "./place-nodes";
import { foldAreas, searchDiagram, showAlone } from "./views";

const definitions = [
  ["has_line", ["orders"], ["order_lines"]],
  ["placed", ["firms", "people"], ["orders"]],
  ["knows", ["people"], ["people"]],
];
const model = changeCollection(
  definitions.reduce((before, each) => define(before, ...each), { graph: null, collections: [], drop: [] }),
  "people",
  { schema: { rule: { properties: { lastOrder: {}, Größe: {} } } } },
);
const diagram = diagramOf(model, [{ name: "Sales", collections: ["gone", "order_lines", "orders"] }]);
const ends = ({ links }) =>
  links.map(({ id, from, to, junction, hiddenEnds }) => [id, from, to, junction, hiddenEnds]);

test("a folded area stands for its collections, and hides only the definitions within it", () => {
  const folded = foldAreas(diagram, placeNodes(diagram, new Map()), ["Sales"]);
  expect([...folded.positions.keys()]).toEqual(["firms", "people", areaId("Sales"), "placed"]);
  expect(ends(folded.diagram)).toEqual([
    ["knows", ["people"], ["people"], false, 0],
    ["placed", ["firms", "people"], [areaId("Sales")], true, 0],
  ]);
});

test("shown alone, a definition keeps its junction and counts the ends that are left out", () => {
  expect(ends(showAlone(diagram, "firms"))).toEqual([["placed", ["firms"], ["orders"], true, 1]]);
  const befriended = diagramOf(define(model, "employs", ["firms"], ["people"]));
  expect(ends(showAlone(befriended, "firms")).at(-1)).toEqual(["placed", ["firms"], ["orders"], true, 1]);
  expect(ends(showAlone(diagram, areaId("Sales")))).toEqual([
    ["has_line", ["orders"], ["order_lines"], false, 0],
  ]);
});

test("a search finds names before fields, whatever their case, accents and separators", () => {
  expect(searchDiagram(diagram, "ORDER")).toEqual([
    { id: "order_lines" },
    { id: "orders" },
    { id: "people", field: "lastOrder" },
  ]);
  expect(searchDiagram(diagram, "has line")).toEqual([{ id: "has_line" }]);
  expect(searchDiagram(diagram, "gro")).toEqual([{ id: "people", field: "Größe" }]);
});
