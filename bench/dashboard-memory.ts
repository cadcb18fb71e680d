import { dashboardPid, statusOf } from "@/e2e/support/dashboard-process";
import type { Edgewise } from "@/e2e/support/edgewise";

/** What the dashboard holds now (VmRSS) or has held at most (VmHWM). Linux only. */
export function dashboardMebibytes(edgewise: Edgewise, field: "VmHWM" | "VmRSS"): number {
  return Number(statusOf(dashboardPid(edgewise), field)) / 1024;
}
