import type { Conflict } from "@/lib/domain/changes/change";

/** Each follows the name of a document. */
export const CONFLICT_WORDS: Record<Conflict["reason"], string> = {
  changed: "has been changed since",
  deleted: "has been deleted",
  exists: "exists already",
  connected: "has gained edges since",
  "end-missing": "has no vertex at one end",
  "breaks-rule": "would break a rule",
};
