import type { Widening } from "@/lib/domain/curation/repair";
import type { Action } from "@/lib/domain/wire/action";

export interface CurationActions {
  widenDefinition: Action<Widening, void>;
  revertDefinition: Action<{ entry: string }, void>;
  dismissUnfinished: Action<{ entry: string }, void>;
}
