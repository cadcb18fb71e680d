import { totalOf, type Counts, type HistoryEntry } from "@/lib/domain/changes/history-entry";
import { countOf, formatNumber } from "@/lib/domain/text/format";

const KINDS = ["created", "edited", "deleted"] as const;
const VERBS = { created: "Created", edited: "Edited", deleted: "Deleted" };

/** "3 created · 1 deleted". */
export function describeCounts(counts: Counts): string {
  return KINDS.filter((kind) => counts[kind] > 0)
    .map((kind) => `${formatNumber(counts[kind])} ${kind}`)
    .join(" · ");
}

/** What was done, in a few words. A revert's label is that of the work which it undid. */
export function describeEntry({ label, counts, first, reverts }: HistoryEntry): string {
  if (label) return reverts ? `Reverted “${label}”` : label;
  const [kind = "edited", ...otherKinds] = KINDS.filter((name) => counts[name] > 0);
  const total = totalOf(counts);
  if (!first || otherKinds.length > 0)
    return `${reverts ? "Reverted" : "Changed"} ${countOf(total, "document")}`;
  const subject = total > 1 ? `${first.caption} and ${formatNumber(total - 1)} more` : first.caption;
  const verb = reverts
    ? { created: "Restored", edited: "Reverted", deleted: "Took back" }[kind]
    : VERBS[kind];
  return total === 1 && first.attributes.length > 0
    ? `${verb} ${first.attributes.join(", ")} of ${subject}`
    : `${verb} ${subject}`;
}
