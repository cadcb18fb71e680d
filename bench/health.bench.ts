import { existsSync } from "node:fs";
import { expect, test, uniqueName } from "@/e2e/support/test";
import type { HealthReport } from "@/lib/domain/curation/health-report";
import type { Connection } from "@/lib/server/arango/connection";
import { createMistakenGraph } from "@/testing/mistaken-graph";
import { dashboardMebibytes } from "./dashboard-memory";
import { report, timeSideBySide } from "./measure";

const [FEW, MANY] = [45_000, 450_000];
const ROUNDS = 3;

const GRAPHS = [
  { name: "sound edges", prefixes: ["user", "groups"], dangling: 0 },
  { name: "mistaken prefixes", prefixes: ["users", "group"], dangling: MANY },
] as const;

for (const { name, prefixes, dangling } of GRAPHS) {
  test(`the health check at ten times the edges: ${name}`, async ({ db: many, page, edgewise }) => {
    test.skip(!existsSync("/proc/self/status"), "Peak memory is read from /proc.");
    const few = many.use(uniqueName("edgewise_test"));
    await many.use("_system").request("POST", "/_api/database", { body: { name: few.database } });
    await createMistakenGraph(few, FEW, [...prefixes]);
    await createMistakenGraph(many, MANY, [...prefixes]);

    /** Asks as the page does, through the dashboard. */
    async function check(db: Connection): Promise<HealthReport> {
      const options = { data: { graph: "memberships" }, timeout: 0 };
      const response = await page.request.post(`/api/db/${db.database}/health/check`, options);
      const outcome = JSON.parse((await response.text()).trim().split("\n").at(-1) ?? "");
      expect(outcome).toMatchObject({ ok: true });
      return outcome.value;
    }

    await edgewise.restart();
    await check(few);
    const baseline = dashboardMebibytes(edgewise, "VmHWM");
    await edgewise.restart();
    const { counts, findings } = await check(many);
    const ours = dashboardMebibytes(edgewise, "VmHWM");
    expect(counts).toMatchObject({ danglingEdges: dangling, misplacedEdges: 0, duplicateEdges: 0 });
    if (dangling > 0)
      expect(findings[0]?.repairs[0]).toMatchObject({ prefixes: { _from: "user", _to: "groups" } });

    const against = "45,000 edges";
    report({
      what: `Health check: peak memory, 450,000 ${name}`,
      against,
      unit: "MiB",
      ours,
      baseline,
      atMost: 1.5,
    });
    const times = await timeSideBySide(
      () => check(many),
      () => check(few),
      ROUNDS,
    );
    report({ what: `Health check: time, 450,000 ${name}`, against, atMost: 12, ...times });
  });
}
