import type { BrowserContext } from "@playwright/test";
import { expect, test } from "@/e2e/support/test";
import { graphAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { readFlights, storeFlights } from "@/testing/flights";
import type { Baselines } from "./canvas/baselines";
import { partOf, type SIZES } from "./canvas/graphs";
import { layoutQuality } from "./canvas/layout-quality";
import { CAP_MS, openExplorer, tryBaseline, tryEdgewise, type Trial } from "./canvas/trials";
import { median, report } from "./measure";

const flights = readFlights();
test.skip(!flights, "The flights data is absent.");

const NAMES = { fcose: "Cytoscape with fcose", vis: "vis-network", allAtOnce: "all added at once" };

interface Contest {
  part: NonNullable<typeof flights>;
  ours: (handle?: boolean) => Promise<Trial>;
  /** The median milliseconds from asking for the page to the finished picture. */
  opened: () => Promise<number>;
  theirs: (name: keyof Baselines, handle?: boolean) => Promise<Trial>;
}

async function prepare(db: Connection, context: BrowserContext, size: keyof typeof SIZES): Promise<Contest> {
  const part = partOf(flights!, size);
  await storeFlights(db, part);
  console.log(`${size}: ${part.vertices.length} vertices, ${part.edges.length} edges`);
  const graph = {
    nodes: part.vertices.map(({ _key, Name }) => ({ id: `airports/${_key}`, label: Name })),
    edges: part.edges.map(({ _from, _to }, index) => ({ id: `e${index}`, source: _from, target: _to })),
  };
  const address = graphAddress(db.database, "flights", "explore", { limit: 5000 });
  const opened: Contest["opened"] = async () => {
    const times: number[] = [];
    while (times.length < 3) {
      const page = await context.newPage();
      times.push(await openExplorer(page, address));
      await page.close();
    }
    return median(times);
  };
  const ours: Contest["ours"] = async (handle = false) => {
    const trial = await tryEdgewise(context, address, handle);
    expect(Object.keys(trial.discs)).toHaveLength(part.vertices.length);
    return trial;
  };
  // The first opening also loads the server's code.
  await ours();
  return { part, ours, opened, theirs: (name, handle) => tryBaseline(context, name, graph, handle) };
}

async function inTurns<A, B>(
  rounds: number,
  first: () => Promise<A>,
  second: () => Promise<B>,
): Promise<[A[], B[]]> {
  const results: [A[], B[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    results[0].push(await first());
    results[1].push(await second());
  }
  return results;
}

function reportSettled(
  size: string,
  ours: Trial[],
  name: keyof Baselines,
  theirs: Trial[],
  atMost?: number,
): void {
  const [own = NaN, baseline = NaN] = [ours, theirs].map((trials) =>
    median(trials.map(({ settled }) => settled)),
  );
  const against = NAMES[name] + (baseline === CAP_MS ? ", stopped" : "");
  report({ what: `${size} settled`, unit: "ms", ours: own, against, baseline, atMost });
}

function reportOpened(size: string, ours: number, name: keyof Baselines, theirs: Trial[]): void {
  report({
    what: `${size} settled, with page and query`,
    unit: "ms",
    ours,
    against: NAMES[name],
    baseline: median(theirs.map(({ settled }) => settled)),
  });
}

test("S beside fcose", async ({ db, context }) => {
  const { part, ours, opened, theirs } = await prepare(db, context, "S");
  const [own, fcose] = await inTurns(9, ours, () => theirs("fcose"));
  reportSettled("S", own, "fcose", fcose, 1 / 2);
  const [length = NaN, baseline = NaN] = [own, fcose].map((trials) =>
    median(trials.map(({ discs }) => layoutQuality(discs, part.edges).edgeLength)),
  );
  report({
    what: "S edge length ÷ distance",
    unit: "",
    ours: length,
    against: NAMES.fcose,
    baseline,
    atMost: 1.2,
  });
  for (const { discs } of own)
    expect(layoutQuality(discs, part.edges).overlaps, "overlapping vertices").toBe(0);
  reportOpened("S", await opened(), "fcose", fcose);
  for (const name of ["vis", "allAtOnce"] as const) reportSettled("S", own, name, [await theirs(name)]);
});

for (const size of ["M", "L"] as const) {
  test(`${size} beside adding all at once`, async ({ db, context }) => {
    const { ours, opened, theirs } = await prepare(db, context, size);
    const [own, all] = await inTurns(
      3,
      () => ours(true),
      () => theirs("allAtOnce", true),
    );
    reportSettled(size, own, "allAtOnce", all, 1);
    const [longest = NaN, baseline = NaN] = [own, all].map((trials) =>
      median(trials.map(({ longestTask }) => longestTask)),
    );
    report({
      what: `${size} longest task`,
      unit: "ms",
      ours: longest,
      against: NAMES.allAtOnce,
      baseline,
      atMost: 1 / 8,
    });
    reportOpened(size, await opened(), "allAtOnce", all);
  });

  for (const name of ["fcose", "vis"] as const) {
    test(`${size} beside ${NAMES[name]}`, async ({ db, context }) => {
      const { ours, theirs } = await prepare(db, context, size);
      const own = [await ours(), await ours()];
      const baseline = await theirs(name);
      own.push(await ours(), await ours(), await ours());
      reportSettled(size, own, name, [baseline], 1 / 20);
    });
  }
}
