import type { Page } from "@playwright/test";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { checkGraph } from "@/lib/server/curation/health/check-graph";
import { readActivity } from "@/lib/server/history/activity";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { contents, createLibrary, insert, stored } from "@/testing/library";
import { createMistakenGraph, insertMany } from "@/testing/mistaken-graph";
import { startProxy } from "@/testing/proxy";
import { button, field } from "./support/editing";
import { signIn } from "./support/sign-in";
import { expect, test as base } from "./support/test";

const TOO_MANY_FOR_ONE = 5100;

interface Doomed {
  open: (graph: string, segment: string) => Promise<Page>;
  /** Presses the button, kills the dashboard as it commits its second batch, and starts it again. */
  crashAfter: (page: Page, label: string) => Promise<void>;
}

const test = base.extend<{ doomed: Doomed }>({
  doomed: async ({ edgewise, db, startEdgewise, signedOutPage }, use) => {
    let commits = 0;
    let onSecondCommit: (path: string) => void;
    const secondCommit = new Promise<string>((resolve) => (onSecondCommit = resolve));
    const proxy = await startProxy(edgewise.databaseUrl, ({ method, path, forward }) => {
      const isCommit = method === "PUT" && path.includes("/_api/transaction/");
      return isCommit && ++commits === 2 ? new Promise(() => onSecondCommit(path)) : forward();
    });
    const dashboard = await startEdgewise({ ARANGO_URL: proxy.url });
    await use({
      async open(graph, segment) {
        await signIn(signedOutPage, edgewise.root, dashboard.url);
        await signedOutPage.goto(dashboard.url + graphAddress(db.database, graph, segment));
        return signedOutPage;
      },
      async crashAfter(page, label) {
        const dialog = page.getByRole("dialog");
        await expect(dialog).toContainText("too much for one transaction");
        await button(dialog, label).click();
        const transaction = await secondCommit;
        await dashboard.stop("SIGKILL");
        await expect(dialog).toContainText("Run it again for the rest.");
        // The server would drop the abandoned transaction by itself, after a minute.
        await db.request("DELETE", transaction.slice(transaction.indexOf("/_api/")));
        await dashboard.start();
        await page.reload();
      },
    });
    proxy.close();
  },
});

async function finish(page: Page, notice: RegExp) {
  const unfinished = page.getByRole("region", { name: "Unfinished work" });
  await expect(unfinished).toContainText(notice);
  await button(unfinished, "Finish…").click();
  await button(page.getByRole("dialog"), "Finish").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(unfinished).toBeHidden();
}

test("a repair that a crash stops is reported, and can be finished", async ({ db, doomed }) => {
  test.slow();
  await createMistakenGraph(db, TOO_MANY_FOR_ONE);
  await enableTeamFeatures(db);
  const page = await doomed.open("memberships", "health");
  await button(page, "Replace the prefix…").click();
  await doomed.crashAfter(page, "Change 5,100 edges");
  await expect(page.getByRole("region", { name: "Summary" })).toContainText("4,100 faults");
  await finish(
    page,
    /Not finished: Replaced users\/ with user\/ and group\/ with groups\/.*1,000 edited so far/,
  );
  await expect(page.getByRole("region", { name: "Summary" })).toContainText("No faults");
  expect((await readActivity(db, {})).items).toMatchObject([{ counts: { edited: TOO_MANY_FOR_ONE } }]);
});

test("a merge that a crash stops leaves no edge dangling, is reported, and can be finished", async ({
  db,
  doomed,
}) => {
  test.slow();
  await createLibrary(db);
  await insert(db, "authors", [{ _key: "twin", name: "jane austen", born: 1776 }]);
  await insertMany(db, "wrote", TOO_MANY_FOR_ONE, (part) => ({
    _from: "authors/twin",
    _to: "books/emma",
    part,
  }));
  const page = await doomed.open("library", "duplicates");
  await button(page, "Find duplicates").click();
  await button(page, "Compare…").click();
  await field(page, "Keep authors/austen").check();
  await field(page, "born of authors/twin").check();
  await doomed.crashAfter(page, "Merge");
  expect((await checkGraph(db, "library")).counts.danglingEdges).toBe(0);
  expect(await stored(db, "authors/austen")).toMatchObject({ born: 1775 });
  await finish(page, /Not finished: Merged jane austen into Jane Austen.*1,000 edited so far/);
  expect([(await stored(db, "authors/austen")).born, await stored(db, "authors/twin")]).toEqual([
    1776,
    undefined,
  ]);
  expect((await contents(db, "wrote")).filter(({ _from }) => _from === "authors/austen")).toHaveLength(
    TOO_MANY_FOR_ONE + 2,
  );
});
