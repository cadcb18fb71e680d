import path from "node:path";
import type { BrowserContext, Page } from "@playwright/test";
import type { Core } from "cytoscape";
import { buildSync } from "esbuild";
import { canvasOf } from "@/e2e/support/canvas";
import type { BaselineInput, Baselines } from "./baselines";
import type { Discs } from "./layout-quality";

export interface Trial {
  /** Milliseconds from having the data to the finished picture. */
  settled: number;
  /** Milliseconds, from opening the page through panning and zooming. A browser reports none under 50. */
  longestTask: number;
  discs: Discs;
}

interface Watched {
  tasks: number[];
  settledAt?: number;
  baselines: Baselines;
}

export const CAP_MS = 120_000;
const TRAVERSE = "/explore/traverse";
const START_UP_MS = 300;
/** The explorer's canvas in a window of 1280 × 800, with its side panel open. */
const FRAME = "width:751px;height:667px";

function bundle(file: string): string {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(import.meta.dirname, file)],
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

function watch(): void {
  const watched = Object.assign(window, { tasks: [] }) as unknown as Watched;
  new PerformanceObserver((list) =>
    watched.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: "longtask" });
  new MutationObserver(() => {
    if (watched.settledAt || !document.querySelector('[role="status"][aria-busy="false"]')) return;
    watched.settledAt = performance.now();
    console.info("settled");
  }).observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
}

async function panAndZoom(page: Page): Promise<void> {
  const { x, y, width, height } = (await canvasOf(page).boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  const drag = async (): Promise<void> => {
    await page.mouse.move(x + 8, y + 8);
    await page.mouse.down();
    await page.mouse.move(x + 88, y + 48, { steps: 10 });
    await page.mouse.up();
  };
  const zoomTo = async (zoom: number): Promise<void> => {
    const read = (): Promise<number> =>
      canvasOf(page).evaluate((element) => (element as unknown as { _cyreg: { cy: Core } })._cyreg.cy.zoom());
    const sign = Math.sign(zoom - (await read()));
    await page.mouse.move(x + width / 2, y + height / 2);
    for (let turn = 0; turn < 60 && Math.sign(zoom - (await read())) === sign; turn++)
      await page.mouse.wheel(0, -120 * sign);
    // What is drawn only once the view has come to rest belongs to the trial too.
    await page.waitForTimeout(1000);
  };
  await drag();
  await zoomTo(0.8);
  await drag();
  await zoomTo(0.15);
}

async function finish(page: Page, settled: number, handle: boolean): Promise<Trial> {
  const discs = await canvasOf(page).evaluate((element) => {
    const nodes = (element as unknown as { _cyreg?: { cy: Core } })._cyreg?.cy.nodes().toArray() ?? [];
    return Object.fromEntries(
      nodes.map((node) => [node.id(), { ...node.position(), radius: node.width() / 2 }]),
    );
  });
  if (handle) await panAndZoom(page);
  const longestTask = await page.evaluate(() => Math.max(50, ...(window as unknown as Watched).tasks));
  await page.close();
  return { settled, longestTask, discs };
}

/** Opens the explorer's own page, from the production build. Returns the milliseconds until its picture was finished. */
export async function openExplorer(page: Page, address: string): Promise<number> {
  await page.addInitScript(watch);
  // Any other way to wait would run Playwright's scripts on the thread that is being timed.
  const settled = page.waitForEvent("console", {
    predicate: (line) => line.text() === "settled",
    timeout: CAP_MS,
  });
  await Promise.all([settled, page.goto(address)]);
  return page.evaluate(() => (window as unknown as Watched).settledAt ?? NaN);
}

/** Like a baseline, the explorer gets its data once its page has started, and has drawn nothing before. */
export async function tryEdgewise(context: BrowserContext, address: string, handle: boolean): Promise<Trial> {
  const page = await context.newPage();
  await page.route(`**${TRAVERSE}`, (route) => void setTimeout(() => route.continue(), START_UP_MS));
  const settledAt = await openExplorer(page, address);
  const repliedAt = await page.evaluate((route) => {
    const reply = performance.getEntriesByType("resource").find(({ name }) => name.endsWith(route));
    return (reply as PerformanceResourceTiming).responseEnd;
  }, TRAVERSE);
  return finish(page, settledAt - repliedAt, handle);
}

/** A baseline that has not settled by the cap is ended, and counts as having taken just that long. */
export async function tryBaseline(
  context: BrowserContext,
  name: keyof Baselines,
  graph: Omit<BaselineInput, "workerSource">,
  handle = false,
): Promise<Trial> {
  const page = await context.newPage();
  await page.setContent(`<body style="margin:0"><div data-canvas style="${FRAME}"></div>`);
  await page.addScriptTag({ content: bundle("baselines.ts") });
  const input = await page.evaluateHandle(
    (text) => JSON.parse(text) as BaselineInput,
    JSON.stringify({ ...graph, workerSource: bundle("atlas-worker.ts") }),
  );
  await page.evaluate(watch);
  const run = input.evaluate(async (given, way) => {
    // Work begun by the test itself would not count as a task of the page.
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    await (window as unknown as Watched).baselines[way](given);
    return performance.now() - start;
  }, name);
  const capped = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), CAP_MS).unref());
  const settled = await Promise.race([run, capped]);
  if (settled !== undefined) return finish(page, settled, handle);
  run.catch(() => undefined);
  await page.close();
  return { settled: CAP_MS, longestTask: NaN, discs: {} };
}
