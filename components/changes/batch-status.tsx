import type { ReactNode } from "react";
import { FailureNotice, Notice, WorkProgress } from "@/components/ui";
import type { Work } from "@/components/ui/client";
import type { BatchProgress, BatchResult } from "@/lib/api/changes";
import { totalOf } from "@/lib/domain/changes/history-entry";
import { countOf, formatNumber } from "@/lib/domain/text/format";

type Batches = Omit<Work<unknown, BatchResult, BatchProgress>, "start">;

/** Work in batches: the warning before it, its progress, and how far it got. `total` counts documents. */
export function BatchStatus({ work, total }: { work: Batches; total: number }): ReactNode {
  const reached = work.result ?? work.progress;
  const changed = reached ? totalOf(reached.counts) : 0;
  const breaksRule = work.result?.conflicts.some(({ reason }) => reason === "breaks-rule");
  if (work.running) {
    const done = Math.max(reached?.done ?? 0, changed);
    const progress = { done, total, text: `${formatNumber(done)} of ${formatNumber(total)}` };
    return <WorkProgress work={{ ...work, progress }} verb="Changing" />;
  }
  if (!work.error && !work.result)
    return (
      <Notice>
        This is too much for one transaction, so it runs in batches. If it stops, what is done stays done.
      </Notice>
    );
  return (
    <>
      <FailureNotice error={work.error} />
      <Notice tone="warning">
        {work.error ? "At least " : ""}
        {countOf(changed, "document")} changed.{" "}
        {Boolean(reached?.skipped) &&
          `${formatNumber(reached?.skipped ?? 0)} left alone, as someone changed them meanwhile${breaksRule ? " or they would break a rule" : ""}. `}
        Run it again for the rest.
      </Notice>
    </>
  );
}
