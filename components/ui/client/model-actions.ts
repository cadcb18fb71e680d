import type { GraphSettings } from "@/lib/domain/model/model";
import type { Action } from "@/lib/domain/wire/action";

export interface ModelActions {
  createGraph: Action<GraphSettings, void>;
  dropGraph: Action<{ graph: string; collections: string[] }, void>;
  truncateCollection: Action<{ collection: string }, void>;
}
