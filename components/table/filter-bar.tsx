import { ListFilter, X } from "lucide-react";
import { useState, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { Button, Popover } from "@/components/ui";
import { ValueText } from "@/components/ui/documents/value-text";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { pathLabel } from "@/lib/domain/changes/edits";
import { OPERATORS, takesValue, type Condition } from "@/lib/domain/filter/condition";
import { ConditionForm } from "./condition-form";

interface FilterProps {
  shape: CollectionShape;
  filter: Condition[];
  onChange: (filter: Condition[]) => void;
}

function ConditionPopover({
  trigger,
  onApply,
  ...form
}: ComponentProps<typeof ConditionForm> & { trigger: ReactElement }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <Popover label="Filter" trigger={trigger} open={open} onOpenChange={setOpen} className="w-80 p-3">
      <ConditionForm
        {...form}
        onApply={(conditions) => {
          setOpen(false);
          onApply(conditions);
        }}
      />
    </Popover>
  );
}

export function FilterButton({ shape, filter, onChange }: FilterProps): ReactNode {
  return (
    <ConditionPopover
      shape={shape}
      trigger={<Button icon={<ListFilter />}>Filter</Button>}
      onApply={(added) => onChange([...filter, ...added])}
    />
  );
}

/** The conditions in force, apart from the one that the search box shows. */
export function FilterChips({
  shape,
  filter,
  onChange,
  except,
}: FilterProps & { except?: Condition }): ReactNode {
  if (filter.every((condition) => condition === except)) return null;
  return (
    <ul aria-label="Conditions" className="flex shrink-0 flex-wrap gap-1.5 border-b px-3 py-2">
      {filter.map((condition, index) => {
        const { path, is, value } = condition;
        const words = (
          <button type="button" className="min-w-0 truncate rounded-l-md pl-2">
            <span className="font-medium">{pathLabel(path)}</span>{" "}
            <span className="text-muted">{OPERATORS[is]}</span>{" "}
            {takesValue(is) && <ValueText value={value} length={60} />}
          </button>
        );
        return (
          condition !== except && (
            <li key={index} className="flex h-7 max-w-full rounded-md bg-accent-soft text-xs">
              <ConditionPopover
                shape={shape}
                initial={condition}
                trigger={words}
                onApply={(changed) => onChange(filter.toSpliced(index, 1, ...changed))}
              />
              <button
                type="button"
                title="Remove this condition"
                onClick={() => onChange(filter.toSpliced(index, 1))}
                className="rounded-r-md px-1.5 text-muted hover:text-ink"
              >
                <X aria-hidden className="size-3.5" />
              </button>
            </li>
          )
        );
      })}
    </ul>
  );
}
