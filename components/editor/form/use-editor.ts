import { useMutation } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { useDatabase } from "@/components/ui/client";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { definitionFor } from "@/lib/domain/changes/definitions";
import { contentOf, type StoredDocument } from "@/lib/domain/changes/document";
import { sameValue, valueAt } from "@/lib/domain/changes/edits";
import {
  draftOf,
  jsonDraftOf,
  readDraft,
  type DocumentDraft,
  type DraftProblem,
} from "@/lib/domain/editor/document-draft";
import { problemsWithSchema, ruleProblems } from "@/lib/domain/editor/draft-problems";
import { formTemplate, type OfferedField } from "@/lib/domain/editor/form-template";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";

export interface EditorInput {
  shape: CollectionShape;
  /** The saved document that the draft started from; left out for a new one. */
  base?: StoredDocument;
  draft: DocumentDraft;
  setDraft: (draft: DocumentDraft) => void;
  onSave: (document: JsonObject) => Promise<void>;
}

export interface Editor extends Omit<EditorInput, "onSave"> {
  template: OfferedField[];
  /** Those due to be shown: a missing value is not held against a new document before the first try. */
  problems: DraftProblem[];
  dirty: boolean;
  saving: boolean;
  /** Why the last save failed, if no field is to blame. */
  error: Error | null;
  /** Counts refused tries, so that the form can bring the first problem into view. */
  refusals: number;
  setView: (view: "form" | "json") => void;
  save: () => void;
}

/** The state and checks of the one document editor, whichever screen shows it. */
export function useEditor({ shape, base, draft, setDraft, onSave }: EditorInput): Editor {
  const { graphs } = useDatabase();
  const [refusals, setRefusals] = useState(0);
  const refuse = (): void => setRefusals((count) => count + 1);
  const template = useMemo(() => formTemplate(shape, !base), [shape, base]);
  const { document, problems: unreadable } = useMemo(() => readDraft(draft, template), [draft, template]);
  const saving = useMutation({ mutationFn: onSave, onError: refuse });
  const checkable = !unreadable.some(({ field }) => field === undefined);
  const blocking = [
    ...unreadable,
    ...(checkable ? ruleProblems(shape, definitionFor(graphs, shape.name), document, base) : []),
  ];
  const due = ({ field }: DraftProblem): boolean =>
    refusals > 0 || Boolean(base) || field === undefined || valueAt(document, [field]) !== undefined;
  const checks = [
    ...blocking.slice(unreadable.length),
    ...(checkable ? problemsWithSchema(shape, document) : []),
  ];
  const failure = saving.error ? describeFailure(saving.error) : undefined;
  const refused =
    failure?.field === undefined
      ? []
      : [{ field: failure.field, message: [failure.message, failure.advice].join(" ").trim() }];
  return {
    shape,
    base,
    draft,
    template,
    refusals,
    problems: [...refused, ...unreadable, ...checks.filter(due)],
    dirty: unreadable.length > 0 || !base || !sameValue(contentOf(document), contentOf(base)),
    saving: saving.isPending,
    error: refused.length > 0 ? null : saving.error,
    setDraft(next) {
      // What is typed during a save would be lost when the saved document takes the draft's place.
      if (saving.isPending) return;
      saving.reset();
      setDraft(next);
    },
    setView(view) {
      if (unreadable.length > 0) return refuse();
      setDraft(view === "json" ? jsonDraftOf(document) : draftOf(document, template));
    },
    save() {
      if (blocking.length > 0) refuse();
      else if (!saving.isPending) saving.mutate(document);
    },
  };
}
