import { buildCommands } from "./build-commands.js";
import { buildDashboard } from "./build-dashboard.js";
import { installPackages, installSqlite } from "./install-packages.js";
import { fail } from "./project.js";

const OLDEST_NODE = "20.9";

/**
 * Installs and builds whatever is missing or stale. Compiling SQLite keeps one core busy for minutes, so the
 * builds, and then `meanwhile`, run beside it.
 * @param {{ sqlite?: boolean, dashboard?: boolean, meanwhile?: () => Promise<void> }} [options]
 */
export async function prepareCheckout({ sqlite = true, dashboard = true, meanwhile } = {}) {
  if (process.versions.node.localeCompare(OLDEST_NODE, "en", { numeric: true }) < 0) {
    fail(`Edgewise needs Node ${OLDEST_NODE} or later; this is ${process.versions.node}.`);
  }
  installPackages();
  const sqliteReady = sqlite && installSqlite();
  await buildCommands();
  if (dashboard) await buildDashboard();
  await meanwhile?.();
  const waiting = setInterval(() => console.log("Still setting up SQLite…"), 20_000);
  await sqliteReady;
  clearInterval(waiting);
}
