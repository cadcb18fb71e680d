import { enableWorkers } from "../support/enable-workers";
import { runAsChild } from "./child";
import { runDashboard } from "./run-dashboard";

enableWorkers();
await runAsChild(runDashboard);
