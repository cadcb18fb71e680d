import type { Page } from "@playwright/test";
import { queryAddress } from "@/lib/domain/console/console-query";
import type { Connection } from "@/lib/server/arango/connection";

/** Four towns on a road, A to D, in the graph "map". */
export async function createTowns(db: Connection) {
  await db.request("POST", "/_api/gharial", {
    body: { name: "map", edgeDefinitions: [{ collection: "roads", from: ["towns"], to: ["towns"] }] },
  });
  const names = ["Ashby", "Brill", "Crewe", "Derby"];
  await db.request("POST", "/_api/document/towns", {
    body: names.map((name, at) => ({ _key: "abcd"[at], name, people: 100 * (at + 1) })),
  });
  await db.request("POST", "/_api/document/roads", {
    body: ["ab", "bc", "cd"].map((_key) => ({ _key, _from: `towns/${_key[0]}`, _to: `towns/${_key[1]}` })),
  });
}

export function consoleOn(page: Page, database: string) {
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const editor = page.getByRole("textbox", { name: "Query", exact: true });
  const result = page.getByRole("region", { name: "Result" });
  async function open(query = "", bindVars?: object) {
    await page.goto(queryAddress(database, { query, bindVars }));
    await editor.filter({ hasText: query.slice(0, 12) }).waitFor();
  }
  return {
    button,
    editor,
    result,
    open,
    problems: page.getByRole("list", { name: "Problems" }),
    cells: result.getByRole("gridcell"),
    view: (name: string) => result.getByRole("radio", { name }),
    async run(query: string, bindVars?: object) {
      await open(query, bindVars);
      await button("Run").click();
    },
    async save(name: string, scope = "For me") {
      await button("Save…").click();
      await page.getByRole("textbox", { name: "Name" }).fill(name);
      await page.getByRole("radio", { name: scope }).check();
      await button("Save").click();
      await page.getByRole("tab", { name }).waitFor();
    },
  };
}
