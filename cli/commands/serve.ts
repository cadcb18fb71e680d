import { createHmac } from "node:crypto";
import path from "node:path";
import { Command } from "commander";
import { parseEndpoints } from "@/lib/server/arango/endpoints";
import { announceEngine } from "../serve/announce-engine";
import { authSecret } from "../serve/auth-secret";
import { startChild, type Child } from "../serve/child";
import { claimPort } from "../serve/dashboard-port";
import { keepRunning } from "../serve/keep-running";
import { stopSignal, untilAborted } from "../support/stop-signal";
import {
  checkDashboardVariables,
  DASHBOARD_VARIABLES_HELP,
  dashboardAddress,
  dataDir,
  ENGINE_VARIABLES_HELP,
} from "../support/variables";

async function startEngine(variables: object): Promise<Child> {
  const engine = await startChild("engine", variables);
  announceEngine(engine);
  return engine;
}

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

  const engine = ARANGO_URL ? undefined : await startEngine({});
  const dashboardGone = new AbortController();
  const engineRuns = engine
    ? keepRunning(
        engine,
        () => startEngine({ EDGEWISE_ENGINE_PORT: new URL(engine.url).port }),
        dashboardGone.signal,
      )
    : untilAborted(dashboardGone.signal);
  const ending = new AbortController();
  void untilAborted(stop).then(() => ending.abort());
  // Its failure is thrown below, once the dashboard has stopped.
  engineRuns.catch(() => ending.abort());

  async function start(news: string): Promise<Child> {
    const dashboard = await startDashboard(host, port, engine?.url ?? ARANGO_URL);
    console.log(`\nEdgewise is ${news} at ${dashboard.url}\nPress Ctrl-C to stop it.`);
    return dashboard;
  }
  try {
    await keepRunning(await start("ready"), () => start("back"), ending.signal);
  } finally {
    dashboardGone.abort();
    await engineRuns;
  }
}

export const serveCommand = new Command("serve")
  .description("start the dashboard, and the embedded engine unless ARANGO_URL is set")
  .addHelpText("after", `\nVariables:${DASHBOARD_VARIABLES_HELP}${ENGINE_VARIABLES_HELP}`)
  .action(serve);
