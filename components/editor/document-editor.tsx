import { useMemo, type ReactNode } from "react";
import { useEditDisabledReason, type OnChanged } from "@/components/changes/use-submit-changes";
import { Button, FailureNotice, Notice } from "@/components/ui";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { withPending, type Pending } from "@/lib/domain/proposals/pending";
import { DeleteButton } from "./delete-button";
import { DocumentForm } from "./form/document-form";
import { fieldNote } from "./form/field-note";
import { useDocumentDraft } from "./form/use-document-draft";

interface DocumentEditorProps {
  shape: CollectionShape;
  /** The last version read, or the one that the user proposes to create. */
  document: StoredDocument;
  pending?: Pending;
  /** It has been deleted since. */
  gone: boolean;
  onChanged?: OnChanged;
  /** Lays out the form, which keeps its draft even while it is not shown. */
  children: (form: ReactNode) => ReactNode;
  showsForm: boolean;
}

export function DocumentEditor({
  shape,
  document,
  pending,
  gone,
  onChanged,
  children,
  showsForm,
}: DocumentEditorProps): ReactNode {
  const latest = useMemo(() => withPending(document, pending), [document, pending]);
  const editor = useDocumentDraft(shape, latest, onChanged);
  const blocked =
    useEditDisabledReason()(shape.name) || (pending?.kind === "removed" && "You have proposed to delete it.");
  const { dirty, base } = editor;
  const state = dirty ? "Unsaved changes" : blocked && "Read only";
  const form = (
    <form
      noValidate
      className="p-3"
      onSubmit={(event) => {
        event.preventDefault();
        if (!blocked) editor.save();
      }}
    >
      <DocumentForm
        editor={editor}
        readOnly={Boolean(blocked)}
        noteAt={(name) => fieldNote(name, { base: dirty ? base : latest, latest, stored: document }, pending)}
        heading={<span className="text-xs text-muted">{state}</span>}
      />
      {/* Lets Enter in a field save. */}
      <input type="submit" hidden />
    </form>
  );
  return (
    <>
      {children(gone && !dirty ? undefined : form)}
      {(dirty || (showsForm && !gone)) && (
        <footer className="flex shrink-0 flex-col gap-2 border-t p-3">
          {gone && (
            <Notice tone="warning">This has been deleted meanwhile. Saving offers to create it again.</Notice>
          )}
          <FailureNotice error={editor.error} />
          <div className="flex gap-2">
            <div className="mr-auto -ml-1">
              {!gone && pending?.kind !== "removed" && (
                <DeleteButton
                  seen={base}
                  onChanged={(written) => {
                    editor.discard();
                    onChanged?.(written);
                  }}
                />
              )}
            </div>
            {dirty && <Button onClick={editor.discard}>Discard</Button>}
            <Button
              variant={dirty ? "primary" : "secondary"}
              busy={editor.saving}
              disabledReason={blocked}
              onClick={editor.save}
            >
              Save
            </Button>
          </div>
        </footer>
      )}
    </>
  );
}
