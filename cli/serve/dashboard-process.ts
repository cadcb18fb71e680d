import { runAsChild } from "./child";
import { runDashboard } from "./run-dashboard";

await runAsChild(runDashboard);
