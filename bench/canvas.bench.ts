import type { Page } from "@playwright/test";
import { Database } from "arangojs";
import { expect, test as base } from "@/e2e/support/test";
import { MAX_VERTICES } from "@/lib/domain/explorer/limits";
import { QueryWriter } from "@/lib/domain/explorer/query-writer";
import { wholeGraphQuery } from "@/lib/domain/explorer/sample-query";
import { computeLayout } from "@/lib/domain/graph/layout/compute-layout";
import { neighboursOf, networkOf } from "@/lib/domain/graph/layout/network";
import { formatNumber } from "@/lib/domain/text/format";
import { databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { readFlights, storeFlights } from "@/testing/flights";
import { forceAtlas, type PeerGraph } from "./canvas/force-atlas";
import { largestGraph, partOf, type Flights } from "./canvas/graphs";
import { layoutQuality } from "./canvas/layout-quality";
import { longestTask, timeOpening, timePeer } from "./canvas/trials";
import { median, report } from "./measure";

const ROUNDS = 7;
const TASK_ROUNDS = 3;
const ATLAS_ITERATIONS = 500;
const SCOPE = {
  graph: "flights",
  vertexCollections: ["airports"],
  edgeCollections: ["flights"],
  whole: true,
};

type InNewBrowser = <Result>(work: (page: Page) => Promise<Result>) => Promise<Result>;

/** A signed-in page with nothing in its cache or storage. */
const test = base.extend<{ inNewBrowser: InNewBrowser }>({
  inNewBrowser: async ({ browser, edgewise, rootCookies }, provide) => {
    const cookies = await rootCookies();
    await provide(async (work) => {
      const context = await browser.newContext({
        baseURL: edgewise.url,
        viewport: { width: 1280, height: 800 },
      });
      await context.addCookies(cookies);
      return work(await context.newPage()).finally(() => context.close());
    });
  },
});

const flights = readFlights();
test.skip(!flights, "The flights data is absent.");

function peerGraphOf({ vertices, edges }: Flights): PeerGraph {
  return {
    nodes: vertices.map(({ _key, Name }) => ({ id: `airports/${_key}`, label: Name })),
    edges: edges.map(({ _from, _to }) => ({ source: _from, target: _to })),
  };
}

async function openWhole(page: Page, database: string, { vertices, edges }: Flights): Promise<number> {
  const settled = await timeOpening(
    page,
    graphAddress(database, "flights", "explore", { limit: MAX_VERTICES }),
    "settled",
  );
  await expect(page.getByRole("status")).toHaveText(
    `${formatNumber(vertices.length)} vertices · ${formatNumber(edges.length)} edges`,
  );
  return settled;
}

for (const size of ["S", "M", "L"] as const) {
  test(`${size} settles`, async ({ db, edgewise, inNewBrowser }) => {
    const part = partOf(flights!, size);
    await storeFlights(db, part);
    const driver = new Database({ url: edgewise.databaseUrl, databaseName: db.database });
    // A token, as the dashboard has: a password would cost the query a slow hash.
    await driver.login(edgewise.root.username, edgewise.root.password);
    const [ours, pages, queries]: [number[], number[], number[]] = [[], [], []];
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await inNewBrowser((page) => openWhole(page, db.database, part)));
      pages.push(await inNewBrowser((page) => timeOpening(page, databaseAddress("_system"), "started")));
      const start = performance.now();
      await (await driver.query(wholeGraphQuery(new QueryWriter(SCOPE), SCOPE, MAX_VERTICES))).all();
      queries.push(performance.now() - start);
    }
    driver.close();
    const [page, query] = [median(pages), median(queries)];
    const settled = { what: `${size} settled`, unit: "ms", ours: median(ours) };
    report({
      ...settled,
      against: `empty page ${Math.round(page)} + query ${Math.round(query)}`,
      baseline: page + query,
      atMost: 2.5,
    });
    const peer = await inNewBrowser((blank) => timePeer(blank, peerGraphOf(part)));
    report({ ...settled, against: "Cytoscape with ForceAtlas2, no page or query", baseline: peer });
  });
}

for (const size of ["L", "XL"] as const) {
  test(`${size} leaves the main thread free`, async ({ db, inNewBrowser }) => {
    const graph = size === "L" ? partOf(flights!, size) : largestGraph();
    await storeFlights(db, graph);
    const tasks: number[] = [];
    while (tasks.length < TASK_ROUNDS)
      tasks.push(
        await inNewBrowser((page) => openWhole(page, db.database, graph).then(() => longestTask(page))),
      );
    report({
      what: `${size} longest task`,
      unit: "ms",
      ours: median(tasks),
      against: "the limit",
      baseline: 100,
      atMost: 1,
    });
  });
}

for (const size of ["M", "L"] as const) {
  test(`${size} is laid out as well as by ForceAtlas2`, () => {
    const graph = peerGraphOf(partOf(flights!, size));
    const ids = graph.nodes.map(({ id }) => id);
    const network = networkOf(
      ids,
      graph.edges.map(({ source, target }) => ({ from: source, to: target })),
    );
    const axis = (value: (id: string) => number): Float64Array => Float64Array.from(ids, value);
    const own = computeLayout({
      kind: "force",
      network,
      fixed: { x: axis(() => NaN), y: axis(() => NaN) },
      roots: [],
    });
    const atlas = forceAtlas(graph, ATLAS_ITERATIONS);
    const ours = layoutQuality(own, neighboursOf(network));
    const theirs = layoutQuality(
      { x: axis((id) => atlas[id]!.x), y: axis((id) => atlas[id]!.y) },
      neighboursOf(network),
    );
    const measures = { edgeLength: "edge length ÷ distance", strayNeighbours: "stray neighbours" };
    for (const [name, words] of Object.entries(measures) as [keyof typeof measures, string][])
      report({
        what: `${size} ${words}`,
        unit: "",
        ours: ours[name],
        against: "ForceAtlas2",
        baseline: theirs[name],
        atMost: 1,
      });
  });
}
