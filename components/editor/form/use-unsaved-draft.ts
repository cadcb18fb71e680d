import { useUnsaved } from "@/components/ui/client";
import {
  holdsPassword,
  UNSAVED_DRAFT_VERSION,
  unsavedDraftSchema,
  type UnsavedDraft,
} from "@/lib/domain/editor/unsaved-draft";

/** The copy of a document's form that survives a reload. One that holds a password gets none. */
export function useUnsavedDraft(name: string): [UnsavedDraft | null, (next: UnsavedDraft | null) => void] {
  const [kept, store] = useUnsaved(name, UNSAVED_DRAFT_VERSION, unsavedDraftSchema);
  return [kept, (next) => store(next && !holdsPassword(next) ? next : null)];
}
