import { useStored } from "@/components/ui/client";
import { DRAFT_VERSION, draftSchema, EMPTY_DRAFT, type ModelDraft } from "@/lib/domain/model/model-draft";

/** What is modelled: a graph, or one collection by itself. */
export type Subject = { graph: string } | { graph: null; collection: string };

export function useStoredDraft(subject: Subject): ReturnType<typeof useStored<ModelDraft>> {
  const name =
    subject.graph === null ? `collection draft/${subject.collection}` : `model draft/${subject.graph}`;
  return useStored(name, DRAFT_VERSION, draftSchema, EMPTY_DRAFT);
}
