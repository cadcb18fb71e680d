import { createContext, use, useMemo, type ReactNode } from "react";
import { useIsProposing } from "@/components/changes/bypass-notice";
import { ReadView } from "@/components/ui";
import { useRead, useStructureDisabledReason } from "@/components/ui/client";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { namesIn, type LiveState } from "@/lib/domain/model/live-state";
import { sortedSet, type Model } from "@/lib/domain/model/model";
import { draftedModel, withEdit, type ModelDraft } from "@/lib/domain/model/model-draft";
import { withoutOverdueIndexes } from "@/lib/domain/model/plan/constraint-steps";
import { diffModel } from "@/lib/domain/model/plan/diff-model";
import type { Step } from "@/lib/domain/model/plan/step";
import type { ModelConflict } from "@/lib/domain/model/rebase";
import { useKeptLooks } from "./use-kept-looks";
import { useStoredDraft, type Subject } from "./use-stored-draft";

interface DraftState {
  live: LiveState;
  /** The model as drafted. */
  model: Model;
  /** They must be settled before anything else is edited or applied. */
  conflicts: ModelConflict[];
  /** What applying it would do. */
  steps: Step[];
  lookOf: (name: string) => CollectionLook;
  edit: (change: (model: Model) => Model) => void;
  /** Why this user may not edit, or false if they may. */
  editDisabledReason: string | false;
  draft: ModelDraft;
  changeDraft: (change: (draft: ModelDraft) => ModelDraft) => void;
}

const DraftContext = createContext<DraftState | null>(null);

export function DraftProvider({ subject, children }: { subject: Subject; children: ReactNode }): ReactNode {
  const [draft, changeDraft, stored] = useStoredDraft(subject);
  const [mayNotApply, proposing] = [useStructureDisabledReason(), useIsProposing()];
  const lacksRight = !proposing && mayNotApply;
  const present = draft.done.at(-1);
  const also = sortedSet([
    ...(present ? namesIn(present.model) : []),
    ...(subject.graph === null ? [subject.collection] : []),
  ]);
  const read = useRead(
    "model/state",
    { graph: subject.graph, also },
    // An answer kept for an earlier draft would bring back the model as it was then.
    { enabled: stored, keepPrevious: true, fresh: true, live: true },
  );
  const live = read.data;
  const drafted = useMemo(() => {
    if (!live) return undefined;
    const { model, conflicts } = draftedModel(draft, live);
    return { live, model, conflicts, steps: withoutOverdueIndexes(diffModel(live, model)) };
  }, [draft, live]);
  const lookOf = useKeptLooks(live, drafted?.model);
  const state = useMemo((): DraftState | null => {
    if (!drafted) return null;
    const editDisabledReason =
      lacksRight ||
      (drafted.conflicts.length > 0 && "Settle the conflicts with someone else's changes first.");
    const edit: DraftState["edit"] = (change) =>
      changeDraft((current) => withEdit(current, drafted.live, change));
    return { ...drafted, lookOf, edit, editDisabledReason, draft, changeDraft };
  }, [drafted, lookOf, draft, changeDraft, lacksRight]);
  return <ReadView read={read}>{() => <DraftContext value={state}>{children}</DraftContext>}</ReadView>;
}

export function useDraft(): DraftState {
  const state = use(DraftContext);
  if (!state) throw new Error("useDraft needs a DraftProvider above it.");
  return state;
}
