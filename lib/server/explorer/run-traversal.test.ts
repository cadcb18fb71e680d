import fc from "fast-check";
import { MultiDirectedGraph } from "graphology";
import { dijkstra, singleSourceLength } from "graphology-shortest-path";
import { beforeAll, expect, test } from "vitest";
import { avoiding } from "@/lib/domain/explorer/avoid-collection";
import {
  DEFAULT_TRAVERSAL,
  DIRECTIONS,
  type Direction,
  type Traversal,
} from "@/lib/domain/explorer/traversal";
import { traversalQuery } from "@/lib/domain/explorer/traversal-query";
import { conditionSchema } from "@/lib/domain/filter/condition";
import { meets } from "@/lib/domain/filter/meets";
import type { Finding } from "@/lib/domain/graph/scene/graph";
import type { Connection } from "@/lib/server/arango/connection";
import { insert } from "@/testing/library";
import { portabilityProblems } from "@/testing/portable-aql";
import { randomGraphs, type RandomGraph } from "@/testing/random-graphs";
import { storeGraph } from "@/testing/store-graph";
import { testDatabases } from "@/testing/test-databases";
import { edgesBetween } from "./edges-between";
import { expand } from "./expand";
import { findVertices } from "./look-up";
import { listNeighbours } from "./neighbours";
import { runTraversal } from "./run-traversal";

const [single, cluster] = [testDatabases(), testDatabases("cluster")];
let db: Connection;
let dbs: Connection[];
let stored = 0;
beforeAll(async () => {
  dbs = [await single.newDatabase(), await cluster.newDatabase()];
  await dbs[1]!.request("POST", "/_api/collection", { body: { name: "elsewhere" } });
});

/** In turn, vertex 1 is a missing document, in a missing collection, and outside the graph on a cluster. */
const HOMES = [undefined, "nowhere", undefined, "nowhere", "elsewhere"];

const SEEDED = { seed: 4, numRuns: 20, endOnFailure: true };
const idsOf = (rows: [string, ...unknown[]][]) => rows.map(([id]) => id).sort();

/** Stores the graph but for vertex 1, so that its edges dangle. */
async function store({ size, edges }: RandomGraph, attributes: object[] = []) {
  const [graph, vertices, links] = ["g", "v", "e"].map((name) => name + stored) as [string, string, string];
  const home = HOMES[stored++ % HOMES.length];
  db = dbs[home === "elsewhere" ? 1 : 0]!;
  const id = (vertex: number) => `${(vertex === 1 && home) || vertices}/${vertex}`;
  const present = [...Array(size).keys()].filter((vertex) => vertex !== 1);
  await storeGraph(db, graph, [{ collection: links, from: [vertices], to: [vertices] }], {
    [vertices]: present.map((rank) => ({ _key: `${rank}`, rank, ...attributes[rank] })),
    [links]: edges.map(({ from, to, weight }, key) => ({
      _key: `${key}`,
      _from: id(from),
      _to: id(to),
      weight,
    })),
  });
  const scope = { graph, vertexCollections: [vertices], edgeCollections: [links], whole: stored % 2 === 0 };

  /** What a walk in this direction can follow, as directed edges that name the stored one. */
  function oracle(direction: Direction, follows = (_from: number, _to: number, _weight: number) => true) {
    const model = new MultiDirectedGraph<object, { id: string; weight: number }>();
    for (const vertex of present) model.addNode(id(vertex));
    edges.forEach(({ from, to, weight }, key) => {
      const ways = [direction !== "inbound" && [from, to], direction !== "outbound" && [to, from]];
      for (const [a, b] of ways.filter(Boolean) as [number, number][]) {
        if (a !== 1 && b !== 1 && follows(a, b, weight))
          model.addEdge(id(a), id(b), { id: `${links}/${key}`, weight });
      }
    });
    return model;
  }
  async function run(changes: Partial<Traversal>) {
    const traversal = { ...DEFAULT_TRAVERSAL, ...changes };
    const shown = traversalQuery(scope, traversal, "documents");
    expect(portabilityProblems(shown.query, shown.bindVars)).toEqual([]);
    if (!home) await db.query(shown);
    return runTraversal(db, scope, traversal);
  }
  return { id, scope, oracle, run, last: id(present.at(-1)!) };
}

