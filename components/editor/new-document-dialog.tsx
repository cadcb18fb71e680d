import { useState, type ReactNode } from "react";
import { useEditDisabledReason, type OnChanged } from "@/components/changes/use-submit-changes";
import { askToDiscard, Button, Dialog, FailureNotice, Options, ReadView, Select } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { draftOf } from "@/lib/domain/editor/document-draft";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { DocumentForm } from "./form/document-form";
import { useEditor } from "./form/use-editor";
import { useSaveDocument } from "./form/use-save-document";
import { useUnsavedDraft } from "./form/use-unsaved-draft";

export interface NewDocumentDialogProps {
  title: string;
  /** Those on offer; there must be at least one. */
  collections: string[];
  initial?: JsonObject;
  onChanged?: OnChanged;
  onClose: () => void;
}

const NO_SHAPE = { type: "document", schema: null, allowsOwnKeys: true } as const;

/** What a dialog's unsaved form is kept under. The same dialog, opened again, takes it up. */
export function unsavedNameOf({
  title,
  collections,
  initial = {},
}: Pick<NewDocumentDialogProps, "title" | "collections" | "initial">): string {
  return [title, ...collections, initial._from, initial._to].join(" ").trim();
}

export function NewDocumentDialog({
  title,
  collections,
  initial = {},
  onChanged,
  ...props
}: NewDocumentDialogProps): ReactNode {
  const editDisabledReason = useEditDisabledReason();
  const saveDocument = useSaveDocument(onChanged);
  const [kept, keep] = useUnsavedDraft(unsavedNameOf({ title, collections, initial }));
  const [collection, setCollection] = useState(
    kept?.collection ?? collections.find((name) => !editDisabledReason(name)) ?? collections[0] ?? "",
  );
  const [untouched] = useState(() => draftOf(initial));
  const [draft, setDraft] = useState(kept?.draft ?? untouched);

  function onClose(): void {
    keep(null);
    props.onClose();
  }

  const shape = useRead("documents/shape", { collection }, { keepPrevious: true });
  const editor = useEditor({
    shape: shape.data ?? { ...NO_SHAPE, name: collection, attributes: [] },
    draft,
    setDraft(next) {
      setDraft(next);
      keep({ collection, draft: next });
    },
    onSave: (document) => saveDocument(collection, document).then(onClose),
  });
  const blocked =
    editDisabledReason(collection) || (shape.data?.name !== collection && "The collection is still loading.");
  return (
    <Dialog
      title={title}
      onClose={async () => (draft === untouched || (await askToDiscard())) && onClose()}
      onSubmit={() => !blocked && editor.save()}
      footer={
        <div className="flex min-w-0 flex-1 flex-col gap-3">
          <FailureNotice error={editor.error} />
          <div className="flex justify-end gap-2">
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" variant="primary" busy={editor.saving} disabledReason={blocked}>
              Create
            </Button>
          </div>
        </div>
      }
    >
      <ReadView read={shape}>
        {() => (
          <DocumentForm
            editor={editor}
            heading={
              <label className="flex items-center gap-2 text-xs font-medium">
                Collection
                <Select
                  value={collection}
                  onChange={({ target }) => {
                    setCollection(target.value);
                    if (draft !== untouched) keep({ collection: target.value, draft });
                  }}
                >
                  <Options of={collections} />
                </Select>
              </label>
            }
          />
        )}
      </ReadView>
    </Dialog>
  );
}
