import { Popover } from "radix-ui";
import { useEffect, useState, type ReactNode } from "react";
import { AttributeField } from "@/components/editor/form/attribute-field";
import { useEditor } from "@/components/editor/form/use-editor";
import { useSaveDocument } from "@/components/editor/form/use-save-document";
import { useUnsavedDraft } from "@/components/editor/form/use-unsaved-draft";
import { askToDiscard, Button, FailureNotice, Notice, ReadView, useUnsavedGuard } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { valueAt } from "@/lib/domain/changes/edits";
import { limitProblem } from "@/lib/domain/changes/limits";
import { draftOf, rowsOf, withField } from "@/lib/domain/editor/document-draft";
import type { UnsavedDraft } from "@/lib/domain/editor/unsaved-draft";
import type { TableRow } from "@/lib/domain/table/table-row";

interface CellProps {
  shape: CollectionShape;
  name: string;
  onClose: () => void;
}

interface CellFormProps extends CellProps {
  seen: StoredDocument;
  kept: UnsavedDraft | null;
  onKeep: (unsaved: UnsavedDraft) => void;
  onDirty: (dirty: boolean) => void;
}

function CellForm({ shape, name, onClose, seen, kept, onKeep, onDirty }: CellFormProps): ReactNode {
  const saveDocument = useSaveDocument();
  const [base] = useState(kept?.base ?? seen);
  const [draft, setDraft] = useState(() => kept?.draft ?? draftOf(base));
  const editor = useEditor({
    shape,
    base,
    draft,
    setDraft(next) {
      setDraft(next);
      onKeep({ collection: shape.name, base, draft: next });
    },
    onSave: (document) => saveDocument(shape.name, document, base).then(onClose),
  });
  useUnsavedGuard(editor.dirty && !editor.saving, onClose);
  useEffect(() => onDirty(editor.dirty), [editor.dirty, onDirty]);
  const usual = shape.attributes.find((attribute) => attribute.name === name)?.type ?? "text";
  const field = rowsOf(draft, editor.template).find((row) => row.name === name) ?? {
    name,
    type: usual,
    text: "",
    present: false,
  };
  const problem = editor.problems.find((found) => found.field === name || editor.refusals > 0);
  if (draft.json !== undefined || limitProblem(base))
    return <Notice>This document is too large to edit in a cell.</Notice>;
  return (
    <form
      noValidate
      className="flex flex-col gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        editor.save();
      }}
      onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && editor.save()}
    >
      <AttributeField
        autoFocus
        field={field}
        offered={editor.template.find((offered) => offered.name === name)}
        stored={valueAt(base, [name])}
        isNew={false}
        readOnly={false}
        error={problem?.message}
        onChange={(next) => editor.setDraft(withField(draft, next))}
      />
      <FailureNotice error={editor.error} />
      <div className="flex justify-end gap-1.5">
        <Button size="sm" onClick={onClose}>
          Cancel
        </Button>
        <Button size="sm" type="submit" variant="primary" busy={editor.saving}>
          Save
        </Button>
      </div>
    </form>
  );
}

/** The document editor for one attribute, over its cell. */
export function CellEditor({
  row: { document, previews },
  ...cell
}: CellProps & { row: TableRow }): ReactNode {
  // A row lacks its long values.
  const whole = useRead("documents/read", { id: document._id }, { enabled: Boolean(previews), fresh: true });
  const [seen, setSeen] = useState(previews ? undefined : document);
  const [dirty, setDirty] = useState(false);
  const [kept, keep] = useUnsavedDraft(`cell ${document._id} ${cell.name}`);
  if (!seen && whole.data) setSeen(whole.data);

  function close(): void {
    keep(null);
    cell.onClose();
  }

  return (
    <Popover.Root open>
      <Popover.Anchor />
      <Popover.Portal>
        <Popover.Content
          aria-label="Edit the cell"
          align="start"
          alignOffset={-8}
          sideOffset={-28}
          collisionPadding={8}
          onEscapeKeyDown={close}
          onPointerDownOutside={async ({ target }) =>
            (target as Element).closest("main") && (!dirty || (await askToDiscard())) && close()
          }
          className="floating z-30 w-[calc(var(--radix-popover-trigger-width)+1rem)] min-w-72 p-2 outline-none"
        >
          {seen ? (
            <CellForm {...cell} seen={seen} kept={kept} onKeep={keep} onDirty={setDirty} onClose={close} />
          ) : (
            <ReadView read={whole}>{() => <Notice>Someone has deleted this document.</Notice>}</ReadView>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
