import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import { changeCollection } from "@/lib/domain/model/edits";
import { findByName } from "@/lib/domain/model/model";
import { markedCopy } from "@/lib/domain/work/released-work";
import { readOutline } from "@/lib/server/catalogue/outline";
import { hasTeamFeatures } from "@/lib/server/team/team-features";
import type { Connection } from "@/lib/server/arango/connection";
import { dismissWork, listWork } from "@/lib/server/work/unfinished-work";
import { createTown, lostAtChange, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { copyGraph } from "./copy-graph";
import { dropGraph } from "./drop-graph";
import { readLiveState } from "./read-live-state";

const { newDatabase, newUser } = testDatabases();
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

      expect(markedCopy(await readLiveState(db, "copy"))).toBeUndefined();
      expect(await listWork(db)).toEqual([]);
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

async function stoppedCopy(): Promise<Connection> {
  const db = await newDatabase();
  await createTown(db);
  const stop = new AbortController();
  const report = ({ done }: { done: number }) => done > 1 && stop.abort();
  await expect(copyGraph(db, REQUEST, { signal: stop.signal, report })).rejects.toThrow();
  return db;
}

async function expectNoRecords(db: Connection): Promise<void> {
  await expect(db.request("GET", "/_api/collection/edgewise_work")).rejects.toMatchObject({ status: 404 });
}

test("others see a stopped copy and finish it, while team features stay off", async () => {
  const db = await stoppedCopy();
  expect(await listWork(await newUser(db, "ro"))).toMatchObject([
    { format: 1, kind: "copy", input: REQUEST, user: db.user, reached: "at least 2 documents" },
  ]);
  expect([await hasTeamFeatures(db), (await readOutline(db)).teamCollections]).toEqual([false, []]);
  expect((await readModel(db, "copy")).collections.map(({ schema }) => schema)).toEqual(Array(4).fill(null));
  await copyGraph(await newUser(db, "rw"), REQUEST);
  await expectNoRecords(db);
});

test("a copy's record goes when it is dismissed, or its graph is dropped", async () => {
  const [dismissed, dropped] = [await stoppedCopy(), await stoppedCopy()];
  await dismissWork(dismissed, (await listWork(dismissed))[0]!);
  await expectNoRecords(dismissed);
  await dropGraph(dropped, "copy", []);
  await expectNoRecords(dropped);
});

test("a record has no claim on a later graph of the same names", async () => {
  const db = await stoppedCopy();
  const model = await readModel(db, "copy");
  await db.request("DELETE", "/_api/gharial/copy", { search: { dropCollections: true } });
  await applyOrThrow(db, { model });
  await db.request("POST", "/_api/document/cars2", { body: {} });
  expect(await listWork(db)).toEqual([]);
  await expect(copyGraph(db, REQUEST)).rejects.toThrow("graph with that name exists");
});

test("a copy that the first release marked is found, finished and unmarked", async () => {
  const db = await newDatabase();
  await createTown(db);
  await copyGraph(db, REQUEST);
  const schema = {
    level: "none",
    message: "An unfinished copy of the graph g. Open its model in Edgewise to finish it.",
    rule: {
      title: "edgewise-unfinished-copy",
      description: '{"version":1,"source":"g","name":"copy","type":"satellite","suffix":"2"}',
    },
  };
  for (const name of ["cars2", "knows2", "owns2", "people2"])
    await db.request("PUT", `/_api/collection/${name}/properties`, { body: { schema } });
  await db.request("DELETE", "/_api/document/people2/b");
  expect(markedCopy(await readLiveState(db, "copy"))?.input).toEqual(REQUEST);
  expect(await copyGraph(db, REQUEST)).toContainEqual({ source: "people", name: "people2", count: 2 });
  expect((await readModel(db, "copy")).collections.map(({ schema }) => schema)).toEqual(Array(4).fill(null));
  await expectNoRecords(db);
});
