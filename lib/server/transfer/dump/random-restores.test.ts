import { expect, test } from "vitest";
import { RandomDatabase } from "@/testing/random-database";
import { everythingIn, killedAt, restoreHarness } from "@/testing/restore-harness";
import { testDatabases } from "@/testing/test-databases";
import { readRestoreRecords } from "./restore-record";

const servers = { "single server": testDatabases(), cluster: testDatabases("cluster") };
const { backUp, restore } = restoreHarness();

type State = Awaited<ReturnType<typeof everythingIn>>;

/** What `state` has under the names of `wanted`. */
function sharedPart(state: State, wanted: State): State {
  const part = (kind: keyof State) =>
    Object.fromEntries(Object.keys(wanted[kind]).map((name) => [name, state[kind][name]]));
  return { collections: part("collections"), graphs: part("graphs") };
}

/** A prototype that a collection outside the dump follows can only be emptied, so its counter does not go back. */
function expectRestored(actual: State, backup: State) {
  const expected = structuredClone(backup);
  for (const [name, { properties }] of Object.entries(actual.collections)) {
    const prototype = properties.distributeShardsLike;
    if (name in backup.collections || !(prototype in backup.collections)) continue;
    const { lastValue } = actual.collections[prototype].properties.keyOptions;
    expect(lastValue).toBeGreaterThanOrEqual(backup.collections[prototype].properties.keyOptions.lastValue);
    expected.collections[prototype].properties.keyOptions.lastValue = lastValue;
  }
  expect(sharedPart(actual, backup)).toEqual(expected);
}

const SEEDS = Array.from({ length: Number(process.env.RESTORE_SEEDS ?? 4) }, (_, at) => at + 1);

/** A quarter of the seeds, which includes killed restores, go through a coordinator. */
const CASES = SEEDS.map(
  (seed) => [seed, seed % 8 === 2 || seed % 8 === 5 ? "cluster" : "single server"] as const,
);

test.each(CASES)(
  "seed %i, on a %s: a restore over random changes gives the backup, and its safety copy the changes",
  async (seed, kind) => {
    const db = await servers[kind].newDatabase();
    const random = new RandomDatabase(db, Math.imul(seed, 0x9e3779b1));
    await random.fill();
    const [backup, folder] = [await everythingIn(db), await backUp(db)];
    for (let left = 12; left > 0; left--) await random.change();
    const changed = await everythingIn(db);
    expect(changed).not.toEqual(backup);

    // Every other seed is killed first, at any of the requests that write.
    if (seed % 2 === 0) {
      let writes = 1 + random.below(60);
      const doomed = killedAt(db, (method, path, options) => {
        const isCheck = /cursor|transaction/.test(path) || (options?.body as any)?.parameters?.deleted;
        return method !== "GET" && !isCheck && --writes < 0;
      });
      expect((await restore(doomed, folder)).failure).toBeDefined();
    }
    const report = await restore(db, folder);
    expect(report).toMatchObject({ failure: undefined, leftOut: [] });
    expect(await readRestoreRecords(db)).toEqual([]);
    const restored = await everythingIn(db);
    expectRestored(restored, backup);
    const definitions = Object.values(restored.graphs).flatMap(({ edgeDefinitions }) => edgeDefinitions);
    for (const { collection, ...ends } of definitions)
      expect(definitions.find((other) => other.collection === collection)).toMatchObject(ends);

    // A graph that only the backup has may stand in the way of its collections' other form.
    for (const name of Object.keys(restored.graphs))
      if (!(name in changed.graphs)) await db.request("DELETE", `/_api/gharial/${name}`);
    expect((await restore(db, report.safetyCopies![0]!)).failure).toBeUndefined();
    expectRestored(await everythingIn(db), changed);
  },
  30_000,
);
