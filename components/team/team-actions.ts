import type { ItemName, SavedContent } from "@/lib/domain/team/saved-item";
import type { Action } from "@/lib/domain/wire/action";

export interface TeamActions {
  enableTeam: Action<Record<string, never>, void>;
  saveSharedItem: Action<ItemName & SavedContent & { rev?: string }, void>;
  removeSharedItem: Action<ItemName & { rev: string }, void>;
}
