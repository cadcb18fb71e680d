import { existsSync } from "node:fs";
import { expect, test, uniqueName } from "@/e2e/support/test";
import { aql } from "@/lib/domain/aql/aql";
import { baselineOf } from "@/lib/domain/model/rebase";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { readLiveState } from "@/lib/server/modeller/read-live-state";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { createPeople, drafted } from "@/testing/migration-harness";
import { dashboardMebibytes } from "./dashboard-memory";
import { report } from "./measure";

const [FEW, MANY] = [20_000, 200_000];

const MIGRATIONS = [
  { op: "rename-field", collection: "people", from: "zip", to: "postcode" },
  { op: "convert-field", collection: "people", field: "total", to: "number" },
  { op: "extract", collection: "people", field: "town", into: "towns", edges: "livesIn" },
];

test("migrations at ten times the documents", async ({ db, page, edgewise }) => {
  test.skip(!existsSync("/proc/self/status"), "Peak memory is read from /proc.");

  /** Asks as the modeller does, through the dashboard. */
  async function call(own: Connection, route: string, data: object): Promise<{ fingerprint: string }> {
    const response = await page.request.post(`/api/db/${own.database}/${route}`, { data, timeout: 0 });
    const outcome = JSON.parse((await response.text()).trim().split("\n").at(-1) ?? "");
    expect(outcome).toMatchObject({ ok: true });
    expect(outcome.value.failure).toBeUndefined();
    return outcome.value;
  }

  /** Reviews and applies, with history, on a dashboard that has just started. */
  async function migrate(count: number): Promise<{ ms: number; mebibytes: number }> {
    const own = db.use(uniqueName("edgewise_test"));
    await db.use("_system").request("POST", "/_api/database", { body: { name: own.database } });
    await createPeople(own, {});
    await enableTeamFeatures(own);
    await own.query(aql`
      FOR n IN 1..${count}
        INSERT { name: CONCAT("Person ", n), zip: CONCAT("z", n), total: CONCAT(n, ".5"), town: CONCAT("Town ", n % ${count / 10}) }
        INTO people`);
    const revision = {
      model: await drafted(own, ...MIGRATIONS),
      baseline: baselineOf(await readLiveState(own, "g")),
    };
    await edgewise.restart();
    await call(own, "model/state", { graph: "g" });
    const start = performance.now();
    const { fingerprint } = await call(own, "model/plan", revision);
    await call(own, "model/apply", { ...revision, fingerprint, mayDestroy: [] });
    const ms = performance.now() - start;
    expect([await countDocuments(own, "towns"), await countDocuments(own, "livesIn")]).toEqual([
      count / 10,
      count,
    ]);
    return { ms, mebibytes: dashboardMebibytes(edgewise, "VmHWM") };
  }

  const [few, many] = [await migrate(FEW), await migrate(MANY)];
  const [what, against] = ["Rename, convert and extract, 200,000 documents", "20,000 documents"];
  report({ what: `${what}: time`, against, unit: "ms", ours: many.ms, baseline: few.ms, atMost: 12 });
  report({
    what: `${what}: peak memory`,
    against,
    unit: "MiB",
    ours: many.mebibytes,
    baseline: few.mebibytes,
    atMost: 1.5,
  });
});
