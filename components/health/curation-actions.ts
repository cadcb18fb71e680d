import type { Widening } from "@/lib/health/repairs/repair";
import type { Action } from "@/lib/session/action";

export interface CurationActions {
  widenDefinition: Action<Widening, void>;
  revertDefinition: Action<{ entry: string }, void>;
  dismissUnfinished: Action<{ entry: string }, void>;
}
