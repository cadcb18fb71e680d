import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_GRAPH, withRows } from "@/lib/domain/graph/scene/graph";
import { EMPTY_SCENE } from "@/lib/domain/graph/scene/scene";
import { describeGone } from "./describe-gone";
import { fragmentOf, viewInFragment } from "./picture-link";
import { SAVED_VIEW, viewOf, type SavedView } from "./saved-view";

const style = { collections: [], rules: [] };
const VIEW: SavedView = {
  graph: "g",
  search: "",
  vertices: [["v/a", "Secret", 1, 2]],
  edges: [],
  pinned: [],
  style,
};
const throughLink = async (view: SavedView) => viewInFragment((await fragmentOf(view)).fragment);

test("a link gives back every id with its position and group", async () => {
  const key = fc.oneof(
    fc.nat(50).map(String),
    fc.stringMatching(/^[0-9]{1,20}$/),
    fc.stringMatching(/^[\w:.@-]{1,6}$/),
  );
  const id = fc.tuple(fc.constantFrom("v", "Städte"), key).map((parts) => parts.join("/"));
  const vertices = fc.uniqueArray(fc.tuple(id, fc.integer(), fc.integer(), fc.nat(2)), {
    selector: ([one]) => one,
  });
  await fc.assert(
    fc.asyncProperty(vertices, fc.uniqueArray(id), async (rows, edges) => {
      const groups = [1, 2]
        .map((number) => ({
          members: rows
            .filter((row) => row[3] === number)
            .map(([one]) => one)
            .sort(),
          isOpen: number === 2,
        }))
        .filter(({ members }) => members.length > 0);
      const back = await throughLink({
        ...VIEW,
        vertices: rows.map(([one, x, y]) => [one, "Secret", x, y]),
        edges,
        groups,
      });
      expect(back.vertices.sort()).toEqual(rows.map(([one, x, y]) => [one, one, x, y]).sort());
      expect(back.edges.sort()).toEqual(edges.toSorted());
      expect(back.groups?.map((group) => ({ ...group, members: group.members.sort() }))).toEqual(groups);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("a link holds no caption, group label, coordinate or weight", async () => {
  const scene = {
    ...EMPTY_SCENE,
    graph: withRows(EMPTY_GRAPH, { vertices: [["v/a", "Secret"]], edges: [] }),
    positions: new Map([["v/a", { x: 4711, y: 4711 }]]),
    grouping: {
      by: { kind: "collection" as const },
      groups: [{ id: "//Secret", label: "Secret", members: ["v/a"], isOpen: false }],
    },
    map: { sources: [], meridian: 11, backdrop: { land: [], borders: [] } },
    found: { paths: [{ vertices: ["v/a"], edges: [], weight: 4711 }] },
  };
  const text = JSON.stringify(await throughLink(viewOf(scene, { graph: "g", style })));
  expect(text).toContain("v/a");
  expect(text).not.toMatch(/Secret|4711/);
});

test("past its length a link gives up its edges' ids, and then refuses", async () => {
  const view = { ...VIEW, edges: fc.sample(fc.uuid(), { seed: 1, numRuns: 100 }).map((key) => `e/${key}`) };
  const { fragment, allEdges } = await fragmentOf(view, 1000);
  expect([allEdges, (await viewInFragment(fragment)).allEdges]).toEqual([true, true]);
  await expect(fragmentOf(view, 50)).rejects.toThrow("does not fit in a link of 50 characters");
});

test("a link that is cut, altered or newer says so", async () => {
  const { fragment } = await fragmentOf(VIEW);
  for (const bad of [
    fragment.slice(0, -12),
    `${fragment.slice(0, 30)}AAAA${fragment.slice(34)}`,
    "#picture=",
    "#picture=1.%",
  ])
    await expect(viewInFragment(bad)).rejects.toThrow("damaged or cut short");
  await expect(viewInFragment(fragment.replace("=1.", "=2."))).rejects.toThrow("newer Edgewise");
});

test("a released view is read as it is", () => {
  expect(SAVED_VIEW.schema.parse(VIEW)).toEqual(VIEW);
});

test("what is left out is counted, and named only where the user may read it", () => {
  const view = {
    vertices: [...VIEW.vertices, ["open/b", "Gone", 0, 0]] as SavedView["vertices"],
    edges: ["e/1"],
  };
  expect(describeGone(view, EMPTY_GRAPH, { since: "then", readable: ["open", "e"] })).toBe(
    "Left out: 2 vertices and 1 edge. Closed to you, or dropped: v. Gone since then: Gone.",
  );
});
