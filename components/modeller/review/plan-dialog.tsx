import { useState, type ReactNode } from "react";
import { Button, Checkbox, Dialog, FailureNotice, Field, Input, Notice, WorkProgress } from "@/components/ui";
import { useLongWork, type Work } from "@/components/ui/client";
import { FailureError } from "@/lib/domain/failure/failure";
import type { Agreement, Revision } from "@/lib/domain/model/model-draft";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import {
  blockingProblemsOf,
  destroyedBy,
  rightsChangedBy,
  type ApplyOutcome,
  type StepProgress,
} from "@/lib/domain/model/plan/plan";
import { countOf } from "@/lib/domain/text/format";
import { PlanView } from "./plan-view";
import { StepList } from "./step-list";

interface PlanDialogProps {
  title: string;
  revision: Revision;
  applying: Omit<Work<unknown, ApplyOutcome, StepProgress>, "start">;
  onApply: (agreement: Agreement) => void;
  /** What is applied, such as "draft". */
  subject: string;
  /** Offers to propose the steps. With `only`, they cannot be applied from here. */
  proposing?: { only: boolean; onPropose: () => void };
  onSettle?: () => void;
  onClose: () => void;
}

/** Shows a draft's steps with their effects, and takes the agreement to apply them. */
export function PlanDialog({
  title,
  revision,
  applying,
  onApply,
  subject,
  proposing,
  onSettle,
  onClose,
}: PlanDialogProps): ReactNode {
  const [typed, setTyped] = useState("");
  const [mayChangeRights, setMayChangeRights] = useState(false);
  const planning = useLongWork("model/plan", revision);
  const plan = planning.result;
  const mayDestroy = plan ? destroyedBy(plan) : [];
  const confirmation = mayDestroy.join(", ");
  const opened = plan ? rightsChangedBy(plan) : [];
  const { result, progress } = applying;
  const failure = result?.failure ? new FailureError(result.failure) : applying.error;
  const began = Boolean(result ?? progress);
  const done = result?.done.length ?? progress?.done ?? 0;
  const tried = applying.input !== undefined;

  if (result?.findings && !result.failure) {
    return (
      <Dialog
        title={`Applied ${countOf(done, "step")}`}
        description="Some documents need a look. Each link opens one in a new tab."
        size="md"
        onClose={onClose}
        footer={
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        }
      >
        <StepList steps={result.findings} />
      </Dialog>
    );
  }

  function review(): void {
    applying.reset();
    setTyped("");
    setMayChangeRights(false);
    void planning.start(revision);
  }

  // Leaving stops a running apply, and the dialog stays to say how far that got.
  const leave = applying.running ? applying.cancel : onClose;
  const obstructed = plan !== undefined && blockingProblemsOf(plan).length > 0;
  const unready =
    (!plan && "The steps are still being checked.") || (obstructed && "Something blocks these steps.");
  const blocked =
    unready ||
    (opened.length > 0 && !mayChangeRights && "Agree to the change of rights first.") ||
    (typed.trim() !== confirmation && "Type the confirmation first.");
  const warnings =
    plan?.steps.flatMap(({ effects }) => effects).filter(({ tone }) => tone === "warning").length ?? 0;
  const again = failure ?? planning.error;
  const asks = !tried && !obstructed && !proposing?.only;

  function submit(): void {
    if (again) review();
    else if (proposing?.only) void (unready || proposing.onPropose());
    else if (plan && !blocked && !tried)
      onApply({ fingerprint: plan.fingerprint, mayDestroy, mayChangeRights });
  }

  function mainButton(): ReactNode {
    if (plan?.conflicts && onSettle) {
      return (
        <Button variant="primary" onClick={onSettle}>
          Compare…
        </Button>
      );
    }
    const [label, disabledReason] = again
      ? [failure && began ? "Review the rest" : "Review again", false as const]
      : proposing?.only
        ? ["Propose…", unready]
        : ["Apply", blocked];
    const variant = confirmation && label === "Apply" ? "danger" : "primary";
    return (
      <Button type="submit" variant={variant} busy={tried && !again} disabledReason={disabledReason}>
        {label}
      </Button>
    );
  }

  return (
    <Dialog
      title={title}
      description={`Effects are counted on the data as it is now. Nothing changes until ${proposing?.only ? "a reviewer approves" : "you apply"}.`}
      size="md"
      onClose={leave}
      onSubmit={submit}
      footer={
        <>
          {obstructed && !plan.conflicts && (
            <p className="mr-auto text-danger-ink">Blocked: change the draft or the data first.</p>
          )}
          {!obstructed && !tried && warnings > 0 && (
            <p className="mr-auto text-warning-ink">{countOf(warnings, "warning")} among these steps.</p>
          )}
          <Button onClick={leave}>Back to the {subject}</Button>
          {proposing && asks && (
            <Button disabledReason={unready} onClick={proposing.onPropose}>
              Propose…
            </Button>
          )}
          {mainButton()}
        </>
      }
    >
      {planning.running && <WorkProgress work={planning} verb="Checking" />}
      <FailureNotice error={planning.error} />
      {failure && began && plan && (
        <Notice tone="warning">
          Stopped after {done} of {countOf(plan.steps.length, "step")}. Your {subject} is kept: review it
          again to finish the rest.
        </Notice>
      )}
      <FailureNotice error={failure} />
      {applying.running && <WorkProgress work={applying} verb="Applying" />}
      {plan && <PlanView plan={plan} done={tried ? done : 0} stopped={Boolean(failure) && began} />}
      {opened.length > 0 && asks && (
        <Checkbox
          label={`Go on, although this may change who has access to ${listOf(opened)}`}
          checked={mayChangeRights}
          onChange={({ target }) => setMayChangeRights(target.checked)}
        />
      )}
      {confirmation && asks && (
        <Field label={`This destroys documents for good. Type “${confirmation}” to confirm`} className="mt-1">
          <Input value={typed} onChange={(event) => setTyped(event.target.value)} />
        </Field>
      )}
    </Dialog>
  );
}
