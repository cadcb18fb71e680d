import { useStored } from "@/components/ui/client";
import { writtenBy, type QueryOutcome } from "@/lib/domain/console/outcome";
import { historySchema, remember, type PastQuery } from "@/lib/domain/console/query-history";
import { countOf } from "@/lib/domain/text/format";

export interface QueryHistory {
  entries: PastQuery[];
  add: (outcome: QueryOutcome) => void;
  clear: () => void;
}

function inShort({ result, failure }: QueryOutcome): string {
  if (!result) return failure?.kind === "cancelled" ? "Cancelled" : "Failed";
  if (writtenBy(result) > 0) return `${countOf(writtenBy(result), "document")} written`;
  return (
    countOf(result.count ?? result.rows.length, "row") + (result.cursor && !result.count ? " or more" : "")
  );
}

export function useQueryHistory(): QueryHistory {
  const [entries, store] = useStored("console history", 1, historySchema, []);
  return {
    entries,
    add(outcome) {
      if (outcome.mode === "explain") return;
      const at = new Date().toISOString();
      store((past) =>
        remember(past, { ...outcome.query, at, outcome: inShort(outcome), failed: !outcome.result }),
      );
    },
    clear: () => store([]),
  };
}
