import { useState, type ReactNode } from "react";
import { Field, FormDialog, Options, Select } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { refuse } from "@/lib/domain/failure/failure";
import { fieldText, parseFieldPath } from "@/lib/domain/migrations/field-path";
import type { DataMigration } from "@/lib/domain/migrations/migration";
import { ruleAt } from "@/lib/domain/model/fields/rule-tree";
import { pathsIn } from "@/lib/domain/model/indexed-fields/known-fields";
import { storedAs } from "@/lib/domain/model/live-state";
import type { CollectionModel } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";
import { MigrationFields } from "./migration-fields";
import { blankMigration, OPS, opsFor } from "./migration-forms";
import { useAddMigration } from "./use-add-migration";

interface MigrationDialogProps {
  collection: CollectionModel;
  initial?: DataMigration;
  onClose: () => void;
}

export function MigrationDialog({ collection, initial, onClose }: MigrationDialogProps): ReactNode {
  const { model, live } = useDraft();
  const addMigration = useAddMigration();
  const [form, setForm] = useState(initial ?? blankMigration(model, collection.name, "rename-field"));
  const stored = storedAs(live, collection);
  const seen = useRead(
    "model/suggest",
    { collection: stored?.name ?? "" },
    { enabled: Boolean(stored?.count) },
  ).data;
  const { attributes } = useAttributes(stored && form.op === "move" ? [stored.name] : []);
  const rule = collection.schema?.rule ?? {};
  const sampled = {
    properties: Object.fromEntries((seen?.fields ?? []).map((field) => [field.name, field.rule])),
  };
  const fields = [rule, sampled].flatMap((each) => pathsIn(each)).filter((path) => path.at(-1) !== null);
  const defaultOf = (field: string): unknown => ruleAt(rule, parseFieldPath(field) ?? [""]).default;

  function set(change: { field?: string }): void {
    const takesDefault = form.op === "fill-field" && form.from === undefined && change.field !== undefined;
    const value = takesDefault ? (defaultOf(change.field!) ?? undefined) : undefined;
    setForm({ ...form, ...change, ...(value !== undefined && { value }) } as DataMigration);
  }

  function chooseOp(op: DataMigration["op"]): void {
    const field = "field" in form ? form.field : form.op === "rename-field" ? form.from : "";
    const next = blankMigration(model, collection.name, op, field);
    setForm(next.op === "fill-field" ? ({ ...next, value: defaultOf(field) ?? "" } as DataMigration) : next);
  }

  function add(): void {
    if (form.op === "fill-field" && form.from === undefined && form.value === undefined)
      refuse("invalid", "Enter a value.", { field: "value" });
    addMigration(form);
  }

  return (
    <FormDialog
      title={`Migrate the data of ${collection.name}`}
      description="This adds a step to the draft. Review shows what it does to the documents before any is changed."
      submitLabel="Add to the draft"
      onSubmit={add}
      onClose={onClose}
    >
      {(errorAt) => {
        const errors = Object.fromEntries(
          Object.keys({ ...form, attribute: "" })
            .filter((name) => name !== "id")
            .map((name) => [name, errorAt(name)]),
        );
        return (
          <>
            <Field label="What to do" hint={OPS[form.op].hint} error={errors.collection}>
              <Select
                value={form.op}
                onChange={({ target }) => chooseOp(target.value as DataMigration["op"])}
              >
                <Options of={opsFor(model, collection).map((op) => [op, OPS[op].label])} />
              </Select>
            </Field>
            <MigrationFields
              model={model}
              form={form}
              fields={fields.map(fieldText)}
              known={attributes}
              errors={errors}
              set={set}
            />
          </>
        );
      }}
    </FormDialog>
  );
}
