import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { aqlOfTestEngine } from "@/testing/aql-client";

const { root, run, rows, errorOf, warningsOf } = aqlOfTestEngine();

describe("on random graphs, against trying every walk", () => {
  const VERTICES = [0, 1, 2, 3, 4, 5];
  const vertex = fc.constantFrom(...VERTICES);
  const edges = fc.array(fc.record({ from: vertex, to: vertex, w: fc.nat(4) }), {
    minLength: 5,
    maxLength: 12,
  });
  const direction = fc.constantFrom("OUTBOUND", "INBOUND", "ANY");
  type Edge = { from: number; to: number; w: number };
  type Walk = { vertices: number[]; edges: number[]; weight: number };

  beforeAll(async () => {
    await root.collection(
      "v",
      {},
      VERTICES.map((n) => ({ _key: `${n}`, n })),
    );
    await root.collection("e", { type: 3 });
  });

  async function store(graph: Edge[]) {
    const documents = graph.map(({ from, to, w }, n) => ({ _from: `v/${from}`, _to: `v/${to}`, w, n }));
    await root.ok("POST", "/_api/import?type=list&overwrite=true&collection=e", documents);
  }

  function walks(
    graph: Edge[],
    way: string,
    goesOn: (walk: Walk) => boolean,
    walk: Walk = { vertices: [0], edges: [], weight: 0 },
  ): Walk[] {
    const steps = graph.flatMap(({ from, to, w }, n) => [
      ...(way !== "INBOUND" && from === walk.vertices.at(-1) ? [{ n, w, far: to }] : []),
      ...(way !== "OUTBOUND" && to === walk.vertices.at(-1) ? [{ n, w, far: from }] : []),
    ]);
    const longer = steps.map(({ n, w, far }) => ({
      vertices: [...walk.vertices, far],
      edges: [...walk.edges, n],
      weight: walk.weight + w,
    }));
    return [walk, ...(goesOn(walk) ? longer.flatMap((next) => walks(graph, way, goesOn, next)) : [])];
  }

  const isUnique = (items: number[]) => new Set(items).size === items.length;
  const simpleWalks = (graph: Edge[], way: string) =>
    walks(graph, way, (walk) => isUnique(walk.vertices)).filter((walk) => isUnique(walk.vertices));
  const asSet = (found: Walk[]) => found.map((walk) => `${walk.vertices} by ${walk.edges}`).sort();
  const isAscending = (numbers: number[]) =>
    numbers.every((number, at) => at === 0 || numbers[at - 1]! <= number);
  const WALK = "RETURN { vertices: p.vertices[*].n, edges: p.edges[*].n, weight: SUM(p.edges[*].w) }";

  test("traversals", async () => {
    const options = fc.record({
      order: fc.constantFrom("dfs", "bfs", "weighted"),
      uniqueVertices: fc.constantFrom("none", "path"),
      uniqueEdges: fc.constantFrom("none", "path"),
    });
    const filters: [string, (walk: Walk) => boolean][] = [
      ["true", () => true],
      ["p.edges[*].n ALL != 2", (walk) => !walk.edges.includes(2)],
      ["p.vertices[*].n NONE IN [1]", (walk) => !walk.vertices.includes(1)],
      ["p.vertices[1].n > 2", (walk) => walk.vertices[1]! > 2],
      ["p.edges[1].n != 3", (walk) => walk.edges[1] !== 3],
      ["p.edges[? NONE FILTER CURRENT.n == v.n]", (walk) => !walk.edges.includes(walk.vertices.at(-1)!)],
    ];
    await fc.assert(
      fc.asyncProperty(
        edges,
        direction,
        options,
        fc.nat(2),
        vertex,
        fc.constantFrom(...filters),
        async (graph, way, given, min, pruned, [filter, keeps]) => {
          await store(graph);
          const loop = `FOR v, edge, p IN ${min}..3 ${way} "v/0" e PRUNE v.n == ${pruned + 1} OPTIONS ${JSON.stringify({ ...given, weightAttribute: "w" })} FILTER ${filter}`;
          const found = await rows(`${loop} ${WALK}`);
          const expected = walks(
            graph,
            way,
            (walk) => walk.edges.length < 3 && walk.vertices.at(-1) !== pruned + 1,
          )
            .filter((walk) => walk.edges.length >= min && keeps(walk))
            .filter(
              (walk) =>
                (given.uniqueVertices === "none" || isUnique(walk.vertices)) &&
                (given.uniqueEdges === "none" || isUnique(walk.edges)),
            );
          expect(asSet(found)).toEqual(asSet(expected));
          const ends = await rows(`${loop} RETURN v._key`);
          expect(ends.sort()).toEqual(expected.map((walk) => `${walk.vertices.at(-1)}`).sort());
          if (given.order !== "dfs")
            expect(found.map((walk) => (given.order === "bfs" ? walk.edges.length : walk.weight))).toSatisfy(
              isAscending,
            );
        },
      ),
      { seed: 4, numRuns: 80 },
    );
  });

  test("path searches, and traversals that visit each vertex once", async () => {
    await fc.assert(
      fc.asyncProperty(edges, direction, vertex, fc.boolean(), async (graph, way, target, isWeighted) => {
        await store(graph);
        const simple = simpleWalks(graph, way);
        const paths = simple.filter((walk) => walk.vertices.at(-1) === target);
        const cost = (walk: Walk) => (isWeighted ? walk.weight : walk.edges.length);
        const ends = `"v/0" TO "v/${target}" e`;
        const weights = isWeighted ? 'OPTIONS { weightAttribute: "w" }' : "";

        const byCost = await rows(`FOR p IN ${way} K_SHORTEST_PATHS ${ends} ${weights} ${WALK}`);
        expect(asSet(byCost)).toEqual(asSet(paths));
        expect(byCost.map(cost)).toSatisfy(isAscending);

        const steps = await rows(
          `FOR v, edge IN ${way} SHORTEST_PATH ${ends} ${weights} RETURN [v.n, edge.n]`,
        );
        const shortest = `${steps.map(([n]) => n)} by ${steps.slice(1).map(([, n]) => n)}`;
        if (paths.length === 0) expect(steps).toEqual([]);
        else expect(asSet(paths.filter((walk) => cost(walk) === cost(byCost[0])))).toContain(shortest);

        const fewest = Math.min(...paths.map((walk) => walk.edges.length));
        expect(asSet(await rows(`FOR p IN ${way} ALL_SHORTEST_PATHS ${ends} ${WALK}`))).toEqual(
          asSet(paths.filter((walk) => walk.edges.length === fewest)),
        );
        expect(
          asSet(
            await rows(`FOR p IN 2..1000000 ${way} K_PATHS ${ends} FILTER p.edges[*].n ALL != 1 ${WALK}`),
          ),
        ).toEqual(asSet(paths.filter((walk) => walk.edges.length >= 2 && !walk.edges.includes(1))));

        const once = `{ order: "${isWeighted ? "weighted" : "bfs"}", uniqueVertices: "global", weightAttribute: "w" }`;
        const visits = await rows(
          `FOR v, edge, p IN 0..9 ${way} "v/0" e OPTIONS ${once} SORT v.n RETURN [v.n, LAST(p.weights)]`,
        );
        const distances = VERTICES.map((n) => [
          n,
          Math.min(...simple.filter((walk) => walk.vertices.at(-1) === n).map(cost)),
        ]);
        expect(visits).toEqual(distances.filter(([, distance]) => distance !== Infinity));
      }),
      { seed: 5, numRuns: 60 },
    );
  });
});

