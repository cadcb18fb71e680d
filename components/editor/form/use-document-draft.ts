import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { OnChanged } from "@/components/changes/use-submit-changes";
import { useUnsavedGuard } from "@/components/ui";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { draftOf, jsonDraftOf, type DocumentDraft } from "@/lib/domain/editor/document-draft";
import { useEditor, type Editor } from "./use-editor";
import { useSaveDocument } from "./use-save-document";
import { useUnsavedDraft } from "./use-unsaved-draft";

interface Work {
  base: StoredDocument;
  draft: DocumentDraft;
}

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
  const [kept, keep] = useUnsavedDraft(`document ${latest._id}`);
  const saveDocument = useSaveDocument(onChanged);
  const [work, setWork] = useState<Work>(() =>
    kept?.base ? { base: kept.base, draft: kept.draft } : freshWork(latest),
  );
  const [followed, setFollowed] = useState(work.base._rev);
  const editor = useEditor({
    shape,
    ...work,
    setDraft: (draft) => setWork({ ...work, draft }),
    async onSave(document) {
      const saved = await saveDocument(shape.name, document, work.base);
      keep(null);
      setFollowed(latest._rev);
      setWork(freshWork(saved && saved !== work.base ? saved : latest, work.draft));
    },
  });
  if (followed !== latest._rev && !editor.dirty) {
    setFollowed(latest._rev);
    if (latest._rev !== work.base._rev) setWork(freshWork(latest, work.draft));
  }
  const wasDirty = useRef(Boolean(kept));
  const store = useEffectEvent((unsaved: Work | false) => {
    // A form that was clean all along leaves alone what another tab keeps.
    if (unsaved || wasDirty.current) keep(unsaved ? { collection: shape.name, ...unsaved } : null);
    wasDirty.current = Boolean(unsaved);
  });
  useEffect(() => store(editor.dirty && work), [editor.dirty, work]);

  function discard(): void {
    keep(null);
    editor.setDraft(work.draft);
    setWork(freshWork(latest, work.draft));
  }
  useUnsavedGuard(editor.dirty, discard);
  return { ...editor, base: work.base, discard };
}
