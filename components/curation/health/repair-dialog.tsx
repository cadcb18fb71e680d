import { useMutation } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import {
  undefinedIfTooMuch,
  useSubmitBatches,
  useSubmitChanges,
} from "@/components/changes/use-submit-changes";
import { NoHistoryNotice } from "@/components/history/no-history-notice";
import { Button, Dialog, FailureNotice, Progress } from "@/components/ui";
import { useLongWork } from "@/components/ui/client";
import type { RepairPreview } from "@/lib/api/curation";
import { subjectOf, type HealthFinding } from "@/lib/domain/curation/health-report";
import { deletes, labelOfRepair, REPAIR_NAMES, type DataRepair } from "@/lib/domain/curation/repair";
import { refuse } from "@/lib/domain/failure/failure";
import { formatNumber } from "@/lib/domain/text/format";
import { effectOf, PreviewView } from "./preview-view";
import { needsChoice, RepairChoices } from "./repair-choices";

interface RepairDialogProps {
  initial: DataRepair;
  /** Left out where unfinished work is taken up, whose choices have been made. */
  finding?: HealthFinding;
  resumes?: string;
  onChanged: () => void;
  onClose: () => void;
}

const TYPING_PAUSE_MS = 250;

export function RepairDialog({
  initial,
  finding,
  resumes,
  onChanged,
  onClose,
}: RepairDialogProps): ReactNode {
  const [repair, setRepair] = useState(finding && needsChoice(initial) ? undefined : initial);
  const preview = useLongWork("health/preview");
  const batches = useSubmitBatches("health/repair");
  const submit = useSubmitChanges(onChanged);
  const look = useEffectEvent((wanted: DataRepair) => void preview.start(wanted));
  useEffect(() => {
    const timer = setTimeout(() => repair && look(repair), repair === initial ? 0 : TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [repair, initial]);
  const shown = preview.input === repair ? preview.result : undefined;
  const [heavy, setHeavy] = useState(false);
  const inBatches = heavy || Boolean(resumes) || shown?.changes === null;
  const started = batches.input !== undefined;

  const applying = useMutation({
    async mutationFn({ wanted, changes }: { wanted: DataRepair; changes: RepairPreview["changes"] }) {
      const label = labelOfRepair(wanted);
      if (inBatches || !changes) {
        const seen = deletes(wanted) ? shown?.count : undefined;
        const input = { repair: wanted, seen, resumes: batches.progress?.entry ?? resumes };
        if (!(await batches.submit(input, label))) return setRepair({ ...wanted });
        onChanged();
        return onClose();
      }
      const outcome = await submit({ changes, label }, label).catch(undefinedIfTooMuch);
      if (!outcome) return setHeavy(true);
      if (outcome.status === "conflict") {
        setRepair({ ...wanted });
        refuse("conflict", "Nothing was changed, as someone changed these documents meanwhile.", {
          advice: "Check the new preview, then try again.",
        });
      }
      onClose();
    },
  });
  function close(): void {
    if (started) onChanged();
    onClose();
  }
  const blocked = shown
    ? shown.count === 0 && !resumes && "There is nothing that this would repair."
    : "There is no preview yet.";
  const apply = (): void =>
    void (
      repair &&
      shown &&
      !blocked &&
      !applying.isPending &&
      applying.mutate({ wanted: repair, changes: shown.changes })
    );
  return (
    <Dialog
      size="md"
      title={REPAIR_NAMES[initial.kind]}
      description={finding ? `For ${subjectOf(finding)}.` : labelOfRepair(initial)}
      onClose={close}
      onSubmit={apply}
      footer={
        <>
          <Button onClick={close}>{started ? "Close" : "Cancel"}</Button>
          <Button
            type="submit"
            variant={deletes(initial) ? "danger" : "primary"}
            busy={applying.isPending}
            disabledReason={blocked}
          >
            {started || resumes ? "Finish" : effectOf(initial, shown?.count)}
          </Button>
        </>
      }
    >
      {finding && !started && <RepairChoices initial={initial} finding={finding} onChange={setRepair} />}
      {(shown?.changes === null || heavy || started) && (
        <BatchStatus work={batches} total={shown?.count ?? 0} />
      )}
      <FailureNotice error={(repair && preview.error) ?? applying.error} />
      <NoHistoryNotice />
      {repair && shown && !started && <PreviewView repair={repair} preview={shown} />}
      {repair && !shown && (preview.running || !preview.error) && (
        <Progress label={`Counting… ${preview.progress ? formatNumber(preview.progress) : ""}`} />
      )}
    </Dialog>
  );
}
