import { readdirSync } from "node:fs";
import path from "node:path";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { propose } from "@/lib/server/proposals/propose";
import { createLibrary } from "@/testing/library";
import { expect, test } from "./support/test";

const PAGES = readdirSync(path.resolve(import.meta.dirname, "../app"), { recursive: true, encoding: "utf8" })
  .filter((file) => path.basename(file) === "page.tsx" && file !== "page.tsx")
  .map((file) => `/${path.dirname(file).replaceAll("\\", "/")}`);

/** Opens what a page shows only on request. */
const SEARCH = {
  "/db/[db]/collections/[collection]": "?key=emma",
  "/db/[db]/graphs/[graph]/explore": "?start=books/emma",
  "/db/[db]/graphs/[graph]/measures": "?measure=communities",
};

/** Text that only that library's code holds, and the pages that may load it. */
const HEAVY_LIBRARIES = [
  { mark: "textureOnViewport", pages: /\/explore$/ },
  { mark: "cm-announced", pages: /\/query$/ },
];

async function seriousViolations(page: Page) {
  const found = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveClass(colorScheme);
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    for (const { id, nodes } of violations.filter(
      ({ impact }) => impact === "serious" || impact === "critical",
    ))
      found.push(`${colorScheme}: ${id}: ${nodes.map(({ html }) => html.slice(0, 200)).join("\n")}`);
  }
  return found;
}

function buttonsOutsideTheirCard(page: Page) {
  return page
    .locator(".card:not(.overflow-x-auto) [data-button]")
    .evaluateAll((buttons) =>
      buttons
        .filter(
          (button) =>
            button.getBoundingClientRect().right > button.closest(".card")!.getBoundingClientRect().right,
        )
        .map((button) => button.textContent),
    );
}

test("every page passes axe in both themes, keeps its buttons in their cards, and loads only what it uses", async ({
  page,
  db,
  edgewise,
}) => {
  test.slow();
  await createLibrary(db);
  const changes = [{ kind: "create" as const, collection: "books", document: { title: "Sanditon" } }];
  const { key } = await propose(db, { into: { title: "More books" }, changes });
  const names = { db: db.database, graph: "library", collection: "books", key };
  const requested: URL[] = [];
  page.on("request", (request) => requested.push(new URL(request.url())));

  for (const address of PAGES) {
    await page.goto("about:blank");
    requested.length = 0;
    await page.goto(address.replace(/\[(\w+)\]/g, (_, name) => names[name]) + (SEARCH[address] ?? ""));
    await page.waitForLoadState("networkidle");
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
    expect.soft(await seriousViolations(page), address).toEqual([]);
    expect.soft(await buttonsOutsideTheirCard(page), address).toEqual([]);

    expect(new Set(requested.map(({ origin }) => origin)), address).toEqual(new Set([edgewise.url]));
    const scripts = requested.filter(({ pathname }) => pathname.endsWith(".js"));
    const code = (await Promise.all(scripts.map(async (url) => (await fetch(url)).text()))).join();
    expect
      .soft(
        HEAVY_LIBRARIES.map(({ mark }) => code.includes(mark)),
        address,
      )
      .toEqual(HEAVY_LIBRARIES.map(({ pages }) => pages.test(address)));
  }
});
