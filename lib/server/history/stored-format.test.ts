import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contentOf } from "@/lib/domain/changes/document";
import { describeEntry } from "@/lib/domain/history/describe-entry";
import { parseJson } from "@/lib/domain/json/exact-json";
import { TEAM_FORMAT } from "@/lib/domain/team/format";
import { openSharedItem } from "@/lib/server/team/shared-items";
import { contents, createLibrary, insert, stored } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { readActivity } from "./activity";
import { listComments } from "./comments";
import { readRetention } from "./retention";
import { revertInBatches } from "./revert";
import { readTimeline } from "./timeline";

const { newDatabase } = testDatabases();
// Never regenerate this file: it stands for what users have stored.
const fixture = parseJson<Record<string, object[]>>(
  readFileSync("testing/fixtures/team-format-1.json", "utf8"),
);

/** The library as the fixture's history left it. */
async function load(changed = {}) {
  const db = await createLibrary(await newDatabase());
  await db.request("DELETE", "/_api/gharial/library/vertex/books/emma");
  await db.request("PATCH", "/_api/document/books/persuasion", {
    body: { shelf: "C", v: 5000000000000000001n },
  });
  for (const [collection, documents] of Object.entries(fixture))
    await insert(
      db,
      collection,
      documents.map((document) => ({ ...document, ...changed })),
    );
  return db;
}

const readAll = (db): Promise<any>[] => [
  readActivity(db, {}),
  readTimeline(db, { id: "books/persuasion" }),
  listComments(db, "books/persuasion"),
  openSharedItem(db, { kind: "note", name: "Shelves" }),
  readRetention(db),
];

test("team data of format 1 opens, and its changes can be reverted", async () => {
  const db = await load();
  const [activity, ...others] = await Promise.all(readAll(db));
  expect(activity.items.map(describeEntry)).toEqual([
    "Deleted Emma and 2 more",
    "Edited shelf, v of Persuasion",
    "Imported books.csv",
  ]);
  expect(others).toMatchObject([
    { items: [{ edits: [{ from: "A", to: "C" }, { to: 5000000000000000001n }] }] },
    [{ user: "root", text: "Published in December." }],
    { version: 1, value: ["A", "B"] },
    { days: 36_500 },
  ]);
  for (const { _key: entry } of activity.items.slice(0, 2)) await revertInBatches(db, { entry });
  expect(contentOf(await stored(db, "books/persuasion"))).toEqual({
    title: "Persuasion",
    year: 1817,
    shelf: "A",
  });
  expect(await contents(db, "cites")).toEqual([{ _key: "lost", _from: "books/emma", _to: "books/lost" }]);
});

test("team data of a newer format is refused", async () => {
  const results = await Promise.allSettled(readAll(await load({ format: TEAM_FORMAT + 1 })));
  expect(results).toMatchObject(
    Array(5).fill({ reason: { message: expect.stringContaining("newer Edgewise") } }),
  );
});
