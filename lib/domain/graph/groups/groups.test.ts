import fc from "fast-check";
import { expect, test } from "vitest";
import { finish } from "@/lib/domain/collections/steps";
import { pictureOf } from "../drawing/picture-of";
import { EMPTY_GRAPH, withRows, type Graph } from "../scene/graph";
import type { Group } from "../scene/grouping";
import { EMPTY_SCENE, hiding, type Scene } from "../scene/scene";
import { automaticGroups, earlierIn, groupsByLabel } from "./find-groups";
import { foldingPicture } from "./fold-picture";
import { foldedPositions, keptPositions, withGroupOpen } from "./group-positions";
import { OTHER_COLOR } from "../style/apply-rules";

const many = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, key) => `v/${prefix}${key}`);
const star = (hub: string, count: number) => many(hub, count).map((leaf) => [`v/${hub}`, leaf]);

function graphOf(pairs: string[][], alone: string[] = []): Graph {
  return withRows(EMPTY_GRAPH, {
    vertices: [...pairs.flat(), ...alone].map((id) => [id, null]),
    edges: pairs.map(([from, to], key) => [`e/${key}`, from!, to!]),
  });
}

function sceneOf(graph: Graph, groups: Group[]): Scene {
  const spotOf = (id: string, index: number) => {
    const group = groups.findIndex(({ members, isOpen }) => !isOpen && members.includes(id));
    return group < 0 ? { x: 60 * index + 60, y: 25 } : { x: 0 - 100 * group, y: 0 };
  };
  const positions = new Map([...graph.vertices.keys()].map((id, index) => [id, spotOf(id, index)]));
  return { ...EMPTY_SCENE, graph, positions, grouping: { by: { kind: "automatic" }, groups } };
}

const automatic = (graph: Graph, before?: Scene) =>
  automaticGroups(graph, [...graph.vertices.keys()], before && earlierIn(before));
const brief = (groups: Group[]) =>
  groups.map(({ label, title = label, members, isOpen }) => [title, members.length, isOpen]);

test("many leaves and many lone vertices fold by themselves, and a few do not", () => {
  const graph = graphOf(
    [...star("a", 12), ...star("b", 11), ["v/a", "v/b"], ["v/a0", "v/a"]],
    many("z", 400),
  );
  expect(brief(automatic(graph))).toEqual([
    ["v at a", 12, false],
    ["v with no edges", 400, false],
  ]);
  expect(automatic(graphOf([], many("z", 40)))).toEqual([]);
});

test("leaves that are the whole picture stay on view until there are too many to read", () => {
  expect(brief(automatic(graphOf(star("a", 300))))).toEqual([["v at a", 300, true]]);
  expect(brief(automatic(graphOf(star("a", 301))))).toEqual([["v at a", 301, false]]);
});

test("growing folds nothing that was on view, and lets out a leaf that gains a neighbour", () => {
  const pairs = [...star("a", 12), ...star("b", 11), ["v/a", "v/b"]];
  const before = sceneOf(graphOf(pairs), automatic(graphOf(pairs)));
  const groups = automatic(graphOf([...pairs, ["v/a0", "v/c"], ...star("b", 70), ...star("c", 60)]), before);
  expect(brief(groups)).toEqual([
    ["v at a", 11, false],
    ["v at b", 70, true],
    ["v at c", 60, false],
  ]);
  const kept = keptPositions(before.positions, earlierIn(before), groups);
  expect(kept.get(groups[0]!.id)).toEqual(before.positions.get("v/a1"));
  expect(["v/a0", "v/b0", groups[2]!.id].map((id) => kept.has(id))).toEqual([false, true, false]);
});

test("a group opens in place with room for its members, and closes back", () => {
  const graph = graphOf([...star("a", 40), ...star("b", 5), ["v/a", "v/b"]]);
  const closed = sceneOf(
    graph,
    groupsByLabel(many("a", 40), () => "A"),
  );
  const { id, members } = closed.grouping.groups[0]!;
  const open = withGroupOpen({ ...closed, pinned: new Set(["v/b4"]) }, id, true);
  const points = [...open.positions.values()];
  const gaps = points.flatMap((a, index) =>
    points.slice(0, index).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(40);
  expect(open.positions.get("v/b4")).toEqual(closed.positions.get("v/b4"));
  for (const [vertex, { x, y }] of withGroupOpen(open, id, false).positions) {
    const before = closed.positions.get(vertex)!;
    expect(Math.hypot(x - before.x, y - before.y)).toBeLessThan(1e-6);
  }
  expect(hiding(closed, new Set(members)).grouping.groups).toEqual([]);
});

test("folding loses no document and counts none twice", () => {
  const end = fc.nat(11).map((key) => `v/${key}`);
  const labels = fc.array(fc.constantFrom("", "x", "y", "z"), { minLength: 12, maxLength: 12 });
  fc.assert(
    fc.property(fc.array(fc.tuple(end, end), { maxLength: 60, size: "max" }), labels, (pairs, names) => {
      const graph = graphOf(pairs);
      const groups = groupsByLabel([...graph.vertices.keys()], (id) => names[Number(id.slice(2))]);
      const plain = pictureOf(graph, { styleOf: () => ({ color: "#000000", icon: "circle" }) });
      const { nodes, edges, bundles } = finish(foldingPicture(plain, groups, true));
      const behind = (id: string) => bundles.get(id) ?? [id];
      expect(nodes.flatMap(({ id }) => behind(id)).sort()).toEqual([...graph.vertices.keys()].sort());
      expect(edges.flatMap(({ id }) => behind(id)).sort()).toEqual([...graph.edges.keys()].sort());
      for (const { id, source, target, weight = 1 } of edges) {
        const between = pairs.filter(
          ([from, to]) => behind(source).includes(from) && behind(target).includes(to),
        );
        if (bundles.has(source) || bundles.has(target)) expect(weight, id).toBe(between.length);
      }
      const positions = foldedPositions(sceneOf(graph, groups).positions, groups);
      expect([...positions.keys()].sort()).toEqual(nodes.map(({ id }) => id).sort());
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a group of mixed colours is grey, and one of a single colour keeps it", () => {
  const nodes = ["#ff0000", "#ff0000", "#0000ff", "#00ff00", "#00ff00"].map((color, at) => ({
    id: `v/${at}`,
    color,
  }));
  const groups = [
    ["v/0", "v/1", "v/2"],
    ["v/3", "v/4"],
  ].map((members, at) => ({ id: `g${at}`, label: "", members, isOpen: false }));
  const folded = finish(foldingPicture({ nodes, edges: [] }, groups));
  expect(folded.nodes.map(({ color }) => color)).toEqual([OTHER_COLOR, "#00ff00"]);
});
