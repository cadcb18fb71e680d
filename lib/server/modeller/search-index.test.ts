import { expect, test } from "vitest";
import { changeCollection } from "@/lib/domain/model/edits";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import { findByName, type Model } from "@/lib/domain/model/model";
import { withSearchable } from "@/lib/domain/model/search-index";
import type { Connection } from "@/lib/server/arango/connection";
import { searchVertices } from "@/lib/server/search/search-vertices";
import { modelIn } from "@/testing/model-fixture";
import { createTown, readModel } from "@/testing/model-harness";
import { restoreHarness } from "@/testing/restore-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { copyGraph } from "./copy-graph";
import { makePlan } from "./make-plan";

const { newDatabase } = testDatabases();
const { backUp, restore } = restoreHarness();

const ticking = (model: Model, ...fields: string[]) =>
  changeCollection(model, "people", { indexes: withSearchable([], fields) });
const foundByTypo = async (db: Connection, collection: string, text = "lovelase") =>
  (await searchVertices(db, { collections: [collection], text })).vertices.map(({ _id }) => _id);

async function town() {
  const db = await newDatabase();
  const model = await createTown(db);
  await db.request("PATCH", "/_api/document/people/a", { body: { name: "Ada Lovelace", tags: ["engines"] } });
  return { db, model };
}

test("ticks go through a file of version 1, a backup, a copy and a rename", async () => {
  const { db, model } = await town();
  const file = writeModelFile(ticking(model, "tags[*]", "name"));
  expect(JSON.parse(file).version).toBe(1);
  await applyOrThrow(db, { model: modelIn(file) });
  expect(writeModelFile(await readModel(db))).toBe(file);
  expect([await foundByTypo(db, "people"), await foundByTypo(db, "people", "enignes")]).toEqual([
    ["people/a"],
    ["people/a"],
  ]);

  const other = await newDatabase();
  expect(await restore(other, await backUp(db))).toMatchObject({ leftOut: [] });
  expect(await foundByTypo(other, "people")).toEqual(["people/a"]);

  await copyGraph(db, { source: "g", name: "copy", type: "general", suffix: "2" });
  expect(await foundByTypo(db, "people2")).toEqual(["people2/a"]);
  await db.request("PUT", "/_api/collection/people2/rename", { body: { name: "folk" } });
  expect(await foundByTypo(db, "folk")).toEqual(["folk/a"]);

  await applyOrThrow(db, { model });
  expect([
    findByName((await readModel(db)).collections, "people")!.indexes,
    await foundByTypo(db, "people"),
  ]).toEqual([[], []]);
});

test("the plan names the documents that the index would refuse", async () => {
  const { db, model } = await town();
  const { plan } = await makePlan(db, { model: ticking(model, "tags") });
  expect(plan.steps).toMatchObject([
    {
      text: "Create the search index on tags of people",
      effects: [{ tone: "blocks", examples: [{ key: "a" }] }],
    },
  ]);
});
