import { useState, type ReactNode } from "react";
import { Field, FormDialog, Input, Radio, toast } from "@/components/ui";
import type { SavedItem } from "@/lib/domain/team/saved-item";
import type { SavedItems } from "./use-saved-items";

interface SaveItemDialogProps<Value> {
  saved: SavedItems<Value>;
  /** Called at the moment of saving. */
  getValue: (scope: SavedItem["scope"]) => Value;
  initial?: Partial<Pick<SavedItem, "name" | "scope">>;
  onSaved?: (item: Pick<SavedItem, "name" | "scope">) => void;
  onClose: () => void;
  /** Further choices, which may depend on whom it is saved for. */
  children?: (scope: SavedItem["scope"]) => ReactNode;
}

export function SaveItemDialog<Value>({
  saved,
  getValue,
  initial,
  onSaved,
  onClose,
  children,
}: SaveItemDialogProps<Value>): ReactNode {
  const [typed, setTyped] = useState(initial?.name ?? "");
  const [scope, setScope] = useState((!saved.teamBlock && initial?.scope) || "mine");
  const name = typed.trim();
  const replaced = saved.items.find((item) => item.name === name && item.scope === scope);
  async function save(): Promise<void> {
    await saved.save(name, scope, getValue(scope));
    toast.success(`Saved “${name}”`);
    onSaved?.({ name, scope });
  }
  return (
    <FormDialog
      title={`Save ${saved.noun}`}
      submitLabel={replaced ? "Replace" : "Save"}
      onSubmit={save}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          <Field
            label="Name"
            error={errorAt("name")}
            hint={replaced && `This replaces the ${saved.noun} of that name, saved by ${replaced.savedBy}.`}
          >
            <Input value={typed} onChange={(event) => setTyped(event.target.value)} />
          </Field>
          <Radio
            name="scope"
            label="For me"
            hint="Kept in this browser."
            checked={scope === "mine"}
            onChange={() => setScope("mine")}
          />
          <Radio
            name="scope"
            label="For the team"
            hint={saved.teamBlock || "Kept in the database, for everyone who can open it."}
            disabled={Boolean(saved.teamBlock)}
            checked={scope === "team"}
            onChange={() => setScope("team")}
          />
          {children?.(scope)}
        </>
      )}
    </FormDialog>
  );
}
