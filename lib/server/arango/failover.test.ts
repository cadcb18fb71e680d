import { expect, onTestFinished, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { createLibrary, stored } from "@/testing/library";
import { jsonAnswer, startProxy } from "@/testing/proxy";
import { testDatabases } from "@/testing/test-databases";
import { Connection } from "./connection";

const { newDatabase, coordinators } = testDatabases("cluster");

test("work moves on from a coordinator that answers 503, and fails only when all do", async () => {
  const db = await createLibrary(await newDatabase());
  for (const [index, coordinator] of coordinators().entries()) {
    coordinator.isUnavailable = true;
    await applyChanges(db, [
      { kind: "create", collection: "books", document: { _key: `b${index}`, title: "B" } },
    ]);
    expect(await stored(db, `books/b${index}`)).toMatchObject({ title: "B" });
    coordinator.isUnavailable = false;
  }
  for (const coordinator of coordinators()) coordinator.isUnavailable = true;
  await expect(db.query(aql`RETURN 1`)).rejects.toMatchObject({ status: 503 });
});

test.each([
  ["is starting", 503, "INSERT {} IN c", ["second", "second"]],
  ["has a full queue", 21003, "INSERT {} IN c", ["second", "second"]],
  ["is stopping", 30, "RETURN 1", ["second", "second"]],
  ["is stopping", 30, "INSERT {} IN c", [503, "second"]],
  ["has lost a DB-Server", 1478, "RETURN 1", [503, 503]],
])("a coordinator that %s (%i), asked twice for %s", async (_, errorNum, query, outcomes) => {
  const servers = [
    await startProxy("", () => jsonAnswer({ error: true, code: 503, errorNum, errorMessage: "no" }, 503)),
    await startProxy("", () => jsonAnswer({ result: ["second"], hasMore: false })),
  ];
  for (const { close } of servers) onTestFinished(close);
  const db = new Connection({
    urls: servers.map(({ url }) => `${url}/`),
    database: "d",
    user: "u",
    token: () => "t",
  });
  const ask = () => db.query({ query, bindVars: {} }).then(String, ({ status }) => status);
  expect([await ask(), await ask()]).toEqual(outcomes);
});
