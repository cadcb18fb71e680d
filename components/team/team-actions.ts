import type { Action } from "@/lib/session/action";
import type { ItemName, SavedContent } from "@/lib/team/saved-item";

export interface TeamActions {
  enableTeam: Action<Record<string, never>, void>;
  saveSharedItem: Action<ItemName & SavedContent & { rev?: string }, void>;
  removeSharedItem: Action<ItemName & { rev: string }, void>;
}
