import { createContext, use } from "react";
import type { PendingChanges } from "@/lib/domain/proposals/pending";

export const PendingChangesContext = createContext<PendingChanges>(new Map());

/**
 * What this user has proposed and nobody has decided yet; empty unless they are proposing. Show a document
 * `withPending`, and submit edits of that version: the proposal folds them into what it holds.
 */
export function usePendingChanges(): PendingChanges {
  return use(PendingChangesContext);
}
