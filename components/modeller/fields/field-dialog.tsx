import { useState, type ReactNode } from "react";
import { Checkbox, Field, FormDialog, Input, Options, Select, Textarea } from "@/components/ui";
import { refuse } from "@/lib/domain/failure/failure";
import { topFieldNameProblem } from "@/lib/domain/model/fields/check-rule";
import { faultsOf, formOf, LIMITS, ruleOf, type FieldForm } from "@/lib/domain/model/fields/field-form";
import { FIELD_TYPE_LABELS, type FieldType } from "@/lib/domain/model/fields/field-type";
import {
  changeRuleAt,
  describePath,
  fieldsOf,
  ruleAt,
  withField,
  type FieldPath,
} from "@/lib/domain/model/fields/rule-tree";
import { findByName } from "@/lib/domain/model/model";
import type { RuleDialogProps } from "./rule-dialog-props";

interface FieldDialogProps extends RuleDialogProps {
  parent: FieldPath;
  /** Null for a list's items; left out for a new field. */
  name?: string | null;
}

export function FieldDialog({ rule, parent, name, onChange, onClose }: FieldDialogProps): ReactNode {
  const siblings = fieldsOf(ruleAt(rule, parent));
  const original = name === undefined ? { type: "string" } : ruleAt(rule, [...parent, name]);
  const [typedName, setTypedName] = useState(name ?? "");
  const [required, setRequired] = useState(findByName(siblings, name ?? undefined)?.required ?? false);
  const [form, setForm] = useState(() => formOf(original));
  const set = (change: Partial<FieldForm>): void => setForm({ ...form, ...change });
  const text = (input: "least" | "most" | "pattern" | "choices" | "default" | "description"): object => ({
    value: form[input],
    onChange: ({ target }: { target: { value: string } }) => set({ [input]: target.value }),
  });
  const limits = LIMITS[form.type];
  const types = Object.entries(FIELD_TYPE_LABELS).filter(
    ([type]) => type !== "mixed" || formOf(original).type === type,
  );
  const isPlain = form.type !== "object" && form.type !== "array";

  function setType(type: FieldType): void {
    set({ type, ...(LIMITS[type]?.of !== limits?.of && { least: "", most: "", choices: "", default: "" }) });
  }
  function save(): void {
    const newName = typedName === name ? name : typedName.trim();
    const nameProblem =
      (newName === "" && "Enter a name.") ||
      (findByName(siblings, newName) && "Another field has this name.") ||
      (parent.length === 0 && topFieldNameProblem(newName));
    if (name !== null && newName !== name && nameProblem) refuse("invalid", nameProblem, { field: "name" });
    const next = ruleOf(form, original);
    for (const [field, fault] of Object.entries(faultsOf(next))) refuse("invalid", fault, { field });
    onChange(
      name === null
        ? changeRuleAt(rule, [...parent, null], () => next)
        : changeRuleAt(rule, parent, (own) =>
            withField(own, name ?? newName, { name: newName, required, rule: next }),
          ),
    );
  }
  const place = parent.length > 0 ? ` to ${describePath(parent)}` : "";
  return (
    <FormDialog
      title={name === undefined ? `Add a field${place}` : `Edit ${describePath([...parent, name])}`}
      submitLabel={name === undefined ? "Add" : "Done"}
      size="md"
      onSubmit={save}
      onClose={onClose}
    >
      {(errorAt) => (
        <div className="grid grid-cols-2 gap-3">
          {name !== null && (
            <Field label="Name" error={errorAt("name")}>
              <Input autoFocus value={typedName} onChange={(event) => setTypedName(event.target.value)} />
            </Field>
          )}
          <Field label="Type">
            <Select value={form.type} onChange={(event) => setType(event.target.value as FieldType)}>
              <Options of={types} />
            </Select>
          </Field>
          {name !== null && (
            <Checkbox
              label="Required"
              hint="It must be there."
              checked={required}
              onChange={() => setRequired(!required)}
            />
          )}
          <Checkbox
            label="Not null"
            hint="If it is there, it must have a value."
            className={name === null ? "col-span-2" : undefined}
            checked={form.notNull}
            onChange={() => set({ notNull: !form.notNull })}
          />
          {limits && (
            <>
              <Field label={`Minimum ${limits.of}`} error={errorAt("least")}>
                <Input {...text("least")} />
              </Field>
              <Field label={`Maximum ${limits.of}`} error={errorAt("most")}>
                <Input {...text("most")} />
              </Field>
            </>
          )}
          {form.type === "string" && (
            <Field
              label="Pattern"
              hint="A regular expression. Put it between ^ and $ to match the whole text."
              error={errorAt("pattern")}
              className="col-span-2"
            >
              <Input className="font-mono" {...text("pattern")} />
            </Field>
          )}
          {form.type === "object" && (
            <Checkbox
              label="Allow other fields"
              className="col-span-2"
              checked={form.allowsOthers}
              onChange={() => set({ allowsOthers: !form.allowsOthers })}
            />
          )}
          {isPlain && form.type !== "boolean" && (
            <Field
              label="Choices"
              hint="One on each line. Empty allows any value."
              error={errorAt("choices")}
            >
              <Textarea rows={3} {...text("choices")} />
            </Field>
          )}
          <Field
            label="Default"
            hint={`${isPlain ? "" : "As JSON. "}Edgewise's forms start with it; the database itself fills nothing in.`}
            error={errorAt("default")}
          >
            <Input {...text("default")} />
          </Field>
          <Field label="Description" className="col-span-2">
            <Input {...text("description")} />
          </Field>
        </div>
      )}
    </FormDialog>
  );
}
