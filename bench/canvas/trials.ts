import path from "node:path";
import type { Page } from "@playwright/test";
import type { Core } from "cytoscape";
import { buildSync } from "esbuild";
import { canvasOf } from "@/e2e/support/canvas";
import type { PeerGraph } from "./force-atlas";
import type { DrawPeer } from "./peer";

interface Watched {
  tasks: number[];
  drawPeer: DrawPeer;
}

const TIMEOUT_MS = 120_000;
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

/** Runs in the page, and logs the moments that are timed. */
function watch(): void {
  const watched = Object.assign(window, { tasks: [] }) as unknown as Watched;
  new PerformanceObserver((list) =>
    watched.tasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: "longtask" });
  const settling = new MutationObserver(() => {
    if (!document.querySelector('[role="status"][aria-busy="false"]')) return;
    console.info(`settled ${performance.now()}`);
    settling.disconnect();
  });
  settling.observe(document, { subtree: true, attributeFilter: ["aria-busy"] });
  addEventListener("load", () => requestIdleCallback(() => console.info(`started ${performance.now()}`)));
}

/** The milliseconds from asking for a page until it is first idle after loading, or until its picture has settled. */
export async function timeOpening(
  page: Page,
  address: string,
  until: "started" | "settled",
): Promise<number> {
  await page.addInitScript(watch);
  // Any other way to wait would run Playwright's scripts on the thread that is being timed.
  const logged = page.waitForEvent("console", {
    predicate: (line) => line.text().startsWith(`${until} `),
    timeout: TIMEOUT_MS,
  });
  const [line] = await Promise.all([logged, page.goto(address)]);
  return Number(line.text().split(" ")[1]);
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
    for (let turn = 0; turn < 120 && Math.sign(zoom - (await read())) === sign; turn++)
      await page.mouse.wheel(0, -120 * sign);
    // What is drawn only once the view has come to rest belongs to the trial too.
    await page.waitForTimeout(1000);
  };
  await drag();
  await zoomTo(0.8);
  await drag();
  await zoomTo(0.05);
}

/** Pans and zooms, and returns the page's longest task since it was asked for. A browser reports none under 50 ms. */
export async function longestTask(page: Page): Promise<number> {
  await panAndZoom(page);
  return page.evaluate(() => Math.max(50, ...(window as unknown as Watched).tasks));
}

/** The milliseconds until the peer's picture is on screen. It has its code and data already, and no page to load. */
export async function timePeer(page: Page, graph: PeerGraph): Promise<number> {
  await page.setContent(`<body style="margin:0"><div data-canvas style="${FRAME}"></div>`);
  await page.addScriptTag({ content: bundle("peer.ts") });
  const input = await page.evaluateHandle((text) => JSON.parse(text) as PeerGraph, JSON.stringify(graph));
  return input.evaluate(async (given, workerSource) => {
    const start = performance.now();
    await (window as unknown as Watched).drawPeer(given, workerSource);
    return performance.now() - start;
  }, bundle("atlas-worker.ts"));
}
