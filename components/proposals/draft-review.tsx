import { useState, type ReactNode } from "react";
import { ComparisonDiagram } from "@/components/modeller/history/comparison-diagram";
import { PlanDialog } from "@/components/modeller/review/plan-dialog";
import { PlanView } from "@/components/modeller/review/plan-view";
import { StepList } from "@/components/modeller/review/step-list";
import { FailureNotice, toast, WorkProgress } from "@/components/ui";
import { useLongWork } from "@/components/ui/client";
import type { Agreement, Revision } from "@/lib/domain/model/model-draft";
import { compareDraft } from "@/lib/domain/model/versions/compare-models";
import type { Review } from "@/lib/domain/proposals/review";

export function DraftCanvas({ draft }: { draft: Revision }): ReactNode {
  const [comparison] = useState(() => compareDraft(draft));
  const [chosen, setChosen] = useState<{ id: string }>();
  return (
    <ComparisonDiagram
      comparison={comparison}
      chosen={chosen}
      onChoose={(id) => setChosen(id === undefined ? undefined : { id })}
    />
  );
}

/** An open proposal's steps as they would be now, and a closed one's as they were proposed. */
export function DraftSteps({ review: { draft, steps = [], status } }: { review: Review }): ReactNode {
  const planning = useLongWork("model/plan", status === "open" ? draft : undefined);
  return (
    <div className="flex flex-col gap-3 p-3">
      {planning.running && <WorkProgress work={planning} verb="Checking" />}
      <FailureNotice error={planning.error} />
      {planning.result && status === "open" ? (
        <PlanView plan={planning.result} />
      ) : (
        <StepList steps={steps.map((text) => ({ text, effects: [] }))} />
      )}
    </div>
  );
}

export function ApproveDraftDialog({ review, onClose }: { review: Review; onClose: () => void }): ReactNode {
  const applying = useLongWork("proposals/apply-draft");
  async function approve(agreement: Agreement): Promise<void> {
    const outcome = await applying.start({ key: review._key, rev: review._rev, ...agreement });
    if (!outcome || outcome.failure || outcome.findings) return;
    toast.success(`Approved “${review.title}”`);
    onClose();
  }
  return (
    <PlanDialog
      title="Approve this proposal?"
      subject="proposal"
      revision={review.draft!}
      applying={applying}
      onApply={approve}
      onClose={onClose}
    />
  );
}
