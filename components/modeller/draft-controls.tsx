import { GitMerge, ListChecks, Redo2, Undo2 } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button, IconButton, usePageCommands, useShortcuts } from "@/components/ui";
import { sameJson } from "@/lib/domain/json/same-json";
import { liveModel } from "@/lib/domain/model/live-state";
import { redo, undo } from "@/lib/domain/model/model-draft";
import { countOf } from "@/lib/domain/text/format";
import { useDraft } from "./draft/draft-context";
import { ConflictsDialog } from "./review/conflicts-dialog";
import { ReviewDialog } from "./review/review-dialog";

/** Undo, redo, discard and review, for a page's header. The diagram's `moves` are undone first when it is their turn. */
export function DraftControls({
  onApplied,
  moves,
}: {
  onApplied?: () => void;
  moves?: { undo?: () => void; redo?: () => void };
}): ReactNode {
  const { live, model, conflicts, steps, draft, edit, changeDraft, editDisabledReason } = useDraft();
  const [pathname, search] = [usePathname(), useSearchParams()];
  const [reviewing, setReviewing] = useState(search.has("review") && draft.done.length > 0);
  // The address asks only once, so that a reload does not open the review again.
  useEffect(
    () => void (search.has("review") && history.replaceState(null, "", pathname)),
    [search, pathname],
  );
  const [settling, setSettling] = useState(false);
  const differs = steps.length > 0 || !sameJson(model, liveModel(live));
  const summary = steps.length > 0 ? `Draft: ${countOf(steps.length, "step")}` : "Draft";
  usePageCommands(
    differs ? [{ label: "Review the draft", icon: <ListChecks />, run: () => setReviewing(true) }] : [],
  );
  const stepBack = moves?.undo ?? (() => changeDraft(undo));
  const stepForward = moves?.redo ?? (() => changeDraft(redo));
  useShortcuts({
    "mod+z": stepBack,
    "mod+shift+z": stepForward,
    "mod+y": stepForward,
  });
  return (
    <>
      <span aria-live="polite" className="text-xs text-muted">
        {differs ? summary : editDisabledReason ? "Read only" : "No changes"}
      </span>
      <div className="flex">
        <IconButton
          label="Undo"
          icon={<Undo2 />}
          disabledReason={!draft.done[0] && !moves?.undo && "Nothing to undo."}
          onClick={stepBack}
        />
        <IconButton
          label="Redo"
          icon={<Redo2 />}
          disabledReason={!draft.undone[0] && !moves?.redo && "Nothing to redo."}
          onClick={stepForward}
        />
      </div>
      {differs && (
        <Button
          variant="ghost"
          tooltip="Go back to the database's model. You can undo this."
          onClick={() => edit(() => liveModel(live))}
        >
          Discard
        </Button>
      )}
      {conflicts.length > 0 && (
        <Button variant="danger" icon={<GitMerge />} onClick={() => setSettling(true)}>
          Settle {countOf(conflicts.length, "conflict")}…
        </Button>
      )}
      <Button
        variant="primary"
        icon={<ListChecks />}
        disabled={!differs}
        disabledReason={editDisabledReason}
        onClick={() => setReviewing(true)}
      >
        Review
      </Button>
      {settling && <ConflictsDialog onClose={() => setSettling(false)} />}
      {reviewing && (
        <ReviewDialog
          onApplied={onApplied}
          onSettle={() => setSettling(true)}
          onClose={() => setReviewing(false)}
        />
      )}
    </>
  );
}
