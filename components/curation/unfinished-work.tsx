"use client";
import { useState, type ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Button } from "@/components/ui/button";
import { useAction } from "@/components/ui/client/use-action";
import { useRead } from "@/components/ui/client/use-read";
import { Notice } from "@/components/ui/notice";
import { toastFailure } from "@/components/ui/toast";
import * as actions from "@/lib/api/history-actions";
import type { HistoryEntry } from "@/lib/domain/changes/history-entry";
import { mergeSchema } from "@/lib/domain/curation/merge";
import { dataRepairSchema } from "@/lib/domain/curation/repair";
import { describeCounts } from "@/lib/domain/history/describe-entry";
import { TEAM } from "@/lib/domain/team/team-collections";
import { RepairDialog } from "./health/repair-dialog";
import { MergeDialog } from "./merge/merge-dialog";

function Unfinished({ entry, onChanged }: { entry: HistoryEntry; onChanged: () => void }): ReactNode {
  const dismissUnfinished = useAction(actions.dismissUnfinished);
  const blocked = useTeamDisabledReason(TEAM.history, "write");
  const [open, setOpen] = useState(false);
  const [{ repair, merge }] = useState(() => ({
    repair: dataRepairSchema.safeParse(entry.unfinished?.input).data,
    merge: mergeSchema.safeParse(entry.unfinished?.input).data,
  }));
  const dialog = { resumes: entry._key, onChanged, onClose: () => setOpen(false) };
  return (
    <Notice
      tone="warning"
      action={
        <div className="mt-1 flex gap-1">
          <Button size="sm" disabledReason={blocked} onClick={() => setOpen(true)}>
            Finish…
          </Button>
          <Button
            size="sm"
            variant="ghost"
            disabledReason={blocked}
            onClick={() => dismissUnfinished({ entry: entry._key }).catch(toastFailure)}
          >
            Dismiss
          </Button>
        </div>
      }
    >
      <p className="font-medium">Not finished: {entry.label}</p>
      <p className="text-xs text-muted">
        <Byline {...entry} /> · {describeCounts(entry.counts)} so far. It was stopped, or is still running
        elsewhere.
      </p>
      {open && repair && <RepairDialog initial={repair} {...dialog} />}
      {open && merge && <MergeDialog ids={merge.ids} picks={merge.picks} {...dialog} />}
    </Notice>
  );
}

/** Repairs and merges that ran in batches and did not reach their end. */
export function UnfinishedWork({ onChanged }: { onChanged: () => void }): ReactNode {
  const { data = [] } = useRead(
    "history/unfinished",
    {},
    { enabled: !useTeamDisabledReason(TEAM.history, "read") },
  );
  if (data.length === 0) return null;
  return (
    <section aria-label="Unfinished work" className="flex flex-col gap-2">
      {data.map((entry) => (
        <Unfinished key={entry._key} entry={entry} onChanged={onChanged} />
      ))}
    </section>
  );
}
