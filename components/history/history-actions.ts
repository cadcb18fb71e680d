import type { Action } from "@/lib/domain/wire/action";
import type { NewComment } from "@/lib/server/history/comments";
import type { Retention } from "@/lib/server/history/retention";

export interface HistoryActions {
  addComment: Action<NewComment, void>;
  removeComment: Action<{ key: string }, void>;
  setRetention: Action<Retention, void>;
}
