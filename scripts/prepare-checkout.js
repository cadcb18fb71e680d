import { buildCommands } from "./build-commands.js";
import { buildDashboard } from "./build-dashboard.js";
import { installPackages, installSqlite } from "./install-packages.js";
import { fail } from "./project.js";

const OLDEST_NODE = "20.9";

/** Installs and builds whatever is missing or stale. */
export async function prepareCheckout({ sqlite = true } = {}) {
  if (process.versions.node.localeCompare(OLDEST_NODE, "en", { numeric: true }) < 0) {
    fail(`Edgewise needs Node ${OLDEST_NODE} or later; this is ${process.versions.node}.`);
  }
  installPackages();
  if (sqlite) await installSqlite();
  await buildCommands();
  await buildDashboard();
}
