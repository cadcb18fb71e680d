import { beforeAll, describe, expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { ReplyTooLargeError } from "@/lib/server/arango/reply-size";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { applyInBatches } from "@/lib/server/changes/apply-in-batches";
import { previewDeletion } from "@/lib/server/changes/deletion-preview";
import { readDifferences } from "@/lib/server/history/activity";
import { revertInBatches } from "@/lib/server/history/revert";
import { bulkChanges } from "@/lib/server/table/bulk-changes";
import { readPage } from "@/lib/server/table/read-page";
import { contents, createLibrary, insert } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { readNextBatch, runQuery } from "./run-query";

const { newDatabase } = testDatabases();
const { signal } = new AbortController();
const KEYS = Array.from({ length: 15 }, (_, n) => `k${10 + n}`);
const ALL = { collection: "scans", filter: [] };
let db: Connection;

beforeAll(async () => {
  db = (await createLibrary(await newDatabase())).limitedTo(12_000_000);
  await db.request("POST", "/_api/collection", { body: { name: "scans" } });
  await insert(
    db,
    "scans",
    KEYS.map((_key) => ({ _key, text: "x".repeat(900_000) })),
  );
}, 60_000);

describe("with more in a collection than a reply may hold", { timeout: 60_000 }, () => {
  const query = aql`FOR scan IN scans RETURN scan`;
  const run = (text: string) =>
    runQuery(db, { query: text, bindVars: {}, profile: false, mayWrite: true }, signal);

  test("a query for all of it is refused, in one batch or in many", async () => {
    await expect(db.query(query)).rejects.toThrow(ReplyTooLargeError);
    await expect(db.query(query, { batchSize: 2 })).rejects.toThrow(ReplyTooLargeError);
  });

  test("a stream, the console and the table give all of it in smaller parts", async () => {
    const streamed = [];
    for await (const rows of streamRows(db, query, 16)) streamed.push(...rows);
    expect(streamed).toHaveLength(15);

    let batch = (await run(query.query)).batch!;
    const rows = [...batch.rows];
    while (batch.cursor)
      rows.push(...(batch = await readNextBatch(db, { cursor: batch.cursor }, signal)).rows);
    expect(rows).toHaveLength(15);

    const view = { ...ALL, sort: "_key", descending: false };
    let page = await readPage(db, view);
    const items = [...page.items];
    while (page.next) items.push(...(page = await readPage(db, { ...view, after: page.next })).items);
    expect(items.map(({ document }) => document._key)).toEqual(KEYS);
  });

  test("it is deleted, shown in the history and restored", async () => {
    expect(
      (
        await previewDeletion(
          db,
          KEYS.map((key) => `scans/${key}`),
        )
      ).documents,
    ).toHaveLength(15);
    const { entry = "" } = await applyInBatches(
      db,
      bulkChanges(db, { ...ALL, operation: { kind: "delete" } }),
    );
    expect(await countDocuments(db, "scans")).toBe(0);
    const { items, next } = await readDifferences(db, { entry });
    expect([items.length > 0, next]).toEqual([true, items.at(-1)?._key]);
    expect(await revertInBatches(db, { entry })).toMatchObject({ counts: { created: 15 }, skipped: 0 });
  });

  test("a query that writes runs once, is recorded, and says that its rows are left out", async () => {
    const { batch } = await run("FOR scan IN scans INSERT {} INTO authors RETURN scan");
    expect(batch?.warnings?.[0]?.message).toContain("The writes were made");
    expect(await countDocuments(db, "authors")).toBe(17);
    expect((await contents(db, "edgewise_history")).at(-1)).toMatchObject({
      kind: "query",
      collections: ["authors"],
    });
  });
});
