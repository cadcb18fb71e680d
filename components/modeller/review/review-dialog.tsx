import { useState, type ReactNode } from "react";
import {
  Button,
  Checkbox,
  Dialog,
  FailureNotice,
  Field,
  Input,
  Notice,
  toast,
  WorkProgress,
} from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { reload, useLongWork } from "@/components/ui/client";
import { FailureError } from "@/lib/domain/failure/failure";
import { changesAround } from "@/lib/domain/model/annotations/follow-step";
import { EMPTY_DRAFT } from "@/lib/domain/model/model-draft";
import { describeStep, listOf } from "@/lib/domain/model/plan/describe-step";
import { blockingProblemsOf, destroyedBy, rightsChangedBy, type Plan } from "@/lib/domain/model/plan/plan";
import { countOf } from "@/lib/domain/text/format";
import { useDraft } from "../draft/draft-context";
import { StepList } from "./step-list";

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
  const [typed, setTyped] = useState("");
  const [mayChangeRights, setMayChangeRights] = useState(false);
  const planning = useLongWork("model/plan", revision);
  const applying = useLongWork("model/apply");
  const plan = planning.result;
  const mayDestroy = plan ? destroyedBy(plan) : [];
  const confirmation = mayDestroy.join(", ");
  const opened = plan ? rightsChangedBy(plan) : [];
  const failure = applying.result?.failure ? new FailureError(applying.result.failure) : applying.error;
  const began = Boolean(applying.result ?? applying.progress);
  const done = applying.result?.done.length ?? applying.progress?.done ?? 0;
  const tried = applying.input !== undefined;

  function review(): void {
    applying.reset();
    setTyped("");
    setMayChangeRights(false);
    void planning.start(revision);
  }

  async function apply({ fingerprint }: Plan): Promise<void> {
    const outcome = await applying.start({ ...revision, fingerprint, mayDestroy, mayChangeRights });
    // The server has done the same for the team's annotations.
    const following = steps
      .filter((step) => outcome?.done.includes(describeStep(step)))
      .map(changesAround)
      .flatMap(({ before, after }) => [...before, ...after]);
    changeOwn(following);
    if (!outcome || outcome.failure) return;
    onApplied?.();
    changeDraft(() => EMPTY_DRAFT);
    toast.success(`Applied ${countOf(outcome.done.length, "step")}.`);
    onClose();
  }

  async function settle(): Promise<void> {
    // The plan may know of changes that this page has not loaded yet.
    await reload(["structure"]);
    onClose();
    onSettle();
  }

  // Leaving stops a running apply, and the dialog stays to say how far that got.
  const leave = applying.running ? applying.cancel : onClose;
  const obstructed = plan !== undefined && blockingProblemsOf(plan).length > 0;
  const blocked =
    (!plan && "The steps are still being checked.") ||
    (obstructed && "Something blocks these steps.") ||
    (opened.length > 0 && !mayChangeRights && "Agree to the change of rights first.") ||
    (typed.trim() !== confirmation && "Type the confirmation first.");
  const warnings =
    plan?.steps.flatMap(({ effects }) => effects).filter(({ tone }) => tone === "warning").length ?? 0;
  const again = failure ?? planning.error;
  return (
    <Dialog
      title="Review the draft"
      description="Effects are counted on the data as it is now. Nothing changes until you apply."
      size="md"
      onClose={leave}
      onSubmit={() => (again ? review() : plan && !blocked && !tried && void apply(plan))}
      footer={
        <>
          {obstructed && !plan.conflicts && (
            <p className="mr-auto text-danger-ink">Blocked: change the draft or the data first.</p>
          )}
          {!obstructed && !tried && warnings > 0 && (
            <p className="mr-auto text-warning-ink">{countOf(warnings, "warning")} among these steps.</p>
          )}
          <Button onClick={leave}>Back to the draft</Button>
          {plan?.conflicts ? (
            <Button variant="primary" onClick={settle}>
              Compare…
            </Button>
          ) : again ? (
            <Button type="submit" variant="primary">
              {failure && began ? "Review the rest" : "Review again"}
            </Button>
          ) : (
            <Button
              type="submit"
              variant={confirmation ? "danger" : "primary"}
              busy={tried}
              disabledReason={blocked}
            >
              Apply
            </Button>
          )}
        </>
      }
    >
      {planning.running && <WorkProgress work={planning} verb="Checking" />}
      <FailureNotice error={planning.error} />
      {failure && began && plan && (
        <Notice tone="warning">
          Stopped after {done} of {countOf(plan.steps.length, "step")}. Your draft is kept: review it again to
          finish the rest.
        </Notice>
      )}
      <FailureNotice error={failure} />
      {applying.running && <WorkProgress work={applying} verb="Applying" />}
      {plan?.problems.map((problem) => (
        <Notice key={problem} tone="danger">
          {problem}
        </Notice>
      ))}
      {plan?.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {plan && <StepList steps={plan.steps} done={tried ? done : 0} stopped={Boolean(failure) && began} />}
      {plan?.steps.length === 0 && plan.problems.length === 0 && (
        <Notice tone="success">The database matches the draft already.</Notice>
      )}
      {opened.length > 0 && !tried && !obstructed && (
        <Checkbox
          label={`Go on, although this may change who has access to ${listOf(opened)}`}
          checked={mayChangeRights}
          onChange={({ target }) => setMayChangeRights(target.checked)}
        />
      )}
      {confirmation && !tried && !obstructed && (
        <Field label={`This destroys documents for good. Type “${confirmation}” to confirm`} className="mt-1">
          <Input value={typed} onChange={(event) => setTyped(event.target.value)} />
        </Field>
      )}
    </Dialog>
  );
}
