import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "@/components/ui";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { ConditionFields } from "@/components/ui/filter/condition-fields";
import { useValueSuggestions } from "@/components/ui/filter/use-value-suggestions";
import { EMPTY_CONDITION, type Condition } from "@/lib/domain/filter/condition";
import { useKnownAttributes } from "../state/use-attributes";

interface GraphConditionProps {
  collections: string[];
  condition: Condition;
  onChange: (condition: Condition) => void;
}

/** A condition on all of these collections, or on one of them. */
export function GraphCondition({ collections, condition, onChange }: GraphConditionProps): ReactNode {
  const { collection } = condition;
  const tested = collection ? [collection] : collections;
  const known = useKnownAttributes(tested);
  const suggestions = useValueSuggestions(tested, condition.path);
  const choice = collections.length > 1 && (
    <select
      aria-label="In collection"
      className="field-sizing-content min-w-0 max-w-2/3 truncate rounded bg-subtle text-xs text-muted hover:text-ink"
      value={collection ?? ""}
      onChange={({ target }) => onChange({ ...condition, collection: target.value || undefined })}
    >
      <option value="">in all</option>
      {collections.map((name) => (
        <option key={name} value={name}>
          in {name}
        </option>
      ))}
    </select>
  );
  return (
    <ConditionFields
      known={[...known, { name: "_key", type: "text" }]}
      suggestions={suggestions}
      aside={choice}
      condition={condition}
      onChange={onChange}
    />
  );
}

interface ConditionListProps {
  title: string;
  collections: string[];
  conditions: Condition[];
  onChange: (conditions: Condition[]) => void;
}

export function ConditionList({ title, collections, conditions, onChange }: ConditionListProps): ReactNode {
  // Read ahead, so that an attribute's usual type is known by the time it is named.
  useKnownAttributes(collections);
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
          <GraphCondition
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
      {conditions.length > 0 && <AttributeCoverage collections={collections} />}
    </div>
  );
}
