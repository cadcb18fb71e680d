import { expect, test } from "vitest";
import { EMPTY_GRAPH, withRows, type GraphRows } from "@/lib/domain/graph/scene/graph";
import { documentsIn } from "@/lib/domain/wire/topics";
import { updatedGraph, updateFrom } from "./canvas-news";
import { chooseProbes, MAX_REQUESTS, probesFor, probesOf, type Probe } from "./probes";
import { absorb, Pace } from "./staleness";

test("topics imply the revisions of the collections that they name", () => {
  expect(probesFor(["structure", "rows", "comments", ...documentsIn("b ü")])).toEqual([
    "revision/edgewise_comments",
    "revision/b ü",
  ]);
});

test("too many probes take turns, and a short list is never kept waiting", () => {
  const many = probesOf(
    "indexes",
    Array.from({ length: 46 }, (_, number) => `c${number}`),
  );
  const askedIn = new Map<Probe, number>();
  for (const round of [1, 2]) {
    const chosen = chooseProbes([many, ["revision/books", "catalogue"]], askedIn);
    expect(chosen).toHaveLength(MAX_REQUESTS + 1);
    expect(chosen).toContain("revision/books");
    for (const probe of chosen) askedIn.set(probe, round);
  }
  expect(many.filter((probe) => !askedIn.has(probe))).toEqual([]);
});

test("one's own save is passed over only if nobody wrote before it", () => {
  const known = { "revision/a": "1", "revision/b": "1" };
  absorb(known, [
    ["revision/a", "1", "2"],
    ["revision/b", "2", "3"],
  ]);
  expect(known).toEqual({ "revision/a": "2", "revision/b": "1" });
});

test("under a busy writer, a read reloads as often as its cost allows", () => {
  function reloadsInTenMinutes(cost: number, slow = false) {
    const pace = new Pace();
    let reloads = 0;
    for (let now = 0; now < 600_000; now += 2000) {
      if (!pace.allows(now, slow)) continue;
      pace.spend(now, now + cost);
      reloads++;
    }
    return reloads;
  }
  expect(reloadsInTenMinutes(50)).toBe(300);
  expect(reloadsInTenMinutes(50, true)).toBeLessThanOrEqual(20);
  expect(reloadsInTenMinutes(1000)).toBeLessThanOrEqual(33);
  expect(reloadsInTenMinutes(5000)).toBe(6);
});

test("a graph follows the news of its checked collections, and stays the same one if nothing differs", () => {
  const rows: GraphRows = {
    vertices: [
      ["v/a", "A"],
      ["v/b", null],
      ["w/c", "C"],
    ],
    edges: [
      ["e/1", "v/a", "v/b"],
      ["e/2", "v/a", "w/c"],
    ],
  };
  const graph = withRows(EMPTY_GRAPH, rows);
  const following = (news: GraphRows, ...checked: string[]) =>
    updatedGraph(graph, updateFrom(graph, { checked, rows: news }));
  expect(following(rows, "v", "e")).toBe(graph);
  const { vertices, edges } = following(
    {
      vertices: [
        ["v/a", "New"],
        ["v/hidden", null],
      ],
      edges: [],
    },
    "v",
  );
  expect([[...vertices.values()].map(({ caption }) => caption), [...edges.keys()]]).toEqual([
    ["New", "C"],
    ["e/2"],
  ]);
});
