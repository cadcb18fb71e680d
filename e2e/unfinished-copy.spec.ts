import { graphAddress } from "@/lib/domain/urls/addresses";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { copyGraph } from "@/lib/server/modeller/copy-graph";
import { createTown } from "@/testing/model-harness";
import { button } from "./support/editing";
import { expect, test } from "./support/test";

test("a copy that was stopped says so on its model, and is finished from there", async ({ page, db }) => {
  await createTown(db);
  const stop = new AbortController();
  const request = { source: "g", name: "copy", type: "general", suffix: "2" } as const;
  await expect(
    copyGraph(db, request, { signal: stop.signal, report: ({ done }) => done > 0 && stop.abort() }),
  ).rejects.toThrow();
  await page.goto(graphAddress(db.database, "copy", "model"));
  const notice = page.getByText("This is an unfinished copy of g");
  await expect(notice).toBeVisible();
  await button(page, "Finish the copy…").click();
  await button(page.getByRole("dialog"), "Finish the copy").click();
  await button(page.getByRole("dialog"), "Done").click();
  await expect(notice).toBeHidden();
  expect(await countDocuments(db, "people2")).toBe(2);
});
