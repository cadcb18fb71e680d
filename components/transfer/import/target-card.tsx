import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, Field, IconButton, Input, Options, Select } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { ENDS, type DuplicateAction, type Target } from "@/lib/domain/transfer/mapping";
import { withRole } from "@/lib/domain/transfer/wizard/edit-target";
import { hasForeignIds } from "@/lib/domain/transfer/wizard/suggest-targets";
import { ColumnTable, type TargetProps } from "./column-table";
import { EndFields, RoleSelect } from "./role-fields";
import { TargetOptions } from "./target-options";

const DUPLICATE_LABELS: Record<DuplicateAction, string> = {
  error: "Reject the row",
  ignore: "Ignore the row",
  update: "Update the document",
  replace: "Replace the document",
};

interface TargetCardProps extends TargetProps {
  /** Those that exist, and those that this import fills. */
  vertexCollections: string[];
  onRemove?: () => void;
}

/** One collection that a file's rows go to, and what is made of each column. */
export function TargetCard({ vertexCollections, onRemove, ...props }: TargetCardProps): ReactNode {
  const { target, columns, onChange } = props;
  const { collections } = useDatabase();
  const { collection, type } = target;
  const names = columns.map(({ name }) => name);

  function withType(next: string): Target {
    if (next === "own")
      return { ...target, type: undefined, collection: null, matchOn: [], emptyFirst: false };
    const typed: Target = { ...target, type: next as Target["type"], collection: collection ?? "" };
    return next === "edge"
      ? typed
      : ENDS.reduce((rest, { attribute }) => withRole(rest, names, attribute, undefined), typed);
  }

  return (
    <section aria-label={`Rows for ${collection ?? "their own collections"}`} className="card">
      <div className="grid grid-cols-4 gap-3 p-4">
        <Field label="Rows become">
          <Select value={type ?? "own"} onChange={(event) => onChange(withType(event.target.value))}>
            <option value="document">Vertices or documents</option>
            <option value="edge">Edges</option>
            {(names.includes("_id") || !type) && <option value="own">What their _id says</option>}
          </Select>
        </Field>
        {collection !== null && (
          <Field
            label={target.perLabel ? "Collection for the rest" : "Collection"}
            aside={
              collection && (
                <span className="-my-1 flex">
                  {collections.some(({ name }) => name === collection) ? (
                    <Badge>Exists</Badge>
                  ) : (
                    <Badge tone="success">New</Badge>
                  )}
                </span>
              )
            }
          >
            <Input
              value={collection}
              suggestions={collections.filter((each) => each.type === type).map(({ name }) => name)}
              onChange={({ target: { value: name } }) => onChange({ ...target, collection: name })}
            />
          </Field>
        )}
        <Field label="Key column">
          <RoleSelect
            {...props}
            role="_key"
            none={
              hasForeignIds(columns)
                ? "From _id"
                : target.keyFromEnds
                  ? "From the ends"
                  : "None: make up keys"
            }
          />
        </Field>
        <div className="flex items-end gap-1">
          <Field label="On a duplicate" className="flex-1">
            <Select
              value={target.onDuplicate}
              onChange={(event) =>
                onChange({ ...target, onDuplicate: event.target.value as DuplicateAction })
              }
            >
              <Options of={Object.entries(DUPLICATE_LABELS)} />
            </Select>
          </Field>
          {onRemove && (
            <IconButton
              label={`Import nothing into ${collection || "this collection"}`}
              icon={<X />}
              onClick={onRemove}
            />
          )}
        </div>
        {type === "edge" &&
          ENDS.map(({ side }) => (
            <EndFields key={side} {...props} side={side} vertexCollections={vertexCollections} />
          ))}
        <TargetOptions {...props} />
      </div>
      <ColumnTable {...props} />
    </section>
  );
}
