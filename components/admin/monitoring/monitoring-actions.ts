import type { Action } from "@/lib/domain/wire/action";

export interface MonitoringActions {
  killQuery: Action<{ id: string }, void>;
}
