import type { ComponentProps, ReactNode } from "react";
import { Checkbox, Field, Input, Options, Select } from "@/components/ui";
import type { End } from "@/lib/domain/transfer/mapping";
import { LIST_SEPARATORS } from "@/lib/domain/transfer/split-list";
import { columnFor, withRole, type Role } from "@/lib/domain/transfer/wizard/edit-target";
import type { TargetProps } from "./column-table";

/** Chooses the column that gives the key or an end. */
export function RoleSelect({
  target,
  columns,
  onChange,
  role,
  none,
}: TargetProps & { role: Role; none: string }): ReactNode {
  const names = columns.map(({ name }) => name);
  return (
    <Select
      value={names.findIndex((name) => name === columnFor(target, names, role))}
      onChange={(event) => onChange(withRole(target, names, role, names[Number(event.target.value)]))}
    >
      <option value={-1}>{none}</option>
      <Options of={names.map((name, index) => [index, name])} />
    </Select>
  );
}

interface SplitSelectProps extends ComponentProps<"select"> {
  split: string | undefined;
  onSplit: (split: string | undefined) => void;
}

/** Chooses what parts the items, if a value is a list. */
export function SplitSelect({ split, onSplit, ...select }: SplitSelectProps): ReactNode {
  const separators = [...new Set([...LIST_SEPARATORS, "/", " ", ...(split ? [split] : [])])];
  return (
    <Select {...select} value={split ?? ""} onChange={(event) => onSplit(event.target.value || undefined)}>
      <option value="">No</option>
      <Options of={separators.map((sign) => [sign, `a${sign}b${sign}c`])} />
    </Select>
  );
}

/** One end of the edges: its column, its collection, and how its vertex is found there. */
export function EndFields({
  side,
  vertexCollections,
  ...props
}: TargetProps & { side: "from" | "to"; vertexCollections: string[] }): ReactNode {
  const { target, onChange } = props;
  const end = target[side] ?? {};
  const change = (more: End): void =>
    onChange({ ...target, from: target.from ?? {}, [side]: { ...end, ...more } });
  const label = side === "from" ? "From" : "To";
  return (
    <div
      role="group"
      aria-label={label}
      className="col-span-2 grid grid-cols-[5fr_4fr_3fr] gap-2 rounded-md bg-frame p-2.5"
    >
      <Field label={`${label} column`}>
        <RoleSelect {...props} role={`_${side}`} none="Choose…" />
      </Field>
      <Field label="In collection">
        <Input
          suggestions={vertexCollections}
          placeholder={end.find ? "Where the key is" : undefined}
          value={end.collection ?? ""}
          onChange={({ target: { value: name } }) =>
            change({ collection: name || undefined, find: end.find === undefined ? undefined : !name })
          }
        />
      </Field>
      <Field label="By attribute">
        <Input
          placeholder="_key"
          value={end.lookUp ?? ""}
          onChange={(event) => change({ lookUp: event.target.value || undefined, create: undefined })}
        />
      </Field>
      <Checkbox
        className="col-span-2 self-end pb-1.5"
        label="Make the missing vertices, named by the value"
        checked={end.create ?? false}
        onChange={({ target: { checked } }) => change({ create: checked, lookUp: undefined })}
      />
      <Field label="List">
        <SplitSelect split={end.split} onSplit={(split) => change({ split, optional: Boolean(split) })} />
      </Field>
    </div>
  );
}
