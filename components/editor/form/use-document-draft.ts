import { useEffect, useState } from "react";
import type { OnChanged } from "@/components/changes/use-submit-changes";
import { useUnsavedGuard } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { draftOf, jsonDraftOf, type DocumentDraft } from "@/lib/domain/editor/document-draft";
import { useEditor, type Editor } from "./use-editor";
import { useSaveDocument } from "./use-save-document";

interface Work {
  base: StoredDocument;
  draft: DocumentDraft;
}

/** Unsaved work outlives its panel, for the ways of leaving that cannot ask first. */
const keptWork = new Map<string, Work>();

function freshWork(base: StoredDocument, last?: DocumentDraft): Work {
  return { base, draft: last?.json === undefined ? draftOf(base) : jsonDraftOf(base) };
}

/**
 * An editor for a saved document. It follows `latest` while nothing is typed. After that it keeps the revision
 * that the typing began on, which is what lets a save tell one's own changes from someone else's.
 */
export function useDocumentDraft(
  shape: CollectionShape,
  latest: StoredDocument,
  onChanged: OnChanged | undefined,
): Editor & { base: StoredDocument; discard: () => void } {
  const { user, database } = useDatabase();
  const key = JSON.stringify([user, database, latest._id]);
  const saveDocument = useSaveDocument(onChanged);
  const [work, setWork] = useState(() => keptWork.get(key) ?? freshWork(latest));
  const [followed, setFollowed] = useState(work.base._rev);
  const editor = useEditor({
    shape,
    ...work,
    setDraft: (draft) => setWork({ ...work, draft }),
    async onSave(document) {
      const saved = await saveDocument(shape.name, document, work.base);
      keptWork.delete(key);
      setFollowed(latest._rev);
      setWork(freshWork(saved && saved !== work.base ? saved : latest, work.draft));
    },
  });
  if (followed !== latest._rev && !editor.dirty) {
    setFollowed(latest._rev);
    if (latest._rev !== work.base._rev) setWork(freshWork(latest, work.draft));
  }
  useEffect(() => {
    if (editor.dirty) keptWork.set(key, work);
    else keptWork.delete(key);
  }, [editor.dirty, key, work]);
  function discard(): void {
    keptWork.delete(key);
    editor.setDraft(work.draft);
    setWork(freshWork(latest, work.draft));
  }
  useUnsavedGuard(editor.dirty, discard);
  return { ...editor, base: work.base, discard };
}
