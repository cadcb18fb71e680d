import { documentsIn, RECORDED_WRITES, valuesIn, type Topic } from "@/lib/domain/wire/topics";
import type { Outcome } from "./change";
import { splitId } from "./document";
import { editsBetween } from "./edits";

/** What is out of date after an attempt to write. A conflict shows that the screen was so already. */
export function touchedBy(outcome: Outcome): Topic[] {
  if (outcome.status === "conflict") return RECORDED_WRITES;
  const topics = outcome.written.flatMap(({ id, before, after }) => {
    const { collection } = splitId(id);
    if (!before || !after) return documentsIn(collection);
    return editsBetween(before, after).map(({ path }) => valuesIn(collection, path[0]));
  });
  // So does a merge with someone else's change.
  const overtaken = outcome.merged.flatMap((id) => documentsIn(splitId(id).collection));
  return [...new Set<Topic>(["history", ...topics, ...overtaken])];
}
