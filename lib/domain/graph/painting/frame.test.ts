import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "@/lib/domain/collections/steps";
import type { Picture, PictureEdge } from "../drawing/picture";
import { boxAt, boxesMeet, type Point } from "../layout/geometry";
import { pointAt } from "./curve";
import { figureOf } from "./figure";
import { composeFrame, type Frame } from "./frame";
import { idsAt } from "./hit-test";
import { placementOf } from "./placement";
import { sheetSvg } from "./sheet-svg";
import { DIMMED, FOCUSED, LIFTED, type Viewing } from "./sight";
import { withLegend } from "./with-legend";
import { briefLabel, rowsOf } from "./wording";

const palette = {
  ...{ canvas: "#fbfbfc", surface: "#fff", subtle: "#f1f1f3", lineStrong: "#c9cad1" },
  ...{ ink: "#1b1c22", muted: "#5f616d", accentInk: "#4149c8", success: "#16703f" },
};

function frameOf(picture: Picture, points: Point[], viewing: Partial<Viewing> = {}) {
  const positions = new Map(picture.nodes.map(({ id }, at) => [id, points[at]!]));
  const placement = finish(placementOf(finish(figureOf(picture)), positions));
  return finish(
    composeFrame(placement, {
      ...{ zoom: 1, pan: { x: 400, y: 300 }, width: 800, height: 600, palette, selection: new Set() },
      measure: (text, { size }) => text.length * size * 0.55,
      ...viewing,
    }),
  );
}

const textsOf = ({ shapes }: Pick<Frame, "shapes">) => shapes.filter((shape) => shape.kind === "text");
const wordsOf = (frame: Pick<Frame, "shapes">) => textsOf(frame).map(({ text }) => text);
const nodesOf = (ids: string) => [...ids].map((id) => ({ id, label: id.toUpperCase() }));
const edge = (id: string, more?: Partial<PictureEdge>) => ({ id, source: id[0]!, target: id[1]!, ...more });
const ROW = [-200, 0, 200, 300].map((x) => ({ x, y: 0 }));

const scenes = fc.record({
  nodes: fc.array(
    fc.record({
      x: fc.integer({ min: -400, max: 400 }),
      y: fc.integer({ min: -300, max: 300 }),
      label: fc.lorem({ maxCount: 6 }),
      count: fc.option(fc.integer({ min: 1, max: 5000 }), { nil: undefined, freq: 2 }),
    }),
    { minLength: 1, maxLength: 120, size: "max" },
  ),
  links: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom("likes", "knows")), {
    maxLength: 150,
    size: "max",
  }),
  zoom: fc.constantFrom(0.05, 0.4, 1, 3),
  selected: fc.constantFrom("", "v0", "e0"),
});

