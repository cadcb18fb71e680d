"use client";
import { type ReactNode, useState } from "react";
import { useActions } from "@/components/data/actions-context";
import { useRefresh } from "@/components/data/database-context";
import { useRead } from "@/components/data/use-read";
import { Byline } from "@/components/history/byline";
import { MergeDialog } from "@/components/merge/merge-dialog";
import { useTeamBlock } from "@/components/team/use-team-block";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { toastFailure } from "@/components/ui/toast";
import type { HistoryEntry } from "@/lib/documents/history-entry";
import { dataRepairSchema } from "@/lib/health/repairs/repair";
import { describeCounts } from "@/lib/history/describe-entry";
import { mergeSchema } from "@/lib/merge/merge";
import { TEAM } from "@/lib/team/team-collections";
import type { CurationActions } from "./curation-actions";
import { RepairDialog } from "./repair-dialog";

const ROUTE = "history/unfinished";

function Unfinished({ entry, onChanged }: { entry: HistoryEntry; onChanged: () => void }): ReactNode {
  const { dismissUnfinished } = useActions<CurationActions>();
  const refresh = useRefresh();
  const blocked = useTeamBlock(TEAM.history, "write");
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
            onClick={() => dismissUnfinished({ entry: entry._key }).then(() => refresh(ROUTE), toastFailure)}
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
  const { data = [] } = useRead<HistoryEntry[]>(ROUTE, {}, { enabled: !useTeamBlock(TEAM.history, "read") });
  if (data.length === 0) return null;
  return (
    <section aria-label="Unfinished work" className="flex flex-col gap-2">
      {data.map((entry) => (
        <Unfinished key={entry._key} entry={entry} onChanged={onChanged} />
      ))}
    </section>
  );
}
