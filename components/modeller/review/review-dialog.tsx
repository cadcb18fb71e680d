import { useState, type ReactNode } from "react";
import { useIsProposing } from "@/components/changes/bypass-notice";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { toast } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { reload, useLongWork } from "@/components/ui/client";
import { changesAround } from "@/lib/domain/model/annotations/follow-step";
import { EMPTY_DRAFT, type Agreement } from "@/lib/domain/model/model-draft";
import { describeStep } from "@/lib/domain/model/plan/describe-step";
import { TEAM } from "@/lib/domain/team/team-collections";
import { countOf } from "@/lib/domain/text/format";
import { useDraft } from "../draft/draft-context";
import { PlanDialog } from "./plan-dialog";
import { ProposeDraftDialog } from "./propose-draft-dialog";

export function ReviewDialog({
  onApplied,
  onSettle,
  onClose,
}: {
  onApplied?: () => void;
  onSettle: () => void;
  onClose: () => void;
}): ReactNode {
  const { draft, changeDraft, steps } = useDraft();
  const { changeOwn } = useAnnotations();
  // Another tab may go on editing; what is applied is what was reviewed.
  const [revision] = useState(draft.done.at(-1)!);
  const [naming, setNaming] = useState(false);
  const applying = useLongWork("model/apply");
  const [only, cannotPropose] = [useIsProposing(), useTeamDisabledReason(TEAM.proposals, "write")];

  async function apply(agreement: Agreement): Promise<void> {
    const outcome = await applying.start({ ...revision, ...agreement });
    // The server has done the same for the team's annotations.
    const following = steps
      .filter((step) => outcome?.done.includes(describeStep(step)))
      .map(changesAround)
      .flatMap(({ before, after }) => [...before, ...after]);
    changeOwn(following);
    if (!outcome || outcome.failure) return;
    onApplied?.();
    changeDraft(() => EMPTY_DRAFT);
    if (outcome.findings) return;
    toast.success(`Applied ${countOf(outcome.done.length, "step")}.`);
    onClose();
  }

  async function settle(): Promise<void> {
    // The plan may know of changes that this page has not loaded yet.
    await reload(["structure"]);
    onClose();
    onSettle();
  }

  if (naming) return <ProposeDraftDialog revision={revision} onClose={onClose} />;
  return (
    <PlanDialog
      title="Review the draft"
      subject="draft"
      revision={revision}
      applying={applying}
      proposing={cannotPropose ? undefined : { only, onPropose: () => setNaming(true) }}
      onApply={apply}
      onSettle={settle}
      onClose={onClose}
    />
  );
}
