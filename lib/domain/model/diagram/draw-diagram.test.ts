import { expect, test } from "vitest";
import { boxAround, boxesMeet, cornersOf, isInside, sizeOf } from "@/lib/domain/graph/layout/geometry";
import { defaultLooks } from "@/lib/domain/graph/style/collection-look";
import { stretchesOf } from "@/testing/diagram-measures";
import { lifelikeModel } from "@/testing/lifelike-model";
import { addCollection, changeCollection, define, withoutLooseEnds } from "../edits";
import { fitCamera, spreadFor } from "./camera";
import { diagramOf } from "./diagram";
import { diagramSvg } from "./diagram-svg";
import { drawDiagram } from "./draw-diagram";
import { placeNodes } from "./place-nodes";
import { extentOf, spreadToExport } from "./spread";

const FRAME = { width: 870, height: 770 };
const EMPTY = { graph: null, collections: [], drop: [] };

function firstView(diagram, positions = placeNodes(diagram, new Map())) {
  const extent = extentOf(diagram, positions);
  const camera = fitCamera(extent, FRAME, false);
  return { camera, drawing: drawDiagram(diagram, positions, spreadFor(camera, extent)) };
}

function exported(diagram) {
  const positions = placeNodes(diagram, new Map());
  return drawDiagram(diagram, positions, spreadToExport(extentOf(diagram, positions), diagram));
}

test.each([
  [1, 1],
  [2, 2],
  [5, 3],
  [9, 4],
  [16, 5],
  [27, 6],
  [40, 7],
  [40, 8],
])("%i collections fit whole, and lines avoid what they do not join (seed %i)", (size, seed) => {
  const { camera, drawing } = firstView(diagramOf(lifelikeModel(size, seed)));
  const { cards, links, bounds } = drawing;
  expect(camera.zoom).toBe(1);
  expect(sizeOf(bounds).width).toBeLessThanOrEqual(FRAME.width);
  expect(sizeOf(bounds).height).toBeLessThanOrEqual(FRAME.height);
  expect(cards.map(({ face }) => face.title.join(""))).toEqual(cards.map(({ card }) => card.id));

  const boxes = [
    ...cards.map(({ card, box }) => ({ id: card.id, box })),
    ...links.flatMap(({ link, box }) => (box ? { id: link.id, box } : [])),
  ];
  expect(
    boxes.filter((one) => boxes.some((other) => other !== one && boxesMeet(one.box, other.box))),
  ).toEqual([]);
  for (const { link, arrows } of links) {
    const pairs = link.junction
      ? [...link.from.map((end) => [end, link.id]), ...link.to.map((end) => [link.id, end])]
      : [[...link.from, ...link.to]];
    expect(arrows.map(({ source, target }) => [source, target]).sort()).toEqual(pairs.sort());
    for (const arrow of arrows) {
      const touches = (point, id) =>
        isInside(point, boxAround(cornersOf(boxes.find((one) => one.id === id).box), 0.01));
      expect([touches(arrow.points[0], arrow.source), touches(arrow.points.at(-1), arrow.target)]).toEqual([
        true,
        true,
      ]);
      const crossed = boxes.filter(
        ({ id, box }) =>
          id !== link.id && stretchesOf(arrow).some((stretch) => boxesMeet(boxAround(stretch), box, -0.01)),
      );
      expect(crossed.map(({ id }) => `${link.id} crosses ${id}`)).toEqual([]);
    }
  }
});

test("a model that grows by one collection at a time still fits at 40", () => {
  const whole = lifelikeModel(40, 10);
  const names = diagramOf(whole).cards.map(({ id }) => id);
  let positions = new Map();
  for (let size = 1; size <= names.length; size++) {
    const collections = whole.collections.filter(
      ({ name, type }) => type === "edge" || names.indexOf(name) < size,
    );
    positions = placeNodes(diagramOf(withoutLooseEnds({ ...whole, collections })), positions);
  }
  expect(fitCamera(extentOf(diagramOf(whole), positions), FRAME, false).zoom).toBeGreaterThan(11 / 12);
});

