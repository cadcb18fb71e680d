import type { NewComment } from "@/lib/history/comments";
import type { Retention } from "@/lib/history/retention";
import type { Action } from "@/lib/session/action";

export interface HistoryActions {
  addComment: Action<NewComment, void>;
  removeComment: Action<{ key: string }, void>;
  setRetention: Action<Retention, void>;
}
