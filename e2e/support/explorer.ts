import { expect, type Page } from "@playwright/test";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { clickOn, dragToConnect, readCanvas } from "./canvas";

const statusOf = (page: Page) => page.getByRole("status");
export const inspectorOf = (page: Page) => page.getByRole("complementary", { name: "Inspector" });

/** Waits until the status line says exactly this, and the picture has settled. */
export async function expectDrawn(page: Page, status: string | RegExp) {
  await expect(statusOf(page).and(page.locator('[aria-busy="false"]'))).toHaveText(status);
}

export async function openExplorer(
  page: Page,
  database: string,
  graph: string,
  search?: Record<string, string | number>,
) {
  await page.goto(graphAddress(database, graph, "explore", search));
  await expectDrawn(page, /./);
}

/** Types into a vertex search box, and picks the match that shows `id`. */
export async function pickVertex(page: Page, label: string, text: string, id = text) {
  await page.getByRole("combobox", { name: label }).fill(text);
  await page
    .locator('[role="listbox"][aria-busy="false"]')
    .getByRole("option")
    .filter({ hasText: id })
    .first()
    .click();
}

/** Sets the toolbar's depth and direction, then finds the start by its id. */
export async function traverseFrom(
  page: Page,
  id: string,
  depth: number,
  direction: "Outbound" | "Inbound" | "Any",
) {
  await page.getByRole("spinbutton", { name: "Depth", exact: true }).fill(String(depth));
  await page.getByRole("radio", { name: direction }).click();
  await pickVertex(page, "Start vertex", id);
}

async function create(
  page: Page,
  title: string,
  collection: string | undefined,
  fields: Record<string, string>,
) {
  const dialog = page.getByRole("dialog", { name: title });
  if (collection) await dialog.getByLabel("Collection").selectOption(collection);
  for (const [name, value] of Object.entries(fields))
    await dialog.getByLabel(name, { exact: true }).fill(value);
  await dialog.getByRole("button", { name: "Create" }).click();
  await expect(dialog).toBeHidden();
}

/** `fields` are the dialog's, by label, such as `_key` and `name`. */
export async function createVertex(page: Page, collection: string, fields: Record<string, string>) {
  await page.getByRole("button", { name: "New vertex" }).click();
  await create(page, "New vertex", collection, fields);
}

/** Drags with the mouse from one vertex to another, and creates the edge. */
export async function createEdge(
  page: Page,
  from: string,
  to: string,
  collection?: string,
  fields: Record<string, string> = {},
) {
  await dragToConnect(page, from, to);
  await create(page, "New edge", collection, fields);
}

/** Chooses from the context menu of a vertex or edge. */
export async function chooseFor(page: Page, id: string, item: string | RegExp) {
  await clickOn(page, id, { button: "right" });
  await page.getByRole("menuitem", { name: item }).first().click();
}

/** Each drawn vertex's position in the picture, by id. */
export function positionsOf(page: Page) {
  return readCanvas(page, (cy) =>
    Object.fromEntries(cy.nodes().map((node) => [node.id(), { ...node.position() }])),
  );
}
