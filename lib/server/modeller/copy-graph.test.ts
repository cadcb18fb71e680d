import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import { unfinishedCopy, type CopyRequest } from "@/lib/domain/model/copy-mark";
import { changeCollection } from "@/lib/domain/model/edits";
import { findByName } from "@/lib/domain/model/model";
import { createTown, lostAtChange, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { copyGraph } from "./copy-graph";
import { readLiveState } from "./read-live-state";

const { newDatabase } = testDatabases();
const REQUEST: CopyRequest = { source: "g", name: "copy", type: "satellite", suffix: "2" };
const RULED = {
  schema: { level: "strict" as const, message: "", rule: { required: ["name"] } },
  indexes: [{ type: "persistent" as const, fields: ["big"] }],
};

test.each(["satellite", "general"] as const)(
  "a %s copy is finished, wherever it was cut off",
  async (type) => {
    const request = { ...REQUEST, type };
    for (let cut = 1, finished = false; !finished; cut += 3) {
      const db = await newDatabase();
      const model = changeCollection(await createTown(db), "people", RULED);
      await applyOrThrow(db, { model });
      finished = await copyGraph(lostAtChange(db, cut), request).then(
        () => true,
        () => false,
      );
      if (!finished) await copyGraph(db, request);

      expect(unfinishedCopy(await readLiveState(db, "copy"))).toBeUndefined();
      expect(findByName((await readModel(db, "copy")).collections, "people2")).toMatchObject(RULED);
      const reached = aql`FOR v IN 0..1 OUTBOUND "people2/a" GRAPH "copy" SORT v._id RETURN [v._id, v.big]`;
      expect(await db.query(reached)).toEqual([
        ["cars2/c", null],
        ["people2/a", 9007199254740993n],
        ["people2/b", null],
      ]);
      expect(await readModel(db)).toEqual(model);
    }
  },
);

test("a copy takes over no graph or collection that exists", async () => {
  const db = await newDatabase();
  await createTown(db);
  await expect(copyGraph(db, { ...REQUEST, name: "g" })).rejects.toThrow("graph with that name exists");
  await expect(copyGraph(db, { ...REQUEST, suffix: "" })).rejects.toThrow("collection named cars exists");
  await copyGraph(db, REQUEST);
  await expect(copyGraph(db, REQUEST)).rejects.toThrow("graph with that name exists");
});