test("every vertex within the depth and every edge followed, as graphology has them", async () => {
  const options = fc.record({
    depth: fc.nat(4),
    direction: fc.constantFrom(...DIRECTIONS),
    two: fc.boolean(),
    light: fc.boolean(),
    skip: fc.boolean(),
    stop: fc.boolean(),
  });
  const property = fc.asyncProperty(
    randomGraphs(14),
    options,
    async (graph, { depth, direction, two, light, skip, stop }) => {
      const { id, oracle, run, last } = await store(graph);
      const starts = [...new Set([id(0), ...(two ? [last] : [])])];
      const isStart = (vertex: number) => starts.includes(id(vertex));
      const model = oracle(
        direction,
        (from, to, weight) =>
          (!light || weight < 7) &&
          (!skip || to !== 3 || isStart(to)) &&
          (!stop || from !== 2 || isStart(from)),
      );
      const within = (most: number) =>
        [
          ...new Set(
            starts.flatMap((start) =>
              Object.entries(singleSourceLength(model, start)).flatMap(([vertex, hops]) =>
                hops <= most ? vertex : [],
              ),
            ),
          ),
        ].sort();
      const followed = within(depth - 1).flatMap((vertex) => model.mapOutEdges(vertex, (_, { id }) => id));
      const traversal: Partial<Traversal> = {
        starts,
        depth,
        direction,
        edgeFilters: light ? [{ path: ["weight"], is: "<", value: 7 }] : [],
        vertexFilters: skip ? [{ path: ["rank"], is: "!=", value: 3 }] : [],
        prune: stop ? [{ path: ["rank"], is: "==", value: 2 }] : [],
      };
      const found = await run(traversal);
      expect(idsOf(found.vertices)).toEqual(within(depth));
      expect(idsOf(found.edges)).toEqual([...new Set(followed)].sort());
      expect(found.cut).toBeUndefined();
      expect(idsOf((await run({ ...traversal, order: "dfs" })).vertices)).toEqual(within(depth));

      const limited = await run({ ...traversal, limit: 3 });
      expect([limited.vertices.length, limited.cut]).toEqual(
        within(depth).length > 3 ? [3, "vertices"] : [within(depth).length, undefined],
      );
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 40 });
});

