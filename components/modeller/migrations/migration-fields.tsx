import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Checkbox, Field, IconButton, Input, Options, Segmented, Select } from "@/components/ui";
import { ValueField } from "@/components/ui/documents/value-field";
import type { KnownAttributes } from "@/components/ui/filter/attribute-input";
import { ConditionFields } from "@/components/ui/filter/condition-fields";
import { sameValue } from "@/lib/domain/changes/edits";
import { fieldValueOf, parseField } from "@/lib/domain/changes/field-value";
import { EMPTY_CONDITION } from "@/lib/domain/filter/condition";
import { VALUE_ATTRIBUTE, type DataMigration, type MigrationOf } from "@/lib/domain/migrations/migration";
import { collectionsOfType, findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";
import { targetsOf } from "./migration-forms";

interface FieldsProps<Form = DataMigration> {
  model: Model;
  form: Form;
  /** The fields to suggest, as a migration names them. */
  fields: string[];
  known: KnownAttributes;
  /** By setting. */
  errors: Record<string, string | undefined>;
  set: (change: object) => void;
}

const TYPES: [string, string][] = [
  ["string", "Text"],
  ["number", "Number"],
  ["boolean", "True or false"],
  ["date", "Date"],
  ["list", "List"],
];
const DECIMALS: [string, string][] = [
  ["", "A point, with no thousands marked"],
  [".", "A point: 1,234.5"],
  [",", "A comma: 1.234,5"],
];
const DATE_FORMATS: [string, string][] = [
  ["", "Leave them as they are"],
  ["day-first", "Day first: 31/12/2025"],
  ["month-first", "Month first: 12/31/2025"],
  ["seconds", "Numbers count seconds since 1970"],
  ["milliseconds", "Numbers count milliseconds since 1970"],
];
const FILLINGS = [
  { value: "value", label: "A value" },
  { value: "field", label: "Another field's value" },
];
const OR_NEW = "One that exists, or a new name.";

interface SettingProps {
  of: FieldsProps;
  name: string;
  label: string;
  hint?: string;
  /** An empty one is left out of the migration. */
  optional?: boolean;
  placeholder?: string;
  suggestions?: string[];
  choices?: (string | [string, string])[];
}

function Setting({
  of: { form, errors, set },
  name,
  label,
  hint,
  optional,
  choices,
  ...input
}: SettingProps): ReactNode {
  const control = {
    value: String((form as Record<string, unknown>)[name] ?? ""),
    onChange: ({ target: { value } }: { target: { value: string } }) =>
      set({ [name]: optional && value === "" ? undefined : value }),
  };
  return (
    <Field label={label} hint={hint} error={errors[name]}>
      {choices ? (
        <Select {...control}>
          <Options of={choices} />
        </Select>
      ) : (
        <Input {...control} {...input} />
      )}
    </Field>
  );
}

function Conversion(props: FieldsProps<MigrationOf<"convert-field">>): ReactNode {
  const { to } = props.form;
  const set = (change: object): void =>
    props.set({ separator: undefined, decimal: undefined, dateFormat: undefined, ...change });
  return (
    <>
      <Setting of={{ ...props, set }} name="to" label="New type" choices={TYPES} />
      {to === "number" && (
        <Setting of={props} name="decimal" label="Decimal sign" optional choices={DECIMALS} />
      )}
      {to === "date" && (
        <Setting
          of={props}
          name="dateFormat"
          label="Unclear dates"
          hint="Dates become 2025-12-31. A time of day is kept."
          optional
          choices={DATE_FORMATS}
        />
      )}
      {to === "list" && (
        <Setting
          of={props}
          name="separator"
          label="Split text at"
          optional
          hint="Left empty, each value becomes a list of one."
        />
      )}
      {to === "string" && (
        <Setting
          of={props}
          name="separator"
          label="Join a list's items with"
          optional
          hint="Left empty, lists stay as they are."
        />
      )}
    </>
  );
}

function Filling(props: FieldsProps<MigrationOf<"fill-field">>): ReactNode {
  const { form, fields, errors, set } = props;
  const [entered, setTyped] = useState(() => fieldValueOf(form.value ?? ""));
  // Choosing a field brings its default along.
  const isCurrent = form.value === undefined || sameValue(parseField(entered).value, form.value);
  const typed = isCurrent ? entered : fieldValueOf(form.value!);
  const source = form.from === undefined ? "value" : "field";
  return (
    <>
      <div>
        <Segmented
          label="Fill it with"
          options={FILLINGS}
          value={source}
          onChange={(next) =>
            set(
              next === "value"
                ? { from: undefined, value: parseField(typed).value }
                : { from: "", value: undefined },
            )
          }
        />
      </div>
      {source === "field" ? (
        <Setting of={props} name="from" label="Other field" suggestions={fields} />
      ) : (
        <ValueField
          value={typed}
          error={parseField(typed).problem ?? errors.value}
          onChange={(value) => {
            setTyped(value);
            set({ value: parseField(value).value });
          }}
        />
      )}
    </>
  );
}

function Choosing({ form: { where = [] }, known, errors, set }: FieldsProps<MigrationOf<"move">>): ReactNode {
  return (
    <fieldset className="flex min-w-0 flex-col gap-3">
      <legend className="mb-2 text-muted">
        {where.length > 0
          ? "Only those that meet every condition:"
          : "All are moved, unless you add a condition."}
      </legend>
      {where.map((condition, at) => (
        <ConditionFields
          key={at}
          known={known}
          condition={condition}
          tried={Boolean(errors.where)}
          aside={
            <IconButton
              size="sm"
              label="Remove this condition"
              icon={<X />}
              onClick={() => set({ where: where.toSpliced(at, 1) })}
            />
          }
          onChange={(changed) => set({ where: where.with(at, changed) })}
        />
      ))}
      <Button
        size="sm"
        icon={<Plus />}
        className="self-start"
        onClick={() => set({ where: [...where, EMPTY_CONDITION] })}
      >
        Add condition
      </Button>
    </fieldset>
  );
}

/** The settings of the form's kind of migration. */
export function MigrationFields(props: FieldsProps): ReactNode {
  const { model, form, fields, set } = props;
  const namesOf = (type: CollectionModel["type"]): string[] =>
    collectionsOfType(model, type).map(({ name }) => name);
  const field = (name = "field"): ReactNode => (
    <Setting
      of={props}
      name={name}
      label="Field"
      placeholder="Its name, or outer.inner"
      suggestions={fields}
    />
  );
  const edges = (
    <Setting of={props} name="edges" label="Edge collection" hint={OR_NEW} suggestions={namesOf("edge")} />
  );
  const attribute = (hint: string): ReactNode => (
    <Setting
      of={props}
      name="attribute"
      label="Attribute of the vertex"
      optional
      placeholder={VALUE_ATTRIBUTE}
      hint={hint}
    />
  );
  switch (form.op) {
    case "rename-field":
      return (
        <>
          {field("from")}
          <Setting
            of={props}
            name="to"
            label="New name"
            hint="With a dot, it moves into an object: address.postcode."
          />
        </>
      );
    case "remove-field":
      return field();
    case "convert-field":
      return (
        <>
          {field()}
          <Conversion {...props} form={form} />
        </>
      );
    case "fill-field":
      return (
        <>
          {field()}
          <Filling {...props} form={form} />
        </>
      );
    case "extract":
      return (
        <>
          {field()}
          <Setting
            of={props}
            name="into"
            label="Vertex collection"
            hint={OR_NEW}
            suggestions={namesOf("document")}
          />
          {edges}
          {attribute("It holds the value.")}
        </>
      );
    case "link":
      return (
        <>
          {field()}
          <Setting of={props} name="to" label="Keys of" choices={namesOf("document")} />
          {edges}
        </>
      );
    case "inline": {
      const outgoing = model.collections
        .filter(({ from }) => from.includes(form.collection))
        .map(({ name }) => name);
      const follow = (change: { edges?: string }): void =>
        set({ ...change, from: targetsOf(model, change.edges!)[0] });
      return (
        <>
          <Setting of={{ ...props, set: follow }} name="edges" label="Edge collection" choices={outgoing} />
          <Setting of={props} name="from" label="Vertex collection" choices={targetsOf(model, form.edges)} />
          {attribute("Its value goes into the field. _key takes the key, and * the whole vertex.")}
          <Setting of={props} name="field" label="New field" />
          <Checkbox
            label="Make it a list"
            hint="Needed where a vertex has several edges."
            checked={form.list ?? false}
            onChange={({ target }) => set({ list: target.checked || undefined })}
          />
        </>
      );
    }
    case "reverse-edges":
      return null;
    case "move": {
      const others = namesOf(findByName(model.collections, form.collection)!.type).filter(
        (name) => name !== form.collection,
      );
      return (
        <>
          <Setting of={props} name="into" label="Move to" hint={OR_NEW} suggestions={others} />
          <Choosing {...props} form={form} />
        </>
      );
    }
  }
}
