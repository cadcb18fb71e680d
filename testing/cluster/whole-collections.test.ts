import { expect, test } from "vitest";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { checkGraph } from "@/lib/server/curation/health/check-graph";
import { copyGraph } from "@/lib/server/modeller/copy-graph";
import { relinkEdges } from "@/lib/server/modeller/relink-edges";
import { collectionPart } from "@/lib/server/transfer/export/export-parts";
import { storeGraph } from "../store-graph";
import { testDatabases } from "../test-databases";

const { newDatabase } = testDatabases("cluster");

test("a health check, relinking, a copy and an export meet every document, however its key sorts", async () => {
  const db = await newDatabase();
  const keys = Array.from({ length: 2100 }, (_, n) => "aZ_.:B-"[n % 7]! + n);
  await storeGraph(db, "g", [{ collection: "e", from: ["v"], to: ["v"] }], {
    v: keys.map((_key) => ({ _key })),
    e: keys.map((_key) => ({ _key, _from: `v/${_key}`, _to: `old/${_key}` })),
  });
  expect(await checkGraph(db, "g")).toMatchObject({
    counts: { danglingEdges: 2100 },
    scanned: { vertices: 2100 },
  });
  await relinkEdges(db, "old", "v");
  await copyGraph(db, { source: "g", name: "copy", type: "general", suffix: "2" });
  expect(await countDocuments(db, "v2")).toBe(2100);
  const ends: unknown[] = [];
  for await (const rows of collectionPart(db, "e2", new AbortController().signal).batches)
    ends.push(...rows.map((edge: any) => edge._to));
  expect(ends.sort()).toEqual(keys.map((key) => `v2/${key}`).sort());
});
