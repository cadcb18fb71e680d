import { useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import type { OnChanged } from "@/components/changes/use-submit-changes";
import { useUnsavedGuard } from "@/components/ui";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { draftOf, jsonDraftOf, type DocumentDraft } from "@/lib/domain/editor/document-draft";
import { followDocument, type DraftOnBase } from "@/lib/domain/editor/follow-document";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { useEditor, type Editor } from "./use-editor";
import { useSaveDocument } from "./use-save-document";
import { useUnsavedDraft } from "./use-unsaved-draft";

function freshWork(base: StoredDocument, last?: DocumentDraft): DraftOnBase {
  return { base, draft: last?.json === undefined ? draftOf(base) : jsonDraftOf(base) };
}

/**
 * An editor for a saved document. It follows `latest`, apart from what the user has changed. Of that it keeps the
 * version that the typing began on, which is what lets a save tell one's own changes from someone else's.
 */
export function useDocumentDraft(
  shape: CollectionShape,
  latest: StoredDocument,
  onChanged: OnChanged | undefined,
): Editor & { base: StoredDocument; discard: () => void } {
  const [kept, keep] = useUnsavedDraft(`document ${latest._id}`);
  const saveDocument = useSaveDocument(onChanged);
  const [work, setWork] = useState<DraftOnBase>(() =>
    kept?.base ? { base: kept.base, draft: kept.draft } : freshWork(latest),
  );
  // A pending change makes another version of the same revision.
  const version = useMemo(() => stringifyJson(latest), [latest]);
  const [followed, setFollowed] = useState(() => ({ version: stringifyJson(work.base), wholly: true }));
  const editor = useEditor({
    shape,
    ...work,
    setDraft: (draft) => setWork({ ...work, draft }),
    async onSave(document) {
      const saved = await saveDocument(shape.name, document, work.base);
      keep(null);
      setFollowed({ version, wholly: true });
      setWork(freshWork(saved && saved !== work.base ? saved : latest, work.draft));
    },
  });
  if (!editor.saving && (followed.version !== version || (!followed.wholly && !editor.dirty))) {
    setFollowed({ version, wholly: !editor.dirty });
    const next = followDocument(work, latest);
    if (editor.dirty) setWork(next);
    else setWork(next.draft.json === undefined ? { ...next, base: latest } : freshWork(latest, next.draft));
  }
  const wasDirty = useRef(Boolean(kept));
  const store = useEffectEvent((unsaved: DraftOnBase | false) => {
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
