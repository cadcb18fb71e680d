import type { Action } from "@/lib/session/action";

export interface MonitoringActions {
  killQuery: Action<{ id: string }, void>;
}
