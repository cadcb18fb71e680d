import type { ReactNode } from "react";
import { Field, Input, Options, Select } from "@/components/ui";
import type { End } from "@/lib/domain/transfer/mapping";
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
          onChange={(event) => change({ lookUp: event.target.value || undefined })}
        />
      </Field>
    </div>
  );
}
