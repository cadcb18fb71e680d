import { readdirSync, readFileSync } from "node:fs";
import type { Edgewise } from "@/e2e/support/edgewise";

function statusOf(pid: string, name: string): string | undefined {
  try {
    return new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
  } catch {
    return undefined;
  }
}

/** What the dashboard, the engine's sibling process, holds now (VmRSS) or has held at most (VmHWM). Linux only. */
export function dashboardMebibytes(edgewise: Edgewise, field: "VmHWM" | "VmRSS"): number {
  const engine = [...edgewise.output.matchAll(/\(process (\d+)\)/g)].at(-1)?.[1] ?? "";
  const parent = statusOf(engine, "PPid");
  const dashboard = readdirSync("/proc").find((pid) => pid !== engine && statusOf(pid, "PPid") === parent);
  return Number(statusOf(dashboard ?? "", field)) / 1024;
}
