import { createHmac } from "node:crypto";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Command } from "commander";
import { refuse } from "@/lib/domain/failure/failure";
import { parseEndpoints } from "@/lib/server/arango/endpoints";
import { authSecret } from "../serve/auth-secret";
import { startChild, type Child } from "../serve/child";
import { claimPort } from "../serve/dashboard-port";
import { announceEngine, keepEngineRunning } from "../serve/keep-engine-running";
import { stopSignal, untilAborted } from "../support/stop-signal";
import {
  checkDashboardVariables,
  DASHBOARD_VARIABLES_HELP,
  dashboardAddress,
  dataDir,
  ENGINE_VARIABLES_HELP,
} from "../support/variables";

function startDashboard(host: string, port: number, databaseUrl: string | undefined): Promise<Child> {
  const { ARANGO_CA_FILE, EDGEWISE_QUERY_REPORT } = process.env;
  const secret = authSecret();
  return startChild("dashboard", {
    HOSTNAME: host,
    PORT: String(port),
    ARANGO_URL: databaseUrl,
    // The dashboard works in its own folder.
    ARANGO_CA_FILE: ARANGO_CA_FILE && path.resolve(ARANGO_CA_FILE),
    EDGEWISE_QUERY_REPORT: EDGEWISE_QUERY_REPORT && path.resolve(EDGEWISE_QUERY_REPORT),
    EDGEWISE_DATA_DIR: dataDir(),
    AUTH_SECRET: secret,
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: createHmac("sha256", secret)
      .update("server actions")
      .digest("base64"),
    AUTH_TRUST_HOST: "true",
    // scripts/dev.js sets this. A NODE_ENV that the user happens to have must not choose the mode.
    NODE_ENV: process.env.EDGEWISE_DEV ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
}

async function serve(): Promise<void> {
  const { ARANGO_URL } = process.env;
  if (ARANGO_URL) parseEndpoints(ARANGO_URL);
  checkDashboardVariables();
  const { host, port: wanted } = dashboardAddress();
  const port = await claimPort(host, wanted);
  const stop = stopSignal();

  const engine = ARANGO_URL ? undefined : await startChild("engine", {});
  if (engine) announceEngine(engine);
  const dashboardGone = new AbortController();
  const engineRuns = engine
    ? keepEngineRunning(engine, dashboardGone.signal)
    : untilAborted(dashboardGone.signal);
  // Its failure is thrown below, once the dashboard has stopped.
  const engineEnded = engineRuns.catch(() => undefined);

  let dashboard: Child | undefined;
  try {
    dashboard = await startDashboard(host, port, engine?.url ?? ARANGO_URL);
    console.log(`\nEdgewise is ready at ${dashboard.url}\nPress Ctrl-C to stop it.`);
    // The delay lets a signal that was sent to the whole process group arrive here too.
    const crashed = dashboard.ended.then((cause) => delay(100, cause));
    const cause = await Promise.race([untilAborted(stop), engineEnded, crashed]);
    if (cause) refuse("unavailable", `The dashboard ended (${cause}).`);
  } finally {
    await dashboard?.stop();
    dashboardGone.abort();
    await engineRuns;
  }
}

export const serveCommand = new Command("serve")
  .description("start the dashboard, and the embedded engine unless ARANGO_URL is set")
  .addHelpText("after", `\nVariables:${DASHBOARD_VARIABLES_HELP}${ENGINE_VARIABLES_HELP}`)
  .action(serve);
