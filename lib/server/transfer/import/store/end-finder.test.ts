import { expect, test } from "vitest";
import { mappingSchema } from "@/lib/domain/transfer/mapping";
import { sourceOf } from "@/testing/import-harness";
import { storedIn } from "@/testing/stored-in";
import { testDatabases } from "@/testing/test-databases";
import { importFiles } from "../import-files";

const { newDatabase } = testDatabases();

const file = (text: string, target: object) => ({
  source: sourceOf("a.csv", text),
  mapping: mappingSchema.parse({ version: 1, read: {}, targets: [{ create: true, ...target }] }),
});

test("ends are found in whichever file brings their vertices, in a dry run too", async () => {
  const db = await newDatabase();
  const end = { find: true };
  const files = [
    file(":START_ID(Ship),:END_ID\na,k\na,bad\n", { collection: "calls", type: "edge", from: end, to: end }),
    file("_key\na\n", { collection: "ships" }),
    file(":ID,:LABEL,depth:int\nk,Port,9\nbad,Port,deep\n", { collection: "others", perLabel: true }),
  ];
  for (const dryRun of [true, false]) {
    const { tallies, failure } = await importFiles(db, files, { dryRun });
    expect([
      failure,
      ...tallies.map(({ collection, created, rejected }) => `${collection} ${created} ${rejected}`),
    ]).toEqual([undefined, "ships 1 0", "Port 1 0", "others 0 1", "calls 1 1"]);
  }
  expect(await storedIn(db, "calls")).toMatchObject([{ _from: "ships/a", _to: "Port/k" }]);
});
