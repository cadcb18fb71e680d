import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import { changeCollection } from "@/lib/domain/model/edits";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listWork } from "@/lib/server/work/unfinished-work";
import { createTown, lostAtChange, readModel } from "@/testing/model-harness";
import { testDatabases } from "@/testing/test-databases";
import { applyOrThrow } from "./apply-model";
import { checkShardedCopy } from "./check-sharded-copy";
import { copyGraph } from "./copy-graph";
import { readLiveState } from "./read-live-state";

const { newDatabase } = testDatabases();
const ENTERPRISE: CopyRequest = {
  source: "g",
  name: "copy",
  type: "enterprise",
  suffix: "2",
  numberOfShards: 3,
};
const SMART: CopyRequest = { ...ENTERPRISE, type: "smart", smartGraphAttribute: "region" };

const insert = (db: Connection, name: string, body: object) =>
  db.request("POST", `/_api/document/${name}`, { body });

async function townWithRegions(): Promise<Connection> {
  const db = await newDatabase();
  await createTown(db);
  for (const [id, region] of Object.entries({ "people/a": "eu", "people/b": "us", "cars/c": "eu" }))
    await db.request("PATCH", `/_api/document/${id}`, { body: { region } });
  return db;
}

test.each([
  [SMART, "people2/eu:a", ["cars2/eu:c", "people2/us:b"], /^eu:\d+:us$/],
  [ENTERPRISE, "people2/a", ["cars2/c", "people2/b"], /^\d+$/],
])("a copy as %j is relinked, wherever it was cut off", async (request, start, [car, friend], edgeKey) => {
  for (let cut = 2, finished = false; !finished; cut += 5) {
    const db = await townWithRegions();
    finished = await copyGraph(lostAtChange(db, cut), request).then(
      () => true,
      () => false,
    );
    if (!finished) await copyGraph(db, request);
    expect(await listWork(db)).toEqual([]);
    expect((await readModel(db, "copy")).graph).toMatchObject({ type: request.type, numberOfShards: 3 });
    expect(
      await db.query(
        aql`FOR v, e IN 0..1 OUTBOUND ${start} GRAPH "copy" SORT v._id RETURN [v._id, v.big, e.since]`,
      ),
    ).toEqual([
      [car, null, null],
      [start, 9007199254740993n, null],
      [friend, null, 1],
    ]);
    expect(await db.query(aql`FOR e IN knows2 RETURN e._key`)).toEqual([expect.stringMatching(edgeKey)]);
  }
});

test("what a SmartGraph cannot hold is counted before anything is made", async () => {
  const db = await townWithRegions();
  await insert(db, "people", [
    ...["m", "n", "o", "p"].map((_key) => ({ _key })),
    { _key: "eu:a", region: "eu" },
    { _key: "eu:b", region: "eu" },
    { _key: "x".repeat(252), region: "eu" },
  ]);
  await insert(db, "cars", [
    { _key: "d", region: "New York" },
    { _key: "e", region: "a:b" },
    { _key: "f", region: 7 },
  ]);
  await insert(db, "owns", [
    { _key: "gone", _from: "people/a", _to: "cars/none" },
    { _key: "far", _from: "people/a", _to: "boats/x" },
  ]);
  const before = await listCollections(db);
  const { message } = await copyGraph(db, { ...SMART, isDisjoint: true }).catch((error) => error);
  for (const part of [
    /5 vertices have no text in “region” \(cars\/f with 7, people\/\w, people\/\w, …\)/,
    /2 vertices have a “region” that cannot begin a key.*cars\/d with "New York"/,
    /1 vertex has a key that would grow/,
    /1 vertex has the key that another would get \(people\/eu:a\)/,
    /1 edge has an end outside .*\(owns\/far\)/,
    /1 edge has an end that does not exist.*\(owns\/gone\)/,
    /1 edge has ends that differ .*\(knows\/k\)/,
  ])
    expect(message).toMatch(part);
  await expect(copyGraph(db, ENTERPRISE)).rejects.toThrow(/^1 edge has an end outside/);
  await expect(copyGraph(db, { ...SMART, smartGraphAttribute: "" })).rejects.toThrow("needs the attribute");
  expect(await listCollections(db)).toEqual(before);
});

test("keys that have their prefix do not get a second one", async () => {
  const db = await townWithRegions();
  await copyGraph(db, SMART);
  await copyGraph(db, { source: "copy", name: "plain", type: "general", suffix: "3" });
  await copyGraph(db, { ...SMART, source: "plain", name: "again", suffix: "4" });
  expect(await db.query(aql`FOR e IN owns234 RETURN [e._from, e._to]`)).toEqual([
    ["people234/eu:a", "cars234/eu:c"],
  ]);
});

test("a vertex that loses its value after the check stops the copy", async () => {
  const db = await townWithRegions();
  const meddling: Connection = Object.create(db, {
    requestRaw: {
      async value(...call: Parameters<Connection["requestRaw"]>) {
        if (call[0] === "POST" && call[1] === "/_api/gharial") await insert(db, "cars", { _key: "late" });
        return db.requestRaw(...call);
      },
    },
  });
  await expect(copyGraph(meddling, SMART)).rejects.toThrow(
    "cars/late was changed or removed after the check",
  );
  expect(await listWork(db)).toMatchObject([{ input: SMART }]);
});

test("a cluster's unique indexes are refused beforehand", async () => {
  const db = await townWithRegions();
  const indexes = [{ type: "persistent" as const, fields: ["region"], unique: true }];
  await applyOrThrow(db, { model: changeCollection(await readModel(db), "people", { indexes }) });
  const live = await readLiveState(db, "g");
  const cluster = { ...live, capabilities: { ...live.capabilities, cluster: true } };
  const smart = { db, vertices: ["cars", "people"], attribute: "region" };
  await expect(checkShardedCopy(smart, cluster, SMART, () => {})).rejects.toThrow(
    "index on region of people",
  );
  await expect(checkShardedCopy(smart, live, SMART, () => {})).resolves.toBeUndefined();
});
