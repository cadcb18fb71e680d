import { fileURLToPath } from "node:url";
import { startJobsFrom } from "@/lib/server/worker/run-in-worker";

/** The worker's bundle lies beside this one. */
export function enableWorkers(): void {
  startJobsFrom(fileURLToPath(new URL("worker-thread.js", import.meta.url)));
}
