import clsx from "clsx";
import { Undo2, X } from "lucide-react";
import type { ReactNode } from "react";
import { Field, MenuItem } from "@/components/ui";
import { TypeMenu } from "@/components/ui/documents/type-menu";
import { ValueInput } from "@/components/ui/documents/value-input";
import { sameValue } from "@/lib/domain/changes/edits";
import { fieldValueOf, parseField } from "@/lib/domain/changes/field-value";
import type { DraftField } from "@/lib/domain/editor/document-draft";
import type { OfferedField } from "@/lib/domain/editor/form-template";
import type { Json } from "@/lib/domain/json/exact-json";

interface AttributeFieldProps {
  field: DraftField;
  offered: OfferedField | undefined;
  /** What is saved now. */
  stored: Json | undefined;
  isNew: boolean;
  error: string | undefined;
  /** In place of its description. */
  note?: ReactNode;
  readOnly: boolean;
  autoFocus: boolean;
  onChange: (field: DraftField) => void;
}

/** The name of an attribute as a label or heading; an empty one would otherwise be invisible. */
export function attributeLabel(name: string): string {
  return name.trim() === "" ? JSON.stringify(name) : name;
}

export function AttributeField({
  field,
  offered,
  stored,
  isNew,
  error,
  note,
  onChange,
  ...input
}: AttributeFieldProps): ReactNode {
  const { name, present } = field;
  const changed =
    !isNew &&
    (present ? stored === undefined || !sameValue(parseField(field).value, stored) : stored !== undefined);
  const removed = !present && stored !== undefined;
  const unset = offered?.required ? "Required" : "Not set";
  return (
    <Field
      error={error}
      hint={note ?? offered?.description}
      label={
        <span
          className={clsx(
            removed && "text-muted line-through",
            changed &&
              "after:ml-1.5 after:inline-block after:size-1.5 after:rounded-full after:bg-accent-ink after:align-middle",
          )}
        >
          {attributeLabel(name)}
        </span>
      }
      aside={
        !input.readOnly && (
          <TypeMenu
            value={field}
            of={attributeLabel(name)}
            onChange={(value) => onChange({ ...value, name, present: true })}
          >
            {changed && stored !== undefined && (
              <MenuItem
                icon={<Undo2 />}
                onSelect={() => onChange({ ...fieldValueOf(stored), name, present: true })}
              >
                Undo my change
              </MenuItem>
            )}
            <MenuItem
              destructive
              icon={<X />}
              disabledReason={!present && "It is not set."}
              onSelect={() => onChange({ ...field, text: "", present: false })}
            >
              Remove attribute
            </MenuItem>
          </TypeMenu>
        )
      }
    >
      <ValueInput
        {...input}
        value={field}
        absent={present ? undefined : removed ? "Removed when you save" : unset}
        choices={offered?.choices}
        // Emptying a field that was only on offer leaves the attribute out again.
        onChange={(value) =>
          onChange({ ...value, name, present: value.text !== "" || !offered || stored !== undefined })
        }
      />
    </Field>
  );
}
