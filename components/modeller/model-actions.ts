import type { GraphSettings } from "@/lib/model/model";
import type { Action } from "@/lib/session/action";

export interface ModelActions {
  createGraph: Action<GraphSettings, void>;
  dropGraph: Action<{ graph: string; collections: string[] }, void>;
  truncateCollection: Action<{ collection: string }, void>;
}
