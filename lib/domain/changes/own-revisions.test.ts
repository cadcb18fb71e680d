import { expect, it } from "vitest";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { createLibrary, edit, stored } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { deletionOf } from "./change";
import { OwnRevisions } from "./own-revisions";

const { newDatabase } = testDatabases();

it.each([
  { edits: ["own", "own"], status: "applied" },
  { edits: ["own", "theirs"], status: "conflict" },
  { edits: ["theirs", "own"], status: "conflict" },
])("deleting what was seen before the edits $edits is $status", async ({ edits, status }) => {
  const db = await newDatabase();
  await createLibrary(db);
  const seen = await stored(db, "books/emma");
  const own = new OwnRevisions();
  for (const [year, whose] of edits.entries()) {
    const { written } = await edit(db, seen._id, { year });
    if (whose === "own") own.remember(written);
  }
  expect(await applyChanges(db, [own.withLatestRev(deletionOf(seen))])).toMatchObject({ status });
});
