import { expect, type Page } from "@playwright/test";
import type { Core } from "cytoscape";

export const canvasOf = (page: Page) => page.locator("[data-canvas]");

/** Runs `read` in the browser, on the page's Cytoscape instance. It cannot see the test's variables, only `input`. */
export async function readCanvas<T, Input = undefined>(
  page: Page,
  read: (cy: Core, input: Input) => T,
  input?: Input,
) {
  await expect(page.locator("[data-canvas-frame]")).toHaveAttribute("data-drawn", "true");
  const cy = await canvasOf(page).evaluateHandle((container: any) => container._cyreg.cy as Core);
  return (await cy.evaluate(read as any, input)) as T;
}

/** Where a vertex is in the window, once it is drawn and the view is at rest. */
export async function pointOf(page: Page, id: string) {
  const isReady = (cy: Core, id: string) => cy.getElementById(id).nonempty() && !cy.animated();
  await expect.poll(() => readCanvas(page, isReady, id), { message: `${id} is on the canvas` }).toBe(true);
  return readCanvas(
    page,
    (cy, id) => {
      const element = cy.getElementById(id);
      const { x, y } = element.renderedPosition();
      const { left, top } = cy.container()!.getBoundingClientRect();
      return { x: (left + x) as number, y: (top + y) as number };
    },
    id,
  );
}

/** Zooms by a factor, with this vertex in the middle. */
export async function zoomOn(page: Page, id: string, factor: number) {
  await readCanvas(
    page,
    (cy, { id, factor }) => {
      const [{ x, y }, zoom] = [cy.getElementById(id).position(), cy.zoom() * factor];
      cy.viewport({ zoom, pan: { x: cy.width() / 2 - x * zoom, y: cy.height() / 2 - y * zoom } });
    },
    { id, factor },
  );
}

export async function clickOn(page: Page, id: string, options?: Parameters<Page["mouse"]["click"]>[2]) {
  const { x, y } = await pointOf(page, id);
  await page.mouse.click(x, y, options);
}

/** Drags, with the mouse, from one node's handle to another node, or back to the same. */
export async function dragToConnect(page: Page, source: string, target: string) {
  const handle = page.getByTitle("Drag to connect");
  await expect(async () => {
    const from = await pointOf(page, source);
    await page.mouse.move(from.x - 1, from.y);
    await page.mouse.move(from.x, from.y);
    await handle.hover({ timeout: 2000 });
  }).toPass();
  const to = await pointOf(page, target);
  await page.mouse.down();
  await page.mouse.move(to.x + 40, to.y - 40, { steps: 3 });
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}
