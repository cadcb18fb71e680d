import { useState, type ReactNode } from "react";
import { Badge, Checkbox, Input, Options, Select, Table } from "@/components/ui";
import { SYSTEM_ATTRIBUTES } from "@/lib/domain/changes/document";
import type { Target, ValueType } from "@/lib/domain/transfer/mapping";
import { attributeOf, rolesOf, withAttribute } from "@/lib/domain/transfer/wizard/edit-target";
import type { PreviewColumn } from "@/lib/domain/transfer/wizard/preview";

const TYPE_LABELS = { string: "Text", number: "Number", boolean: "True or false", json: "JSON" };
const DETECTED_LABELS = { ...TYPE_LABELS, mixed: "Mixed", null: "Empty" };
const ROLE_LABELS: Record<string, string> = { _key: "Key", _from: "From", _to: "To" };

export const SMALL_CONTROL = "min-h-7 text-xs";

export interface TargetProps {
  target: Target;
  columns: PreviewColumn[];
  onChange: (target: Target) => void;
}

function ColumnHead({
  target,
  column: { name, type },
  onChange,
}: Omit<TargetProps, "columns"> & { column: PreviewColumn }): ReactNode {
  const field = attributeOf(target, name);
  const roles = rolesOf(target, name).filter((role) => role in ROLE_LABELS);
  // Typed on the way to a longer name, `_to` and its like must not turn the column into an end or a key.
  const [reserved, setReserved] = useState("");
  const rename = (attribute: string): void => {
    const isReserved = SYSTEM_ATTRIBUTES.includes(attribute);
    setReserved(isReserved ? attribute : "");
    onChange(withAttribute(target, name, { ...field, attribute: isReserved ? "" : attribute }));
  };
  return (
    <div className="flex w-40 flex-col gap-1.5 text-sm font-normal whitespace-normal text-ink">
      <div className="flex items-center justify-between gap-1" title={name}>
        <Checkbox
          aria-label={`Store ${name} as an attribute`}
          label={<span className="block truncate font-medium">{name}</span>}
          checked={Boolean(field)}
          onChange={() =>
            onChange(
              withAttribute(
                target,
                name,
                field ? undefined : { attribute: SYSTEM_ATTRIBUTES.includes(name) ? name.slice(1) : name },
              ),
            )
          }
        />
      </div>
      {field ? (
        <>
          <Input
            aria-label={`Attribute for ${name}`}
            aria-invalid={!field.attribute}
            className="min-h-7 px-2 text-xs"
            value={field.attribute || reserved}
            onChange={(event) => rename(event.target.value)}
          />
          <Select
            aria-label={`Type of ${name}`}
            className={SMALL_CONTROL}
            value={field.type ?? "auto"}
            onChange={(event) =>
              onChange(withAttribute(target, name, { ...field, type: event.target.value as ValueType }))
            }
          >
            <option value="auto">{DETECTED_LABELS[type]} (detected)</option>
            <Options of={Object.entries(TYPE_LABELS)} />
          </Select>
        </>
      ) : (
        roles.length === 0 && <span className="text-xs text-muted">Left out</span>
      )}
      <div className="flex gap-1 empty:hidden">
        {roles.map((role) => (
          <Badge key={role} tone="accent">
            {ROLE_LABELS[role]}
          </Badge>
        ))}
      </div>
    </div>
  );
}

/** A file's first rows, under the attribute that each column becomes. */
export function ColumnTable({ target, columns, onChange }: TargetProps): ReactNode {
  if (columns.length === 0)
    return <p className="border-t px-4 py-3 text-muted">The start of the file has no such rows to show.</p>;
  const isUsed = (name: string): boolean =>
    Boolean(attributeOf(target, name)) || rolesOf(target, name).length > 0;
  return (
    <div role="group" aria-label="Columns" tabIndex={0} className="overflow-x-auto rounded-b-lg border-t">
      <Table
        className="w-auto"
        rows={[...columns[0]!.values.keys()]}
        columns={columns.map((column) => ({
          heading: <ColumnHead key={column.name} target={target} column={column} onChange={onChange} />,
          headingClassName: "border-r bg-frame px-2.5 align-top",
          className: `border-r px-2.5 py-1 ${isUsed(column.name) ? "" : "text-muted line-through"}`,
          cell: (row: number) => <div className="min-h-5 w-40 truncate">{column.values[row]}</div>,
        }))}
      />
    </div>
  );
}