test.each([
  ["very long names", (name) => `${name}_`.repeat(9).slice(0, 70), 0, false],
  ["a junction for every definition", (name) => name, 70, true],
])("cards do not overlap with %s", (_, rename, junctions, fits) => {
  const names = diagramOf(lifelikeModel(40, 1)).cards.map(({ id }) => rename(id));
  let model = names.reduce((before, name) => addCollection(before, name, "document"), EMPTY);
  for (let at = 0; at < junctions; at++)
    model = define(model, `link${at}`, [names[at % 40]], [names[(at + 1) % 40], names[(at * 3) % 40]]);
  const {
    camera,
    drawing: { cards },
  } = firstView(diagramOf(model));
  expect(
    cards.filter((one) => cards.some((other) => other !== one && boxesMeet(one.box, other.box))),
  ).toEqual([]);
  expect(camera.zoom > 11 / 12).toBe(fits);
});

test("counts on the cards never cost the definitions their names", () => {
  const model = lifelikeModel(20, 3);
  const positions = placeNodes(diagramOf(model), new Map());
  const named = (count) =>
    firstView(
      diagramOf(model, [], () => ({ count })),
      positions,
    ).drawing.links.filter(({ face }) => face).length;
  expect(named(undefined)).toBeGreaterThan(25);
  expect(named(1_234_567)).toBeGreaterThan(25);
});

test("loops and parallel definitions share no stretch of line, and each has its name", () => {
  const ends = [
    ["a", "a"],
    ["a", "a"],
    ["a", "a"],
    ["a", "b"],
    ["a", "b"],
    ["b", "a"],
    ["a", "b"],
  ];
  const model = ends.reduce(
    (before, [from, to], at) => define(before, `definition${at}`, [from], [to]),
    EMPTY,
  );
  const { links } = firstView(diagramOf(model)).drawing;
  expect(links.map(({ face }) => face?.title[0])).toEqual(ends.map((_, at) => `definition${at}`));
  const stretches = links.flatMap(({ link, arrows }) =>
    stretchesOf(arrows[0]).map(([a, b]) => ({ link, level: a.y === b.y, box: boxAround([a, b], 1) })),
  );
  expect(
    stretches.filter((one) =>
      stretches.some(
        (other) => other.link !== one.link && other.level === one.level && boxesMeet(one.box, other.box),
      ),
    ),
  ).toEqual([]);
});

test("cards on one spot, or very far apart, are still drawn with their lines", () => {
  const diagram = diagramOf(define(define(EMPTY, "e", ["a"], ["b"]), "f", ["b"], ["c"]));
  for (const far of [0, 1e6]) {
    const positions = new Map([
      ["a", { x: 0, y: 0 }],
      ["b", { x: 0, y: 0 }],
      ["c", { x: far, y: far }],
    ]);
    expect(firstView(diagram, positions).drawing.links.map(({ arrows }) => arrows.length)).toEqual([1, 1]);
  }
});

test("a card says which fields are required, unique, indexed or only seen, and a file keeps text as text", () => {
  const rule = {
    required: ["email"],
    properties: {
      email: { type: "string", format: "email" },
      "<b>": { type: "array", items: { type: "number" } },
      town: {},
    },
  };
  const indexes = [
    { type: "persistent", fields: ["email"], unique: true },
    { type: "persistent", fields: ["town", "<b>[*]"], unique: true },
  ];
  const model = addCollection(
    changeCollection(addCollection(EMPTY, "people", "document"), "people", { schema: { rule }, indexes }),
    "notes",
    "document",
  );
  const drawing = exported(
    diagramOf(model, [], () => ({
      count: 1200,
      fields: [{ name: "text", required: true, rule: { type: "string" } }],
    })),
  );
  const { svg } = diagramSvg(drawing, defaultLooks(model.collections));
  expect([...svg.matchAll(/<title>(.*?)<\/title>/g)].map(([, title]) => title)).toEqual([
    "text: text",
    "email: email, required, unique, indexed",
    "&lt;b&gt;: number[], indexed",
    "town: any, indexed",
  ]);
  expect(drawing.cards.map(({ face }) => [face.note, face.footer])).toEqual([
    ["1,200 documents", "seen in the data"],
    ["1,200 documents", undefined],
  ]);
});

test("a picture to hand round shows every field, at a sensible size", () => {
  const drawing = exported(diagramOf(lifelikeModel(20, 9)));
  expect(drawing.cards.map(({ face }) => face.columns.flat().length)).toEqual(
    drawing.cards.map(({ card }) => card.fields.length),
  );
  expect(Math.max(...Object.values(sizeOf(drawing.bounds)))).toBeLessThan(4000);
});
