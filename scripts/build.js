import { buildCommands } from "./build-commands.js";
import { buildDashboard } from "./build-dashboard.js";

await buildCommands();
if (!process.argv.includes("--commands")) await buildDashboard();