describe("on a small graph", () => {
  beforeAll(async () => {
    await root.collection("people", {}, [{ _key: "a" }, { _key: "b" }]);
    await root.collection("towns", {}, [{ _key: "t" }]);
    await root.collection("knows", { type: 3 }, [
      { _key: "ab", _from: "people/a", _to: "people/b", w: -1 },
      { _key: "gone", _from: "people/b", _to: "people/gone" },
    ]);
    await root.collection("houses", { type: 3 }, [{ _key: "ta", _from: "towns/t", _to: "people/a" }]);
    await root.collection("strays", { type: 3 }, [
      { _key: "out", _from: "people/a", _to: "dropped/x" },
      { _key: "back", _from: "dropped/x", _to: "people/b" },
    ]);
    const edgeDefinitions = [
      { collection: "knows", from: ["people"], to: ["people"] },
      { collection: "houses", from: ["towns"], to: ["people"] },
    ];
    await root.ok("POST", "/_api/gharial", { name: "g", edgeDefinitions });
  });

  test.each<[string, unknown[]]>([
    ['OUTBOUND "people/a" knows, INBOUND houses', ["people/b", "towns/t"]],
    ['OUTBOUND { _id: "people/a" } knows, knows', ["people/b"]],
    ['ANY "people/a" GRAPH "g" OPTIONS { edgeCollections: "houses" }', ["towns/t"]],
    ['0..1 ANY "people/a" GRAPH "g" OPTIONS { vertexCollections: ["towns"] }', ["people/a", "towns/t"]],
    ['ANY "people/nobody" GRAPH "g"', []],
    ['0..1 ANY "people/gone" GRAPH "g"', [null, "people/b"]],
    ['ANY "nowhere/a" GRAPH "g"', []],
    ['0..5 OUTBOUND "people/a" knows PRUNE true', ["people/a"]],
  ])("FOR v IN %s", async (loop, expected) => {
    expect(await rows(`FOR v IN ${loop} RETURN v._id`)).toEqual(expected);
  });

  test.each(["v", "v._id"])("a dangling edge gives null for %s, and a warning", async (returned) => {
    const { result, extra } = await run(`FOR v, e IN OUTBOUND "people/b" knows RETURN [${returned}, e._id]`);
    expect([result, extra.warnings]).toEqual([
      [[null, "knows/gone"]],
      [{ code: 1202, message: "vertex 'people/gone' not found" }],
    ]);
  });

  test("a missing vertex warns each time that it is met, or fails the query if warnings are to", async () => {
    const query = 'FOR n IN 1..2 FOR v IN OUTBOUND "people/b" knows RETURN v';
    expect(await warningsOf(query)).toEqual([1202, 1202]);
    const strict = { query, options: { failOnWarning: true } };
    expect(await root.outcome("POST", "/_api/cursor", strict)).toBe("404 1202");
  });

  const ENDS = '"people/a" TO "people/b" strays';
  test.each([
    'FOR v IN OUTBOUND "people/a" strays RETURN v._id',
    'FOR v IN 0..1 OUTBOUND "dropped/x" strays RETURN v',
    'FOR v, e, p IN 2 OUTBOUND "people/a" strays RETURN p.vertices',
    'FOR v, e IN OUTBOUND "people/a" strays PRUNE v.last RETURN e',
    `FOR v, e IN OUTBOUND SHORTEST_PATH ${ENDS} RETURN e`,
    `FOR p IN OUTBOUND K_SHORTEST_PATHS ${ENDS} RETURN p`,
    `FOR p IN OUTBOUND ALL_SHORTEST_PATHS ${ENDS} RETURN p`,
    `FOR p IN 1..2 OUTBOUND K_PATHS ${ENDS} RETURN p`,
  ])("reading a vertex of a missing collection fails %s", async (query) => {
    expect(await root.outcome("POST", "/_api/cursor", { query })).toBe("404 1203");
  });

  test.each<[string, unknown[]]>([
    ['FOR v, e IN 1..2 OUTBOUND "people/a" strays RETURN e._key', ["out", "back"]],
    ['FOR v IN 2 OUTBOUND "people/a" strays RETURN v._key', ["b"]],
    ['FOR v IN OUTBOUND "people/a" strays OPTIONS { vertexCollections: "people" } RETURN v', []],
  ])("a missing collection does no harm where no vertex of it is read: %s", async (query, expected) => {
    expect(await rows(query)).toEqual(expected);
  });

  test("a start that is no id gives a warning and no rows", async () => {
    expect(await warningsOf('FOR s IN [1, "a", {}] FOR v IN 0..1 ANY s knows RETURN FAIL()')).toEqual([
      10, 10, 10,
    ]);
  });

  test.each<[string, number]>([
    ['FOR v IN ANY "people/a" GRAPH "none"', 1924],
    ['FOR v IN ANY "people/a" people', 1218],
    ['FOR v IN ANY "people/a" knows, INBOUND knows', 1218],
    ["FOR v IN ANY 5 knows", 1501],
    ['FOR v IN 2..1 ANY "people/a" knows', 1501],
    ['FOR n IN 1..2 FOR v IN 1..n ANY "people/a" knows', 1501],
    ['FOR v IN ANY "people/a" knows PRUNE (RETURN 1)', 1501],
    ['FOR v IN ANY "people/a" knows PRUNE document(v.friend).n > 1', 1501],
    ['FOR v IN ANY "people/a" knows PRUNE v.owner == CURRENT_USER()', 1501],
    ['FOR v IN ANY "people/a" knows OPTIONS { uniqueVertices: "global" }', 10],
    ['FOR v IN ANY "people/a" knows OPTIONS { uniqueEdges: "global" }', 10],
    ['FOR v IN ANY "people/a" knows OPTIONS { order: "weighted", weightAttribute: "w" }', 1948],
    ['FOR v IN ANY SHORTEST_PATH "people/a" TO "people/b" knows OPTIONS { weightAttribute: "w" }', 1948],
    ['INSERT {} IN towns FOR v IN ANY "people/a" knows', 1579],
  ])("%s fails with %i", async (start, errorNum) => {
    expect(await errorOf(`${start} RETURN v`)).toBe(errorNum);
  });

  test.each(["dfs", "bfs", "weighted"])("an endless %s traversal meets the memory limit", async (order) => {
    const query = 'FOR v IN 1e9 ANY "people/a" knows OPTIONS { order: @order, uniqueEdges: "none" } RETURN v';
    expect(await errorOf(query, { order }, { memoryLimit: 1e6 })).toBe(32);
  });
});
