import type { Page } from "@playwright/test";
import { boxesMeet, type Box } from "@/lib/domain/graph/layout/geometry";
import { clickOn, readCanvas, zoomOn } from "./support/canvas";
import { openExplorer } from "./support/explorer";
import { expect, test } from "./support/flights";

const HUB = "airports/340";

/** Notes each text of the latest frame, with the box that the browser gives its letters. */
function recordTexts() {
  const pen = CanvasRenderingContext2D.prototype;
  const { reset, fillText } = pen;
  pen.reset = function () {
    (window as any).texts = [];
    reset.call(this);
  };
  pen.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const [x1, x2] = [x - ink.actualBoundingBoxLeft, x + ink.actualBoundingBoxRight];
    (window as any).texts.push({
      text,
      x1,
      x2,
      y1: y - ink.actualBoundingBoxAscent,
      y2: y + ink.actualBoundingBoxDescent,
    });
    fillText.call(this, text, x, y);
  };
}

/** The texts on the canvas, and the share of its pixels that are within 3% of the background's colour. */
async function look(page: Page) {
  await readCanvas(page, () => undefined);
  return page.locator("[data-picture]").evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
    const [red, green, blue] = getComputedStyle(canvas.parentElement!)
      .backgroundColor.match(/\d+/g)!
      .map(Number);
    let free = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (
        Math.max(
          Math.abs(data[at]! - red!),
          Math.abs(data[at + 1]! - green!),
          Math.abs(data[at + 2]! - blue!),
        ) <= 8
      )
        free++;
    }
    return {
      texts: (window as any).texts as (Box & { text: string })[],
      background: free / (data.length / 4),
    };
  });
}

test("around a hub no texts overlap, and three quarters of the canvas stay background, at any zoom", async ({
  page,
  flights,
}) => {
  await page.addInitScript(recordTexts);
  const check = async (what: string) => {
    const { texts, background } = await look(page);
    const clashes = texts.flatMap((one, at) =>
      texts.slice(at + 1).flatMap((other) => (boxesMeet(one, other) ? `${one.text} / ${other.text}` : [])),
    );
    expect(clashes, what).toEqual([]);
    expect(background, what).toBeGreaterThanOrEqual(0.75);
    expect(background, what).toBeLessThan(0.99);
    expect(texts.map(({ text }) => text).join(), what).toContain("Frankfurt");
    return texts;
  };

  for (const depth of [1, 2]) {
    await openExplorer(page, flights.database, "flights", {
      start: HUB,
      depth,
      direction: "outbound",
      limit: 2000,
    });
    expect((await check(`depth ${depth}, fitted`)).length).toBeGreaterThan(10);
    for (const step of [1, 2, 3]) {
      await zoomOn(page, HUB, 2.5);
      await check(`depth ${depth}, ${2.5 ** step} times as close`);
    }
  }
  // Badges come once the view is at rest.
  await expect
    .poll(async () => (await check("with badges")).some(({ text }) => /^\+\d/.test(text)))
    .toBe(true);
  await clickOn(page, HUB);
  await expect(page.getByText("1 selected")).toBeVisible();
  await check("selected");
});
