import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, IconButton } from "@/components/ui";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { fieldTypeOf } from "@/lib/domain/model/fields/field-type";
import {
  changeRuleAt,
  describePath,
  fieldsOf,
  ruleAt,
  withField,
  type FieldPath,
} from "@/lib/domain/model/fields/rule-tree";
import { summariseRule } from "@/lib/domain/model/fields/summarise-rule";
import { useDraft } from "../draft/draft-context";

interface FieldTreeProps {
  /** The whole collection's. */
  rule: JsonObject;
  parent?: FieldPath;
  /** `name` is null for a list's items, and left out for a new field. */
  onEdit: (parent: FieldPath, name?: string | null) => void;
  onChange: (rule: JsonObject) => void;
}

export function FieldTree({ parent = [], ...props }: FieldTreeProps): ReactNode {
  const { rule, onEdit, onChange } = props;
  const { editDisabledReason } = useDraft();
  const own = ruleAt(rule, parent);
  // A list with a rule for each position has no one rule for its items.
  const hasItems = fieldTypeOf(own) === "array" && !Array.isArray(own.items);
  const rows = [
    ...(hasItems ? [{ name: null, required: false, rule: ruleAt(own, [null]) }] : []),
    ...fieldsOf(own),
  ];
  if (rows.length === 0) return null;
  return (
    <ul className={parent.length > 0 ? "ml-2 border-l pl-1.5" : "-mx-1.5"}>
      {rows.map(({ name, required, rule: field }) => {
        const path = [...parent, name];
        const label = describePath(path);
        return (
          <li key={label} aria-label={label}>
            <div className="flex items-center rounded-md hover:bg-subtle">
              <button
                type="button"
                disabled={Boolean(editDisabledReason)}
                onClick={() => onEdit(parent, name)}
                className="min-w-0 flex-1 px-1.5 py-1 text-left"
              >
                <span className="flex items-center gap-1.5">
                  <span className={name === null ? "italic" : "truncate font-medium"}>
                    {name ?? "each item"}
                  </span>{" "}
                  {required && <Badge>required</Badge>}
                </span>{" "}
                <span className="line-clamp-2 text-xs wrap-anywhere text-muted">{summariseRule(field)}</span>
              </button>
              {!editDisabledReason && fieldTypeOf(field) === "object" && (
                <IconButton
                  label={`Add a field to ${label}`}
                  size="sm"
                  icon={<Plus />}
                  onClick={() => onEdit(path)}
                />
              )}
              {!editDisabledReason && name !== null && (
                <IconButton
                  label={`Remove the field ${label}`}
                  size="sm"
                  icon={<Trash2 />}
                  onClick={() => onChange(changeRuleAt(rule, parent, (each) => withField(each, name)))}
                />
              )}
            </div>
            <FieldTree {...props} parent={path} />
          </li>
        );
      })}
    </ul>
  );
}
