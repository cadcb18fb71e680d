import type { ReactNode } from "react";
import { useSubmitChanges } from "@/components/changes/use-submit-changes";
import { NoHistoryNotice } from "@/components/history/no-history-notice";
import { FailureNotice, FormDialog, Notice, WorkProgress } from "@/components/ui";
import { useLongWork } from "@/components/ui/client";
import { refuse } from "@/lib/domain/failure/failure";
import { countOf } from "@/lib/domain/text/format";
import type { GroupState } from "./duplicate-group-item";

interface MergeGroupsDialogProps {
  groups: string[][];
  /** Told what became of the group at this place. */
  onState: (at: number, state: GroupState) => void;
  onClose: () => void;
}

export function MergeGroupsDialog({ groups, onState, onClose }: MergeGroupsDialogProps): ReactNode {
  const planning = useLongWork("merge/plan-groups", { groups });
  const { changes = [], reasons = [] } = planning.result ?? {};
  const merged = [...reasons.keys()].filter((at) => reasons[at] === null);
  const label = `Merged ${countOf(merged.length, "group")} of duplicates`;
  // This is told of an undo too.
  const submit = useSubmitChanges(() => merged.forEach((at) => onState(at, { done: undefined })));

  async function merge(): Promise<void> {
    const { status } = await submit({ changes, label }, label);
    if (status === "conflict")
      refuse("conflict", "Nothing was merged, as the data has changed, or a rule would break.", {
        advice: "Search again, or merge them one by one.",
      });
    const done = status === "collected" ? "Proposed" : "Merged";
    for (const [at, reason] of reasons.entries()) onState(at, reason === null ? { done } : { reason });
  }

  return (
    <FormDialog
      title={`Merge ${countOf(groups.length, "group")}`}
      description="In each, the best connected vertex stays with its own values, takes the others' where it has none, and gets their edges. It is one entry in the history."
      submitLabel="Merge"
      disabledReason={
        merged.length === 0 && (planning.running ? "They are still being checked." : "None can be merged.")
      }
      onSubmit={merge}
      onClose={onClose}
    >
      {planning.running && <WorkProgress work={{ progress: planning.progress }} verb="Checking" />}
      <FailureNotice error={planning.error} />
      {merged.length < reasons.length && (
        <Notice>
          {countOf(reasons.length - merged.length, "group")} cannot be merged along with the rest.{" "}
          {[...new Set(reasons)].filter(Boolean).slice(0, 3).join(" ")}
        </Notice>
      )}
      <NoHistoryNotice />
    </FormDialog>
  );
}
