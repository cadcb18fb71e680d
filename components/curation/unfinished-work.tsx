import { useState, type ReactNode } from "react";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { Button, toastFailure } from "@/components/ui";
import { useAction, useRead } from "@/components/ui/client";
import { UnfinishedNotice } from "@/components/work/unfinished-notice";
import * as actions from "@/lib/api/history-actions";
import { mergeSchema } from "@/lib/domain/curation/merge";
import { dataRepairSchema } from "@/lib/domain/curation/repair";
import { TEAM } from "@/lib/domain/team/team-collections";
import type { UnfinishedWork as Work } from "@/lib/domain/work/unfinished-work";
import { RepairDialog } from "./health/repair-dialog";
import { MergeDialog } from "./merge/merge-dialog";

function Unfinished({ work, onChanged }: { work: Work; onChanged: () => void }): ReactNode {
  const dismissUnfinished = useAction(actions.dismissUnfinished);
  const blocked = useTeamDisabledReason(TEAM.history, "write");
  const [open, setOpen] = useState(false);
  const [{ repair, merge }] = useState(() => ({
    repair: dataRepairSchema.safeParse(work.input).data,
    merge: mergeSchema.safeParse(work.input).data,
  }));
  const dialog = { resumes: work._key, onChanged, onClose: () => setOpen(false) };
  const dismiss = (): void => void dismissUnfinished(work).catch(toastFailure);
  const buttons = (
    <>
      <Button size="sm" disabledReason={blocked} onClick={() => setOpen(true)}>
        Finish…
      </Button>
      <Button size="sm" variant="ghost" disabledReason={blocked} onClick={dismiss}>
        Dismiss
      </Button>
    </>
  );
  return (
    <UnfinishedNotice title={`Not finished: ${work.label}`} work={work} action={buttons}>
      {open && repair && <RepairDialog initial={repair} {...dialog} />}
      {open && merge && <MergeDialog ids={merge.ids} picks={merge.picks} {...dialog} />}
    </UnfinishedNotice>
  );
}

/** Repairs and merges that ran in batches and did not reach their end. */
export function UnfinishedWork({ onChanged }: { onChanged: () => void }): ReactNode {
  const { data = [] } = useRead("work/unfinished", {});
  const own = data.filter(({ kind }) => kind === "repair" || kind === "merge");
  if (own.length === 0) return null;
  return (
    <section aria-label="Unfinished work" className="flex flex-col gap-2">
      {own.map((work) => (
        <Unfinished key={work._key} work={work} onChanged={onChanged} />
      ))}
    </section>
  );
}
