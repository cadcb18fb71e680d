import { expect, test } from "@/e2e/support/test";
import { aql } from "@/lib/domain/aql/aql";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import type { Position, TableView } from "@/lib/domain/table/table-view";
import { createAdvisedIndex } from "@/lib/server/table/index-advice";
import { PAGE_SIZE } from "@/lib/domain/table/table-row";
import { report, timeSideBySide } from "./measure";

const DOCUMENTS = 1_000_000;
const BATCH = 20_000;
const ROUNDS = 31;

const keyOf = (n: number): string => `k${String(n).padStart(7, "0")}`;

test("the last page of a million documents", async ({ db, page, edgewise }) => {
  await db.request("POST", "/_api/collection", { body: { name: "rows" } });
  for (let start = 0; start < DOCUMENTS; start += BATCH) {
    const lines = Array.from({ length: BATCH }, (_, place) => start + place).map((n) =>
      stringifyJson({ _key: keyOf(n), name: `Row ${n}`, score: (n * 7919) % 100_000 }),
    );
    await db.request("POST", "/_api/import", {
      search: { collection: "rows", type: "documents" },
      text: lines.join("\n"),
    });
  }
  const byKey: TableView = { collection: "rows", filter: [], sort: "_key", descending: false };
  const byScore = { ...byKey, sort: "score" };
  await createAdvisedIndex(db, byScore);
  const [lastButOne] = await db.query<Position>(aql`
    FOR doc IN rows SORT doc.score DESC, doc._key DESC LIMIT ${PAGE_SIZE}, 1 RETURN { key: doc._key, value: doc.score }`);

  /** Asks as the table does, through the dashboard. */
  async function load(view: TableView, after?: Position): Promise<void> {
    const response = await page.request.post(`/api/db/${db.database}/table/page`, {
      data: { ...view, after },
    });
    const { items, next } = (await response.json()).value;
    expect([items.length, next === undefined]).toEqual([PAGE_SIZE, after !== undefined]);
  }

  // No pause can lose more of the servers' state than a restart does.
  await load(byKey);
  await edgewise.restart();
  const lastPages = [
    ["by key", byKey, { key: keyOf(DOCUMENTS - PAGE_SIZE - 1) }],
    ["by an indexed attribute", byScore, lastButOne],
  ] as const;
  for (const [order, view, after] of lastPages) {
    const times = await timeSideBySide(
      () => load(view, after),
      () => load(view),
      ROUNDS,
    );
    report({
      what: `Table: last page of a million, ${order}`,
      against: "the first page",
      atMost: 2,
      ...times,
    });
  }
});
