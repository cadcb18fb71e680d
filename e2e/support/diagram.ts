import { expect, type Page } from "@playwright/test";

const frameOf = (page: Page) => page.locator("[data-canvas-frame]");
export const diagramOf = (page: Page) => page.locator("[data-diagram]");
/** A card or a definition's label. */
export const nodeOf = (page: Page, id: string) =>
  diagramOf(page).locator(`[data-node=${JSON.stringify(id)}]:not([data-handle])`);

export const expectDrawn = (page: Page) => expect(frameOf(page)).toHaveAttribute("data-drawn", "true");

/** The middle of a card or label in the window. */
export async function pointOf(page: Page, id: string) {
  await expect(nodeOf(page, id)).toBeVisible();
  await expectDrawn(page);
  const { x, y, width, height } = (await nodeOf(page, id).locator("[data-box]").boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export async function clickOn(page: Page, id: string, options?: Parameters<Page["mouse"]["click"]>[2]) {
  const { x, y } = await pointOf(page, id);
  await page.mouse.click(x, y, options);
}

/** Drags, with the mouse, from one node's handle to another node, or back to the same. */
export async function dragToConnect(page: Page, source: string, target: string) {
  const [from, to] = [await pointOf(page, source), await pointOf(page, target)];
  await page.mouse.move(from.x, from.y, { steps: 2 });
  await diagramOf(page).locator("[data-handle]").hover();
  await page.mouse.down();
  await page.mouse.move(to.x + 40, to.y - 40, { steps: 2 });
  await page.mouse.move(to.x, to.y, { steps: 2 });
  await page.mouse.up();
}

export async function dragBy(page: Page, id: string, dx: number, dy: number) {
  const { x, y } = await pointOf(page, id);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

/** Such as "authors > books". */
export async function arrowsOn(page: Page) {
  await expectDrawn(page);
  const names = await page
    .locator("[data-arrow]")
    .evaluateAll((all) => all.map((arrow) => arrow.getAttribute("data-arrow")!));
  return names.map((name) => name.split("/").slice(1).join(" > ")).sort();
}

/** Each name as the browser has drawn it, with its box, and the canvas's own box. */
export async function measureNames(page: Page) {
  await expectDrawn(page);
  await page.evaluate(() => document.fonts.ready);
  return diagramOf(page).evaluate((svg) => {
    const boxOf = (element) => {
      const { left: x1, top: y1, right: x2, bottom: y2 } = element.getBoundingClientRect();
      return { x1, y1, x2, y2 };
    };
    const names = [...svg.querySelectorAll<SVGTextElement>("[data-name]")].map((text) => ({
      id: text.parentElement!.dataset.node!,
      text: text.textContent,
      pixels: parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM()!.d,
      textBox: boxOf(text),
      box: boxOf(text.parentElement!.querySelector("[data-box]")),
    }));
    return { names, frame: boxOf(svg) };
  });
}
