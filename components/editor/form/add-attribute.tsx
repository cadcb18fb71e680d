import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Field, Input } from "@/components/ui";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import { retyped } from "@/lib/domain/changes/field-value";
import type { DraftField } from "@/lib/domain/editor/document-draft";

interface AddAttributeProps {
  taken: string[];
  known: CollectionShape["attributes"];
  onAdd: (field: DraftField) => void;
}

export function AddAttribute({ taken, known, onAdd }: AddAttributeProps): ReactNode {
  const [name, setName] = useState<string>();
  let problem = name !== undefined && taken.includes(name) && "The document has this attribute already.";
  if (SYSTEM_ATTRIBUTES.includes(name ?? "")) problem = "This name is the database's own.";
  function add(): void {
    if (!name || problem) return;
    const type = known.find((attribute) => attribute.name === name)?.type ?? "text";
    onAdd({ name, present: true, ...retyped({ type: "text", text: "" }, type) });
    setName(undefined);
  }
  if (name === undefined) {
    return (
      <Button
        variant="ghost"
        size="sm"
        icon={<Plus />}
        className="-ml-2 self-start"
        onClick={() => setName("")}
      >
        Add attribute
      </Button>
    );
  }
  return (
    <Field label="New attribute" error={problem}>
      <div className="flex gap-2">
        <Input
          autoFocus
          suggestions={known.map(({ name }) => name).filter((name) => !taken.includes(name))}
          placeholder="Its name"
          value={name}
          onChange={({ target }) => setName(target.value)}
          onBlur={() => name === "" && setName(undefined)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            add();
          }}
        />
        <Button onClick={add}>Add</Button>
      </div>
    </Field>
  );
}
