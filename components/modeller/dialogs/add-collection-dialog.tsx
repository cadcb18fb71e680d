import { useState, type ReactNode } from "react";
import { FormDialog } from "@/components/ui";
import { addCollection } from "@/lib/domain/model/edits";
import { useDraft } from "../draft/draft-context";
import { CollectionNameField } from "./collection-name-field";
import { useNameCheck } from "./use-name-check";

export function AddCollectionDialog({
  onAdd,
  onClose,
}: {
  onAdd: (name: string) => void;
  onClose: () => void;
}): ReactNode {
  const { edit } = useDraft();
  const checkName = useNameCheck();
  const [typed, setTyped] = useState("");
  function add(): void {
    const name = typed.trim();
    checkName(name, "document");
    onAdd(name);
    edit((model) => addCollection(model, name, "document"));
  }
  return (
    <FormDialog
      title="Add a vertex collection"
      description="It holds one kind of thing, such as people or airports."
      submitLabel="Add"
      onSubmit={add}
      onClose={onClose}
    >
      {(errorAt) => (
        <CollectionNameField type="document" value={typed} error={errorAt("name")} onChange={setTyped} />
      )}
    </FormDialog>
  );
}
