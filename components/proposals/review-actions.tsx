import { Check } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toastSaved } from "@/components/changes/toast-saved";
import { Button, Field, FormDialog, Textarea } from "@/components/ui";
import {
  useAction,
  useDatabase,
  useStructureDisabledReason,
  useWriteDisabledReason,
} from "@/components/ui/client";
import * as actions from "@/lib/api/proposals-actions";
import { splitId } from "@/lib/domain/changes/document";
import type { Shortfall } from "@/lib/domain/constraints/shortfalls";
import type { Review } from "@/lib/domain/proposals/review";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Choice } from "./use-choice";
import { useProposing } from "./use-proposing";
import { ApproveDraftDialog } from "./draft-review";
import { useOwnProposalDisabledReason, useReviewDisabledReason } from "./use-reviewer";

export function ReviewActions({ review, choice }: { review: Review; choice: Choice }): ReactNode {
  const { user } = useDatabase();
  const approve = useAction(actions.approveProposal, { background: true });
  const reject = useAction(actions.rejectProposal, { background: true });
  const withdraw = useAction(actions.withdrawProposal, { background: true });
  const proposing = useProposing();
  // The version on screen when the button was pressed: a reload behind the dialog must not change what is decided.
  const [deciding, setDeciding] = useState<{
    verb: "Approve" | "Reject" | "Withdraw";
    shown: Review;
    only?: number[];
  }>();
  const [reason, setReason] = useState("");
  const writeDisabledReason = useWriteDisabledReason();
  const notReviewer = useReviewDisabledReason();
  const all = review.parts.flatMap((part) => part.items);
  const items = all.filter(choice.has);
  const lacksStructure = useStructureDisabledReason();
  const mayNotApprove =
    useOwnProposalDisabledReason(review.author) || (review.draft ? lacksStructure : notReviewer);
  const cannotApprove =
    mayNotApprove ||
    (!review.draft &&
      ([...new Set(items.map(({ id }) => splitId(id).collection))].map(writeDisabledReason).find(Boolean) ||
        (!choice.only && review.obstacle?.message) ||
        (all.length === 0 && "It holds no changes.") ||
        (all.every(choice.isBlocked) && "Its conflicts must be resolved first.") ||
        (items.length === 0 && "Tick the changes to approve.")));
  const isOwn = review.author === user;
  const version = { key: review._key, rev: deciding?.shown._rev ?? "" };
  const dialog = (
    work: () => Promise<Shortfall[] | void>,
    done: string,
  ): { submitLabel: string; onSubmit: () => Promise<unknown>; onClose: () => void } => ({
    submitLabel: deciding?.verb ?? "",
    onSubmit: () =>
      work().then((shortfalls) => toastSaved(`${done} “${review.title}”`, shortfalls ?? undefined)),
    onClose: () => setDeciding(undefined),
  });
  const start = (verb: "Approve" | "Reject" | "Withdraw") => (): void =>
    setDeciding({ verb, shown: review, only: choice.only });
  function resume(): void {
    proposing.setCurrent({ key: review._key, title: review.title });
    proposing.setOn(true);
  }
  // It stays once the proposal is closed, to say which documents its migrations had to leave.
  const approval = deciding?.verb === "Approve" && review.draft && (
    <ApproveDraftDialog key="approval" review={deciding.shown} onClose={() => setDeciding(undefined)} />
  );
  if (review.status !== "open") return <>{approval}</>;

  return (
    <>
      {approval}
      {isOwn && !review.draft && !(proposing.on && proposing.current?.key === review._key) && (
        <Button onClick={resume}>Add more changes</Button>
      )}
      {isOwn ? (
        <Button onClick={start("Withdraw")}>Withdraw</Button>
      ) : (
        <Button disabledReason={notReviewer} onClick={start("Reject")}>
          Reject
        </Button>
      )}
      {isOwn && mayNotApprove ? (
        <span title={mayNotApprove} className="self-center text-muted">
          Waits for a reviewer
        </span>
      ) : (
        <Button variant="primary" icon={<Check />} disabledReason={cannotApprove} onClick={start("Approve")}>
          {choice.only?.length
            ? `Approve ${formatNumber(items.length)} of ${formatNumber(all.length)}`
            : "Approve"}
        </Button>
      )}
      {deciding?.verb === "Approve" && !review.draft && (
        <FormDialog
          title={deciding.only ? "Approve part of this proposal?" : "Approve this proposal?"}
          description={`This applies ${countOf(items.length, "change")} under your rights, all or none. History names you and ${review.author}.${deciding.only ? " The rest stays open." : ""}`}
          {...dialog(
            () => approve({ ...version, fingerprint: deciding.shown.fingerprint, only: deciding.only }),
            deciding.only ? "Approved part of" : "Approved",
          )}
        />
      )}
      {deciding?.verb === "Reject" && (
        <FormDialog
          destructive
          title="Reject this proposal?"
          description="It is closed for good, and the data stays as it is."
          {...dialog(() => reject({ ...version, reason: reason.trim() || undefined }), "Rejected")}
        >
          <Field label="Reason" hint="Optional. It is added as a comment.">
            <Textarea spellCheck rows={3} value={reason} onChange={({ target }) => setReason(target.value)} />
          </Field>
        </FormDialog>
      )}
      {deciding?.verb === "Withdraw" && (
        <FormDialog
          destructive
          title="Withdraw your proposal?"
          description="It is closed for good, and the data stays as it is."
          {...dialog(() => withdraw(version), "Withdrew")}
        />
      )}
    </>
  );
}
