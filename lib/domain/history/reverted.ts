import type { HistoryEntry } from "@/lib/domain/changes/history-entry";

/** The keys of what is undone now, among `entries` listed newest first. An undone revert counts for nothing. */
export function revertedAmong(entries: HistoryEntry[]): Set<string> {
  const reverted = new Set<string>();
  for (const { _key, reverts } of entries) if (reverts && !reverted.has(_key)) reverted.add(reverts);
  return reverted;
}