test("routes and common neighbours, with and without filters, as graphology has them", async () => {
  const restrictions = fc.record({
    avoided: fc.array(fc.nat(6), { maxLength: 2 }),
    pruned: fc.option(fc.nat(6), { freq: 2 }),
    heaviest: fc.option(fc.integer({ min: 5, max: 8 }), { freq: 2 }),
  });
  const property = fc.asyncProperty(
    randomGraphs(7, 4),
    fc.constantFrom(...DIRECTIONS),
    fc.oneof(restrictions, fc.constant({ avoided: [] as number[], pruned: null, heaviest: null })),
    async (graph, direction, { avoided, pruned, heaviest }) => {
      fc.pre(graph.size > 2);
      // The best path leads through the missing vertex, so the server's first answer is never enough.
      const shortcut = [
        [0, 1],
        [1, graph.size - 1],
      ].flatMap(([a, b]) => [
        { from: a!, to: b!, weight: 0 },
        { from: b!, to: a!, weight: 0 },
      ]);
      const { id, oracle, run, last } = await store({ ...graph, edges: [...graph.edges, ...shortcut] });
      const isEnd = (vertex: number) => vertex === 0 || id(vertex) === last;
      const allows = (vertex: number) => isEnd(vertex) || !(avoided.includes(vertex) || vertex === pruned);
      const model = oracle(
        direction,
        (from, to, weight) => allows(from) && allows(to) && weight <= (heaviest ?? 9),
      );
      const filters: Partial<Traversal> = {
        vertexFilters: avoided.map((value) => ({ path: ["rank"], is: "!=", value })),
        edgeFilters: heaviest === null ? [] : [{ path: ["weight"], is: "<=", value: heaviest }],
        prune: pruned === null ? [] : [{ path: ["rank"], is: "==", value: pruned }],
      };
      const ends = { starts: [id(0)], target: last, direction, paths: 1000, ...filters };
      const weights = (from: string, seen: string[]): { hops: number; weight: number; route: string }[] =>
        from === last
          ? [{ hops: 0, weight: 0, route: seen.join() }]
          : model
              .mapOutEdges(from, (_, edge, _from, to) =>
                seen.includes(to)
                  ? []
                  : weights(to, [...seen, to]).map(({ hops, weight, route }) => ({
                      route,
                      hops: hops + 1,
                      weight: weight + edge.weight,
                    })),
              )
              .flat();
      const all = weights(id(0), [id(0)]).sort((a, b) => a.weight - b.weight);
      const routes = all.filter(
        ({ route }, index) => all.findIndex((path) => path.route === route) === index,
      );
      const countsOf = ({ paths }: Finding) =>
        paths!.map(({ vertices, count }) => [vertices.join(), count]).sort();
      const countsWhere = (isListed: (hops: number) => boolean) =>
        routes
          .filter((path) => isListed(path.hops))
          .map(({ route }) => [route, all.filter((path) => path.route === route).length])
          .sort();

      const hops = singleSourceLength(model, id(0))[last];
      expect((await run({ ...ends, mode: "shortest" })).paths?.[0]?.edges.length).toBe(hops);
      const lightest = dijkstra.bidirectional(model, id(0), last, "weight") ?? [];
      const steps = lightest
        .slice(1)
        .map((to, index) => Math.min(...model.mapOutEdges(lightest[index], to, (_, { weight }) => weight)));
      expect((await run({ ...ends, mode: "shortest", weight: "weight" })).paths?.[0]?.weight ?? 0).toBe(
        steps.reduce((sum, weight) => sum + weight, 0),
      );
      expect(
        (await run({ ...ends, mode: "k-shortest", weight: "weight", paths: 3 })).paths?.map(
          ({ weight }) => weight,
        ),
      ).toEqual(routes.slice(0, 3).map(({ weight }) => weight));
      expect(countsOf(await run({ ...ends, mode: "all-paths", depth: 3 }))).toEqual(
        countsWhere((length) => length <= 3),
      );
      expect(countsOf(await run({ ...ends, mode: "all-shortest" }))).toEqual(
        countsWhere((length) => length === hops),
      );
      const shared = model
        .outNeighbors(id(0))
        .filter((vertex) => model.hasEdge(last, vertex) && vertex !== last && vertex !== id(0));
      // A pruned vertex is still a neighbour.
      const { matches } = await run({ ...ends, mode: "common" });
      expect(matches?.filter((vertex) => vertex !== id(pruned ?? -1)).sort()).toEqual(shared.sort());
    },
  );
  await fc.assert(property, SEEDED);
});

test("expanding brings the neighbours, and every edge between them and what is drawn", async () => {
  const property = fc.asyncProperty(randomGraphs(12), async (graph) => {
    const { id, scope, oracle, last } = await store(graph);
    const model = oracle("any");
    const drawn = [...new Set([id(0), last])];
    const fresh = model.neighbors(id(0)).filter((vertex) => !drawn.includes(vertex));
    const joining = [id(0), ...fresh].flatMap((vertex) =>
      model
        .mapOutEdges(vertex, (_, edge, _from, to) => ([...drawn, ...fresh].includes(to) ? edge.id : []))
        .flat(),
    );
    const found = await expand(db, { scope, ids: [id(0)], drawn, direction: "any", limit: 100 });
    expect([idsOf(found.vertices), idsOf(found.edges)]).toEqual([fresh.sort(), [...new Set(joining)].sort()]);
  });
  await fc.assert(property, SEEDED);
});

