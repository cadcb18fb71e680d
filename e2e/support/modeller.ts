import { expect, type Page } from "@playwright/test";
import { databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { dragToConnect } from "./diagram";

export const dialogOf = (page: Page) => page.getByRole("dialog");
export const inspectorOf = (page: Page) => page.getByRole("complementary", { name: "Inspector" });
export const stepsOf = (page: Page) => page.getByRole("list", { name: "Steps" }).getByRole("listitem");

export function press(page: Page, button: string) {
  return page.getByRole("button", { name: button, exact: true }).click();
}

/** Presses the open dialog's main button, and waits for the dialog to close. */
export async function submit(page: Page, button: string) {
  await dialogOf(page).getByRole("button", { name: button, exact: true }).click();
  await expect(dialogOf(page)).toBeHidden();
}

export async function openModel(page: Page, database: string, graph: string) {
  await page.goto(graphAddress(database, graph, "model"));
  await expect(inspectorOf(page)).toBeVisible();
}

/** Creates an empty General graph, and ends in its modeller. */
export async function createGraph(page: Page, database: string, graph: string) {
  await page.goto(databaseAddress(database, "new-graph"));
  await page.getByLabel("Name", { exact: true }).fill(graph);
  await press(page, "Create graph");
  await expect(page).toHaveURL(graphAddress(database, graph, "model"));
}

export async function addVertexCollection(page: Page, name: string) {
  await press(page, "Add vertex collection");
  await dialogOf(page).getByLabel("Name").fill(name);
  await submit(page, "Add");
}

/** Drags from one vertex collection to another, and makes the edge definition `name` or extends it. */
export async function drawDefinition(page: Page, name: string, from: string, to: string) {
  await dragToConnect(page, from, to);
  await expect(dialogOf(page).getByLabel("Name")).toBeVisible();
  const extension = { label: `Extend ${name}` };
  const exists = await page.getByRole("option", { name: extension.label, exact: true }).count();
  if (exists) await dialogOf(page).getByLabel("Definition").selectOption(extension);
  else await dialogOf(page).getByLabel("Name").fill(name);
  await submit(page, exists ? "Extend" : "Add");
}

/** Opens a collection in the inspector, from the list. */
export async function inspect(
  page: Page,
  name: string,
  tab?: "Links" | "Rules" | "Fields" | "Indexes" | "Settings",
) {
  const back = page.getByRole("button", { name: "Back to the list" });
  if (await back.isVisible()) await back.click();
  await inspectorOf(page).getByRole("listitem", { name, exact: true }).getByRole("button").click();
  if (tab) await page.getByRole("tab", { name: tab }).click();
}

/** Applies the plan that is under review. */
export async function apply(page: Page) {
  await submit(page, "Apply");
  await expect(page.getByText("No changes", { exact: true })).toBeVisible();
}

export async function reviewAndApply(page: Page) {
  await press(page, "Review");
  await apply(page);
}

/** Creates a graph and draws it with the mouse. Each edge is [edge collection, from, to]; a repeated name extends. */
export async function drawModel(
  page: Page,
  database: string,
  graph: string,
  edges: [string, string, string][],
  orphans: string[] = [],
) {
  await createGraph(page, database, graph);
  for (const name of new Set([...edges.flatMap(([, ...ends]) => ends), ...orphans]))
    await addVertexCollection(page, name);
  for (const edge of edges) await drawDefinition(page, ...edge);
  await reviewAndApply(page);
}

export const insert = (db: Connection, collection: string, body: object) =>
  db.request("POST", apiPath`/_api/document/${collection}`, { body });

export const propertiesOf = (db: Connection, collection: string) =>
  db.request<any>("GET", apiPath`/_api/collection/${collection}/properties`);

/** The graph town, with three people, a firm and two cars. */
export async function createTown(db: Connection) {
  const edgeDefinitions = [
    { collection: "knows", from: ["people"], to: ["people"] },
    { collection: "owns", from: ["firms", "people"], to: ["cars"] },
  ];
  await db.request("POST", "/_api/gharial", { body: { name: "town", edgeDefinitions } });
  await insert(db, "people", [
    { _key: "ann", name: "Ann", age: 31, email: "a@example.org", home: { town: "Ely" } },
    { _key: "bob", name: "Bob", age: 45, email: "a@example.org" },
    { _key: "cy", name: "Cy", email: "c@example.org" },
  ]);
  await insert(db, "firms", { _key: "acme" });
  await insert(db, "cars", [{ _key: "van" }, { _key: "coupe" }]);
  await insert(db, "knows", { _key: "k", _from: "people/ann", _to: "people/bob" });
  await insert(db, "owns", [
    { _key: "o1", _from: "people/ann", _to: "cars/coupe" },
    { _key: "o2", _from: "firms/acme", _to: "cars/van" },
  ]);
}

/** Fills the open dialog's inputs by their labels: true ticks, and a list's choice is given by its label. */
export async function fillIn(page: Page, values: Record<string, string | boolean>) {
  for (const [label, value] of Object.entries(values)) {
    const input = dialogOf(page).getByLabel(label, { exact: true });
    if (typeof value === "boolean") await input.setChecked(value);
    else if (await input.evaluate((element) => element.matches("select")))
      await input.selectOption({ label: value });
    else await input.fill(value);
  }
}

export async function addIndex(page: Page, values: Record<string, string | boolean>) {
  await press(page, "Add index");
  await fillIn(page, values);
  await submit(page, "Add");
}
