import { existsSync } from "node:fs";
import { expect, test } from "@/e2e/support/test";
import { insert } from "@/testing/library";
import { dashboardMebibytes } from "./dashboard-memory";
import { report } from "./measure";

const ROWS = 500;

test("the console and a table over 500 documents of 400 KB", async ({ db, page, edgewise }) => {
  test.skip(!existsSync("/proc/self/status"), "Peak memory is read from /proc.");

  async function peakWith(collection: string, length: number): Promise<number> {
    await db.request("POST", "/_api/collection", { body: { name: collection } });
    const documents = Array.from({ length: 50 }, () => ({ text: "x".repeat(length) }));
    for (let count = 0; count < ROWS; count += documents.length) await insert(db, collection, documents);
    await edgewise.restart();
    const query = { query: "FOR doc IN @@collection RETURN doc", bindVars: { "@collection": collection } };
    const view = { collection, filter: [], sort: "_key", descending: false };
    for (const [route, data] of Object.entries({ "console/run": query, "table/page": view }))
      expect((await page.request.post(`/api/db/${db.database}/${route}`, { data })).status()).toBe(200);
    return dashboardMebibytes(edgewise, "VmHWM");
  }

  const baseline = await peakWith("small", 400);
  const ours = await peakWith("large", 400_000);
  report({
    what: "Console and table: peak memory, rows of 400 KB",
    against: "rows of 400 bytes",
    unit: "MiB",
    ours,
    baseline,
    atMost: 2,
  });
});
