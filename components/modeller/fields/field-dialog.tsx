import { useState, type ReactNode } from "react";
import { Checkbox, Field, FormDialog, Input, Notice, Options, Select, Textarea } from "@/components/ui";
import { refuse } from "@/lib/domain/failure/failure";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import {
  faultsOf,
  formOf,
  LIMITS,
  retyped,
  ruleOf,
  type FieldForm,
} from "@/lib/domain/model/fields/field-form";
import type { FieldRename } from "@/lib/domain/model/indexed-fields/field-indexes";
import { fieldNameProblem, fieldRuleAt, type FieldPlace } from "@/lib/domain/model/indexed-fields/field-row";
import { isText, typeChoices, type FieldType } from "@/lib/domain/model/fields/field-type";
import { patternWarning } from "@/lib/domain/model/fields/pattern-warnings";
import { changeRuleAt, describePath, fieldsOf, ruleAt, withField } from "@/lib/domain/model/fields/rule-tree";
import { findByName } from "@/lib/domain/model/model";
import { DATE_PATTERN } from "@/lib/domain/text/date-pattern";
import type { RuleDialogProps } from "./rule-dialog-props";

interface FieldDialogProps extends RuleDialogProps, FieldPlace {
  onChange: (rule: JsonObject, rename?: FieldRename) => void;
}

export function FieldDialog({ rule, parent, name, onChange, onClose }: FieldDialogProps): ReactNode {
  const siblings = fieldsOf(ruleAt(rule, parent));
  const original = fieldRuleAt(rule, { parent, name });
  const [typedName, setTypedName] = useState(name ?? "");
  const [required, setRequired] = useState(findByName(siblings, name ?? undefined)?.required ?? false);
  const [form, setForm] = useState(() => formOf(original));
  const set = (change: Partial<FieldForm>): void => setForm({ ...form, ...change });
  const text = (input: "least" | "most" | "pattern" | "choices" | "default" | "description"): object => ({
    value: form[input],
    onChange: ({ target }: { target: { value: string } }) => set({ [input]: target.value }),
  });
  const limits = LIMITS[form.type];
  const warning = patternWarning({ pattern: form.pattern });
  const isPlain = form.type !== "object" && form.type !== "array";

  function save(): void {
    const newName = typedName === name ? name : typedName.trim();
    const nameProblem = fieldNameProblem(rule, { parent, name }, newName);
    if (nameProblem) refuse("invalid", nameProblem, { field: "name" });
    const edited = ruleOf(form, original);
    // A date from elsewhere may have only its format, which ArangoDB does not check.
    const next = form.type === "date" ? { ...edited, pattern: edited.pattern ?? DATE_PATTERN } : edited;
    for (const [field, fault] of Object.entries(faultsOf(next))) refuse("invalid", fault, { field });
    onChange(
      name === null
        ? changeRuleAt(rule, [...parent, null], () => next)
        : changeRuleAt(rule, parent, (own) =>
            withField(own, name ?? newName, { name: newName, required, rule: next }),
          ),
      typeof name === "string" ? { from: [...parent, name], to: [...parent, newName] } : undefined,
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
            <Select
              value={form.type}
              onChange={(event) => setForm(retyped(form, event.target.value as FieldType))}
            >
              <Options of={typeChoices(formOf(original).type)} />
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
          {isText(form.type) && (
            <Field
              label="Pattern"
              hint={
                form.type === "date"
                  ? "Empty takes any day as YYYY-MM-DD. ArangoDB checks a date by its pattern alone."
                  : "A regular expression. Put it between ^ and $ to match the whole text."
              }
              error={errorAt("pattern")}
              className="col-span-2"
            >
              <Input className="font-mono" {...text("pattern")} />
            </Field>
          )}
          {warning && (
            <Notice tone="warning" className="col-span-2">
              {warning}
            </Notice>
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
