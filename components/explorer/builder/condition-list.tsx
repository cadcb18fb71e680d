import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui/button";
import { Input, Select } from "@/components/ui/field";
import { EMPTY_CONDITION, OPERATORS, takesValue, type Condition } from "@/lib/domain/filter/condition";
import { AttributeInput } from "./attribute-input";

interface ConditionFieldsProps {
  collections: string[];
  condition: Condition;
  onChange: (condition: Condition) => void;
}

export function ConditionFields({ collections, condition, onChange }: ConditionFieldsProps): ReactNode {
  const { collection, attribute, operator, value } = condition;
  const change = (changes: Partial<Condition>): void => onChange({ ...condition, ...changes });
  return (
    <div className="grid min-w-0 flex-1 grid-cols-[5.5rem_1fr_1fr] gap-1">
      <div className={collections.length > 1 ? "col-span-2 pr-6" : "col-span-3"}>
        <AttributeInput
          aria-label="Attribute"
          collections={collection ? [collection] : collections}
          value={attribute}
          onChange={(name) => change({ attribute: name })}
        />
      </div>
      {collections.length > 1 && (
        <Select
          aria-label="In collection"
          className="-ml-6 w-auto"
          value={collection ?? ""}
          onChange={({ target }) => change({ collection: target.value || undefined })}
        >
          <option value="">in all</option>
          {collections.map((name) => (
            <option key={name} value={name}>
              in {name}
            </option>
          ))}
        </Select>
      )}
      <Select
        aria-label="Operator"
        value={operator}
        onChange={({ target }) => change({ operator: target.value as Condition["operator"] })}
      >
        {OPERATORS.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </Select>
      {takesValue(condition) && (
        <Input
          aria-label="Value"
          placeholder="Value"
          className="col-span-2"
          value={value}
          onChange={({ target }) => change({ value: target.value })}
        />
      )}
    </div>
  );
}

interface ConditionListProps {
  title: string;
  collections: string[];
  conditions: Condition[];
  onChange: (conditions: Condition[]) => void;
}

export function ConditionList({ title, collections, conditions, onChange }: ConditionListProps): ReactNode {
  return (
    <div role="group" aria-label={title} className="flex flex-col gap-1.5">
      <div className="flex items-center justify-between">
        <span className="text-xs font-medium">{title}</span>
        <Button
          size="sm"
          variant="ghost"
          className="-my-1"
          icon={<Plus />}
          onClick={() => onChange([...conditions, EMPTY_CONDITION])}
        >
          Condition
        </Button>
      </div>
      {conditions.map((condition, index) => (
        <div key={index} className="flex gap-0.5 rounded-lg bg-subtle p-1.5 pr-0.5">
          <ConditionFields
            collections={collections}
            condition={condition}
            onChange={(changed) => onChange(conditions.with(index, changed))}
          />
          <IconButton
            size="sm"
            label="Remove this condition"
            icon={<X />}
            onClick={() => onChange(conditions.toSpliced(index, 1))}
          />
        </div>
      ))}
    </div>
  );
}
