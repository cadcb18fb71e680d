import { readdirSync, readFileSync } from "node:fs";
import type { Edgewise } from "./edgewise";

export function statusOf(pid: string, name: string): string | undefined {
  try {
    return new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
  } catch {
    return undefined;
  }
}

/** The engine's sibling process. Linux only. */
export function dashboardPid(edgewise: Edgewise): string {
  const engine = [...edgewise.output.matchAll(/\(process (\d+)\)/g)].at(-1)?.[1] ?? "";
  const parent = statusOf(engine, "PPid");
  const found =
    parent && readdirSync("/proc").find((pid) => pid !== engine && statusOf(pid, "PPid") === parent);
  if (!found) throw new Error("The dashboard's process was not found.");
  return found;
}
