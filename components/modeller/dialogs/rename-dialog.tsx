import { useState, type ReactNode } from "react";
import { Field, FormDialog, Input } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { renameCollection } from "@/lib/domain/model/edits";
import { storedAs } from "@/lib/domain/model/live-state";
import type { CollectionModel } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";
import { useNameCheck } from "./use-name-check";

interface RenameDialogProps {
  collection: CollectionModel;
  onRename: (newName: string) => void;
  onClose: () => void;
}

export function RenameDialog({ collection, onRename, onClose }: RenameDialogProps): ReactNode {
  const { live, edit } = useDraft();
  const { change } = useAnnotations();
  const checkName = useNameCheck();
  const { name, renamedFrom, type } = collection;
  const [typed, setTyped] = useState(name);
  const exists = Boolean(storedAs(live, collection));
  function rename(): void {
    const newName = typed.trim();
    if (newName === name) return;
    if (newName !== renamedFrom) checkName(newName);
    onRename(newName);
    // The annotations of a collection that exists follow when the rename is applied.
    if (!exists) void change([{ kind: "copy-collection", from: name, to: newName }]);
    edit((model) => renameCollection(model, name, newName, exists));
  }
  const relinked = type === "document" ? "The edges that point at it are rewritten too. " : "";
  return (
    <FormDialog
      title={`Rename ${name}`}
      description={exists && `${relinked}Queries and programs that use the old name will have to follow.`}
      submitLabel="Rename"
      onSubmit={rename}
      onClose={onClose}
    >
      {(errorAt) => (
        <Field label="New name" error={errorAt("name")}>
          <Input
            autoFocus
            value={typed}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setTyped(event.target.value)}
          />
        </Field>
      )}
    </FormDialog>
  );
}
