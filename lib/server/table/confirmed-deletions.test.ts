import { beforeEach, describe, expect, test } from "vitest";
import { deletionOf } from "@/lib/domain/changes/change";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { applyInBatches } from "@/lib/server/changes/apply-in-batches";
import { createLibrary, insert, stored } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { bulkChanges } from "./bulk-changes";

const { newDatabase } = testDatabases("cluster");
let db: Connection;
beforeEach(async () => void (db = await createLibrary(await newDatabase())));

const cite = (length: number) =>
  insert(
    db,
    "cites",
    Array.from({ length }, () => ({ _from: "books/emma", _to: "books/persuasion" })),
  );
const deleteBooks = (documents: number, edges: number) =>
  bulkChanges(db, {
    collection: "books",
    filter: [],
    operation: { kind: "delete" },
    seen: { documents, edges },
  });

describe("deleting all that match", () => {
  test("takes the documents and edges that were confirmed, and is refused if there are more", async () => {
    await cite(1);
    await expect(applyInBatches(db, deleteBooks(3, 3))).rejects.toThrow("by now 4 edges would be");
    await expect(applyInBatches(db, deleteBooks(2, 4))).rejects.toThrow("by now 3 documents would be");
    expect(await applyInBatches(db, deleteBooks(3, 4))).toMatchObject({ counts: { deleted: 7 }, skipped: 0 });
  });

  test("meets an edge that comes after the check as a conflict", async () => {
    const changes = await gatherChanges(deleteBooks(3, 3));
    await cite(1);
    expect(await applyChanges(db, changes!)).toMatchObject({
      conflicts: [{ id: "books/emma", reason: "connected" }, { id: "books/persuasion" }],
    });
  });
});

describe("a hub", { timeout: 60_000 }, () => {
  test("is compared with all of its edges", async () => {
    await cite(5999);
    const emma = await stored(db, "books/emma");
    expect(await applyChanges(db, [deletionOf(emma, 5999)])).toMatchObject({
      conflicts: [{ reason: "connected" }],
    });
    expect(await applyInBatches(db, [[deletionOf(emma, 5200)]])).toMatchObject({
      counts: { deleted: 0 },
      skipped: 1,
    });
    expect(await applyInBatches(db, [[deletionOf(emma, 6000)]])).toMatchObject({
      counts: { deleted: 6001 },
      skipped: 0,
    });
  });

  test("stays, with an edge that came between two of its batches", async () => {
    await cite(5100);
    let added: Promise<unknown> | undefined;
    const spied: Connection = Object.create(db, {
      transaction: {
        async value(...work: Parameters<Connection["transaction"]>) {
          const outcome = await db.transaction(...work);
          await (added ??= cite(1));
          return outcome;
        },
      },
    });
    const deletion = deletionOf(await stored(db, "books/emma"), 5101);
    expect(await applyInBatches(spied, [[deletion]])).toMatchObject({
      counts: { deleted: 4000 },
      skipped: 1,
    });
    expect(await countDocuments(db, "books")).toBe(3);
  });
});
