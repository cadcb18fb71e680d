import { expect, test } from "vitest";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { testDatabases } from "@/testing/test-databases";
import { dismissWork, listWork } from "./unfinished-work";

const { newDatabase } = testDatabases();

test("a repair that the first release left in the history is listed, and can be dismissed", async () => {
  const db = await newDatabase();
  expect(await listWork(db)).toEqual([]);
  await enableTeamFeatures(db);
  const input = { kind: "delete-dangling", collection: "knows" };
  const shared = {
    _key: "t017000000000000000000001",
    format: 1,
    at: "2023-11-14T22:13:20.000Z",
    user: "ada",
    label: "Deleted dangling edges",
  };
  const counts = { created: 0, edited: 0, deleted: 1000 };
  await db.request("POST", "/_api/document/edgewise_history", {
    body: {
      ...shared,
      kind: "changes",
      collections: ["knows"],
      counts,
      unfinished: { kind: "repair", input },
    },
  });
  const listed = await listWork(db);
  expect(listed).toEqual([{ ...shared, kind: "repair", input, reached: "1,000 deleted" }]);
  await dismissWork(db, listed[0]!);
  expect(await listWork(db)).toEqual([]);
});