test("walking by steps gives the paths and lists that the queries give", async () => {
  const options = fc.record({
    direction: fc.constantFrom(...DIRECTIONS),
    order: fc.constantFrom("bfs", "dfs", "weighted" as const),
    unique: fc.constantFrom("path", "none" as const),
    minDepth: fc.nat(3),
  });
  const property = fc.asyncProperty(randomGraphs(7), options, async (graph, options) => {
    const { id, scope, last } = await store({
      ...graph,
      edges: graph.edges.filter(({ from, to }) => from !== 1 && to !== 1),
    });
    const traversal = {
      ...DEFAULT_TRAVERSAL,
      ...options,
      starts: [id(0)],
      depth: 3,
      weight: "weight",
    } as Traversal;
    const read = async () => {
      const { vertices, edges, matches } = await runTraversal(db, scope, traversal);
      const lists = await listNeighbours(db, scope, [id(0), last]);
      return [idsOf(vertices), idsOf(edges), matches?.sort(), lists.map((list) => list.sort())];
    };
    const byQuery = await read();
    const stray = `nowhere/1`;
    await insert(db, scope.edgeCollections[0]!, [
      { _from: id(0), _to: stray },
      { _from: stray, _to: id(0) },
    ]);
    expect(await read()).toEqual(byQuery);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 15 });
});

test("however few edges may be read at once, all are found, or the hubs are named", async () => {
  const property = fc.asyncProperty(
    randomGraphs(7, 4),
    fc.integer({ min: 1, max: 4 }),
    async (graph, most) => {
      const { id, scope, last } = await store(graph);
      const [ids, drawn] = [
        [id(0), last],
        [id(2), id(3)],
      ];
      const between = (rounds: number[]) =>
        edgesBetween({ db, scope }, ids, drawn, { limits: { together: () => most, rounds } });
      const expected = graph.edges.flatMap(({ from, to }, key) => {
        const ends = [id(from), id(to)];
        const joins =
          ends.some((end) => ids.includes(end)) && ends.every((end) => [...ids, ...drawn].includes(end));
        return joins ? [{ id: `${scope.edgeCollections[0]}/${key}`, ends }] : [];
      });
      expect(idsOf((await between([most, most, 100])).edges)).toEqual(expected.map(({ id }) => id).sort());
      const { edges, hubs } = await between([most, most]);
      for (const { ends } of expected.filter(({ id }) => !idsOf(edges).includes(id)))
        expect(ends.some((end) => hubs?.includes(end))).toBe(true);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 15 });
});

test("a condition means the same in the database and on the canvas", async () => {
  const values = [5, 0, 12, "12", "Apple", "pear", true, null, 2n ** 60n, undefined];
  const documents = values.map((value) => ({ deep: value === undefined ? {} : { value } }));
  const { id, scope } = await store({ size: values.length, edges: [] }, documents);
  for (const operator of ["=", "≠", "<", "≤", ">", "≥", "contains", "is set", "is not set"]) {
    for (const value of ["12", "apple", '"12"', "true", "null", String(2n ** 60n), '" RETURN 1 //']) {
      const condition = conditionSchema.parse({ attribute: "deep.value", operator, value });
      const found = await findVertices(db, {
        scope,
        conditions: [condition],
        isolated: false,
        drawn: [],
        limit: 100,
      });
      const expected = documents.flatMap((document, rank) =>
        rank !== 1 && meets(document as never, condition) ? id(rank) : [],
      );
      expect(idsOf(found.vertices), `${operator} ${value}`).toEqual(expected.sort());
    }
  }
});

test("a path goes around an avoided collection", async () => {
  const vertexCollections = ["staff", "firms"];
  const ways = [
    ["staff/a", "firms/x"],
    ["firms/x", "staff/d"],
    ["staff/a", "staff/b"],
    ["staff/b", "staff/c"],
    ["staff/c", "staff/d"],
  ];
  await storeGraph(
    dbs[0]!,
    "work",
    [{ collection: "ties", from: vertexCollections, to: vertexCollections }],
    {
      staff: [..."abcd"].map((_key) => ({ _key })),
      firms: [{ _key: "x" }],
      ties: ways.map(([_from, _to]) => ({ _from: _from!, _to: _to! })),
    },
  );
  const { paths } = await runTraversal(
    dbs[0]!,
    { graph: "work", vertexCollections, edgeCollections: ["ties"], whole: true },
    {
      ...DEFAULT_TRAVERSAL,
      mode: "shortest",
      starts: ["staff/a"],
      target: "staff/d",
      vertexFilters: [avoiding("firms")],
    },
  );
  expect(paths?.map(({ vertices }) => vertices)).toEqual([["staff/a", "staff/b", "staff/c", "staff/d"]]);
});
