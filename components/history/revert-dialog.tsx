import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import {
  undefinedIfTooMuch,
  useSubmitBatches,
  useSubmitChanges,
  type OnChanged,
} from "@/components/changes/use-submit-changes";
import { Button, Dialog, FailureNotice, Notice, ReadView } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { EditList } from "@/components/ui/documents/edit-list";
import type { RevertPlan, RevertTarget } from "@/lib/api/history";
import type { Change, Conflict } from "@/lib/domain/changes/change";
import { totalOf } from "@/lib/domain/changes/history-entry";
import { resolveRevert } from "@/lib/domain/history/resolve-revert";
import { countOf } from "@/lib/domain/text/format";
import { MAX_CONFLICTS_SHOWN, RevertConflicts } from "./revert-conflicts";

export interface RevertRequest {
  target: RevertTarget;
  verb: "Revert" | "Restore";
  /** What is being undone, in words. */
  what: string;
}

interface RevertDialogProps extends RevertRequest {
  onChanged?: OnChanged;
  onClose: () => void;
}

function Effects({ counts: { created, edited, deleted }, changes }: RevertPlan): ReactNode {
  if (changes?.length === 0)
    return <Notice>There is nothing to do: all of it is as it was before already.</Notice>;
  const [only] = changes?.length === 1 ? changes : [];
  const edges =
    changes?.filter((change) => change.kind === "create" && "_from" in change.document).length ?? 0;
  const parts = [
    created > edges && `brings back ${countOf(created - edges, "document")}`,
    edges > 0 && `${created > edges ? "" : "brings back "}${countOf(edges, "edge")}`,
    edited > 0 && `puts the earlier values back in ${countOf(edited, "document")}`,
    deleted > 0 && `deletes ${countOf(deleted, "document")}`,
  ].filter((part) => part !== false);
  return (
    <>
      <p>This {new Intl.ListFormat("en-GB").format(parts)}.</p>
      {only?.kind === "edit" && <EditList edits={only.edits} />}
    </>
  );
}

export function RevertDialog({ target, verb, what, onChanged, onClose }: RevertDialogProps): ReactNode {
  const submit = useSubmitChanges(onChanged);
  const batches = useSubmitBatches("history/revert");
  // The id keeps an earlier dialog's plan from standing in for this one's.
  const plan = useRead("history/revert-plan", { ...target }, { fresh: true });
  const [stuck, setStuck] = useState<{ changes: Change[]; conflicts: Conflict[] }>();
  const [heavy, setHeavy] = useState(false);
  const done = verb === "Restore" ? "Restored" : "Reverted";
  const reverting = useMutation({
    async mutationFn(changes: Change[] | null) {
      if (!changes || heavy) return (await batches.submit(target, done)) && onClose();
      const outcome = await submit({ ...plan.data, changes }, done).catch(undefinedIfTooMuch);
      if (!outcome) return setHeavy(true);
      return outcome.status === "conflict" ? setStuck({ changes, conflicts: outcome.conflicts }) : onClose();
    },
  });
  const rest = stuck ? resolveRevert(stuck.changes, stuck.conflicts, "skip") : [];
  // Nothing is overwritten that has not been shown.
  const forced =
    stuck && stuck.conflicts.length <= MAX_CONFLICTS_SHOWN
      ? resolveRevert(stuck.changes, stuck.conflicts, "overwrite")
      : [];
  const button = (label: string, variant: "primary" | "danger", changes: Change[] | null): ReactNode => (
    <Button variant={variant} busy={reverting.isPending} onClick={() => reverting.mutate(changes)}>
      {label}
    </Button>
  );
  return (
    <Dialog
      size={stuck ? "md" : "sm"}
      title={verb === "Restore" ? "Restore what was deleted?" : "Revert this change?"}
      description={<span className="wrap-anywhere">{what}</span>}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          {!stuck &&
            plan.data &&
            plan.data.changes?.length !== 0 &&
            button(verb, "primary", plan.data.changes)}
          {forced.length > rest.length && button("Overwrite later work", "danger", forced)}
          {rest.length > 0 && button(`${verb} the rest`, "primary", rest)}
        </>
      }
    >
      {stuck ? (
        <>
          <Notice tone="danger">Nothing was changed, as later work is in the way.</Notice>
          <RevertConflicts {...stuck} />
        </>
      ) : (
        <ReadView read={plan}>{(planned) => <Effects {...planned} />}</ReadView>
      )}
      {plan.data && (batches.result || heavy || !plan.data.changes) && (
        <BatchStatus work={batches} total={totalOf(plan.data.counts)} />
      )}
      {Boolean(batches.result?.skipped) && <RevertConflicts conflicts={batches.result?.conflicts ?? []} />}
      <FailureNotice error={reverting.error} />
    </Dialog>
  );
}
