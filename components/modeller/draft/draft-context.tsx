"use client";
import { useQueryClient } from "@tanstack/react-query";
import { createContext, type ReactNode, use, useEffect, useMemo } from "react";
import { useRead } from "@/components/data/use-read";
import { useStructureBlock } from "@/components/data/use-write-block";
import { ReadView } from "@/components/ui/read-view";
import { type Draft, draftedModel, withEdit } from "@/lib/model/draft";
import { type LiveState, namesIn } from "@/lib/model/live-state";
import { type Model, sortedSet } from "@/lib/model/model";
import { diffModel } from "@/lib/model/plan/diff-model";
import type { Step } from "@/lib/model/plan/step";
import { type Subject, useStoredDraft } from "./use-stored-draft";

interface DraftState {
  live: LiveState;
  /** The model as drafted. */
  model: Model;
  /** What applying it would do. */
  steps: Step[];
  edit: (change: (model: Model) => Model) => void;
  /** Why this user may not edit, or false if they may. */
  editBlock: string | false;
  draft: Draft;
  changeDraft: (change: (draft: Draft) => Draft) => void;
}

const DraftContext = createContext<DraftState | null>(null);

export function DraftProvider({ subject, children }: { subject: Subject; children: ReactNode }): ReactNode {
  const [draft, changeDraft, stored] = useStoredDraft(subject);
  const editBlock = useStructureBlock();
  const present = draft.done.at(-1);
  const also = sortedSet([
    ...(present ? namesIn(present.model) : []),
    ...(subject.graph === null ? [subject.collection] : []),
  ]);
  const read = useRead<LiveState>(
    "model/state",
    { graph: subject.graph, also },
    { enabled: stored, keepPrevious: true },
  );
  const live = read.data;
  const client = useQueryClient();
  // An answer kept for an earlier draft would bring back the model as it was then.
  useEffect(
    () =>
      client.removeQueries({ type: "inactive", predicate: ({ queryKey }) => queryKey[1] === "model/state" }),
    [client, live],
  );
  const state = useMemo((): DraftState | null => {
    if (!live) return null;
    const model = draftedModel(draft, live);
    const edit: DraftState["edit"] = (change) => changeDraft((current) => withEdit(current, live, change));
    return { live, model, steps: diffModel(live, model), edit, editBlock, draft, changeDraft };
  }, [live, draft, changeDraft, editBlock]);
  return <ReadView read={read}>{() => <DraftContext value={state}>{children}</DraftContext>}</ReadView>;
}

export function useDraft(): DraftState {
  const state = use(DraftContext);
  if (!state) throw new Error("useDraft needs a DraftProvider above it.");
  return state;
}