test("no text overlaps other text or an arrowhead, in any picture at any zoom", () => {
  const property = fc.property(scenes, ({ nodes, links, zoom, selected }) => {
    const idOf = (at: number) => `v${at % nodes.length}`;
    const picture = {
      nodes: nodes.map(({ label, count }, at) => ({
        id: idOf(at),
        label,
        count,
        classes: at === 1 ? "start" : "",
      })),
      edges: links.map(([from, to, label], at) => ({
        id: `e${at}`,
        source: idOf(from),
        target: idOf(to),
        label,
      })),
    };
    const badges = new Map(picture.nodes.map(({ id }) => [id, "+12"]));
    const frame = frameOf(picture, nodes, { zoom, badges, selection: new Set(selected ? [selected] : []) });
    const texts = textsOf(frame).map((text) => boxAt(text, { width: text.length, height: text.size }));
    const heads = frame.arrowheads.filter(({ strand }) => strand.tone !== "dimmed").map(({ box }) => box);
    const clashes = texts.filter((box, at) =>
      [...texts.slice(at + 1), ...heads].some((other) => boxesMeet(box, other)),
    );
    expect(clashes).toEqual([]);
    expect(sheetSvg(frame)).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

test("zooming in adds room, not size", () => {
  const picture = { nodes: nodesOf("abc"), edges: [edge("ab"), edge("bc")] };
  const sizesAt = (zoom: number) => {
    const frame = frameOf(picture, ROW, { zoom });
    return [frame.sight.radii[1], frame.strands[0]!.width, textsOf(frame)[0]!.size];
  };
  expect(sizesAt(40)).toEqual(sizesAt(1));
  expect(sizesAt(0.05)[0]).toBeLessThan(5);
});

test("an edge that arrives through a caption, or leaves the view, still shows its direction", () => {
  const picture = { nodes: nodesOf("ab"), edges: [edge("ab")] };
  for (const zoom of [0.5, 1, 10]) {
    const { arrowheads } = frameOf(
      picture,
      [
        { x: 0, y: 0 },
        { x: 0, y: -150 },
      ],
      { zoom },
    );
    expect(arrowheads).toHaveLength(1);
    expect(arrowheads[0]!.box.y1).toBeGreaterThan(0);
  }
});

test("parallel edges are one weighted line until there is room or they are chosen", () => {
  const picture = { nodes: nodesOf("abc"), edges: ["ab1", "ab2", "ba3", "bc"].map((id) => edge(id)) };
  const far = frameOf(picture, ROW, { zoom: 0.4 });
  const [joined, single] = far.strands.toSorted((a, b) => b.weight - a.weight);
  expect([far.strands.length, joined!.weight, joined!.twoWay]).toEqual([2, 3, true]);
  expect(joined!.width).toBeGreaterThan(single!.width);
  expect(idsAt(far, pointAt(joined!.curve, 0.5))).toEqual(["ab1", "ab2", "ba3"]);
  for (const frame of [
    frameOf(picture, ROW),
    frameOf(picture, ROW, { zoom: 0.4, selection: new Set(["ab2"]) }),
  ]) {
    const found = frame.strands.map(({ curve }) => idsAt(frame, pointAt(curve, 0.5)));
    expect(found.sort()).toEqual([["ab1"], ["ab2"], ["ba3"], ["bc"]]);
    const { curve } = frame.strands.find(({ edges }) => edges[0]!.id === "ba3")!;
    expect(pointAt(curve, 1).x).toBeLessThan(pointAt(curve, 0).x);
  }
});

test("edge labels that would all say the same are left out, until one is pointed at", () => {
  const labelled = (second: string, viewing?: Partial<Viewing>) =>
    wordsOf(
      frameOf(
        { nodes: nodesOf("abc"), edges: [edge("ab", { label: "likes" }), edge("bc", { label: second })] },
        ROW,
        viewing,
      ),
    )
      .slice(3)
      .sort();
  expect(labelled("likes")).toEqual([]);
  expect(labelled("knows")).toEqual(["knows", "likes"]);
  expect(labelled("likes", { pointed: ["bc"] })).toEqual(["likes"]);
});

test.each([{ pointed: ["a"] }, { selection: new Set(["a"]) }])(
  "%o lifts a neighbourhood and dims the rest",
  (viewing) => {
    const { sight, strands } = frameOf(
      { nodes: nodesOf("abc"), edges: [edge("ab"), edge("bc")] },
      ROW,
      viewing,
    );
    expect([...sight.emphasis]).toEqual([FOCUSED, LIFTED, DIMMED]);
    expect(strands.map(({ tone }) => tone)).toEqual(["lifted", "dimmed"]);
  },
);

test("a group is as large as its count, and shows it at any zoom", () => {
  const picture = {
    nodes: [1200, 30].map((count) => ({ id: `g${count}`, label: "Some", count })),
    edges: [],
  };
  const near = frameOf(picture, ROW);
  expect(near.sight.radii[0]).toBeGreaterThan(2 * near.sight.radii[1]!);
  expect(wordsOf(near)).toEqual(expect.arrayContaining(["1,200", "30"]));
  expect(wordsOf(frameOf(picture, ROW, { zoom: 0.1 })).join()).toMatch(/1,200.*30|30.*1,200/);
});

test("among many vertices, folded leaves are named after their hub, and still show their count", () => {
  const nodes = [
    { id: "g", label: "leaves", count: 12 },
    ...Array.from({ length: 130 }, (_, at) => ({ id: `v${at}`, label: `V${at}` })),
  ];
  const points = nodes.map((_, at) => ({ x: (at % 12) * 60 - 330, y: Math.floor(at / 12) * 50 - 250 }));
  const frame = frameOf({ nodes, edges: [{ id: "e", source: "v50", target: "g", weight: 12 }] }, points, {
    zoom: 0.3,
  });
  expect(frame.captions[0]!.node).toBe(51);
  expect(wordsOf(frame)).toContain("12");
});

test("around a hub, the start is named, lines are rationed, and the picture says so", () => {
  const leaves = Array.from({ length: 2000 }, (_, at) => ({ id: `v${at}`, label: `Leaf ${at}` }));
  const points = leaves.map((_, at) => ({
    x: Math.cos(at * 2.4) * 7 * Math.sqrt(at),
    y: Math.sin(at * 2.4) * 7 * Math.sqrt(at),
  }));
  const nodes = leaves.with(0, { id: "v0", label: "Hub", classes: "start" } as (typeof leaves)[0]);
  const frame = frameOf(
    { nodes, edges: leaves.slice(1).map(({ id }) => ({ id: `e${id}`, source: "v0", target: id })) },
    points,
  );
  expect(wordsOf(frame)[0]).toBe("Hub");
  expect(frame.strands.length).toBeLessThan(1000);
  expect(wordsOf(frame).at(-1)).toMatch(/^\d+ of 1,999 lines in view are drawn in full$/);
});

test("an export has the map, the legend, and markup as text", () => {
  const backdrop = {
    land: [
      [-900, -50, 50, -50, 50, 50, -900, 50],
      [5000, 0, 5100, 0, 5100, 90],
    ],
    borders: [[0, -50, 0, 50]],
  };
  const frame = frameOf({ nodes: [{ id: "a", label: "<b>&" }], edges: [], backdrop }, ROW);
  const sheet = withLegend(
    frame,
    [{ title: "zone", entries: [{ label: "north", color: "#123456", count: 1234 }] }],
    frame.sight,
  );
  expect(sheet.height).toBeGreaterThan(frame.height);
  expect(wordsOf(sheet)).toEqual(["<b>&", "zone", "north", "1,234"]);
  const svg = sheetSvg(sheet);
  expect(svg).toContain("&lt;b&gt;&amp;");
  expect(svg).toContain('d="M-500 250 450 250 450 350 -500 350Z"');
});

test("a crowd's captions lose the ending that most of them share, and long ones take two rows", () => {
  const nodes = Array.from({ length: 20 }, (_, at) => ({
    id: `${at}`,
    label: `Town${at} ${at % 2 ? "International " : ""}Airport`,
  }));
  const brief = (label: string) => briefLabel(label, nodes);
  expect(["Oslo Airport", "Cairo International Airport", "Airport", "Gare du Nord"].map(brief)).toEqual([
    "Oslo",
    "Cairo",
    "Airport",
    "Gare du Nord",
  ]);
  expect(rowsOf("Hartsfield Jackson Atlanta Georgia", 24)).toEqual(["Hartsfield Jackson", "Atlanta Georgia"]);
});
