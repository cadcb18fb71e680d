import { ChartBarBig, ListFilter, SquareTerminal, X } from "lucide-react";
import { useState, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { useFacetsShown } from "@/components/facets/table-facets";
import { Button, LinkButton, Popover } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { ValueText } from "@/components/ui/documents/value-text";
import { aql } from "@/lib/domain/aql/aql";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import { pathLabel } from "@/lib/domain/changes/edits";
import { queryAddress } from "@/lib/domain/console/console-query";
import { OPERATORS, takesValue, type Condition } from "@/lib/domain/filter/condition";
import { forView } from "@/lib/domain/table/table-view";
import { ConditionForm } from "./condition-form";
import { useTableAddress } from "./use-table-address";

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

/** The two ways to filter: by a condition, and by facets. */
export function FilterButton({ shape, filter, onChange }: FilterProps): ReactNode {
  const { key, open } = useTableAddress(shape.name);
  const [facetsShown, showFacets] = useFacetsShown(shape.name);
  // An open document takes the facets' place.
  const areVisible = facetsShown && !key;
  return (
    <>
      <ConditionPopover
        shape={shape}
        trigger={<Button icon={<ListFilter />}>Filter</Button>}
        onApply={(added) => onChange([...filter, ...added])}
      />
      <Button
        icon={<ChartBarBig />}
        aria-pressed={areVisible}
        className="aria-pressed:bg-accent-soft aria-pressed:text-accent-ink"
        onClick={() => {
          showFacets(!areVisible);
          open();
        }}
      >
        Facets
      </Button>
    </>
  );
}

function OpenAsAql({ collection }: { collection: string }): ReactNode {
  const { database } = useDatabase();
  const { view } = useTableAddress(collection);
  return (
    <LinkButton
      size="sm"
      variant="ghost"
      icon={<SquareTerminal />}
      href={queryAddress(database, aql`${forView(view)} RETURN doc`, { tidy: true })}
    >
      Open as AQL
    </LinkButton>
  );
}

/** The conditions in force, apart from the one that the search box shows. */
export function FilterChips({
  shape,
  filter,
  onChange,
  except,
}: FilterProps & { except?: Condition }): ReactNode {
  if (filter.length === 0) return null;
  return (
    <div className="flex shrink-0 items-start gap-2 border-b py-2 pr-2 pl-3">
      <ul aria-label="Conditions" className="flex min-w-0 flex-1 flex-wrap gap-1.5">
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
      <OpenAsAql collection={shape.name} />
    </div>
  );
}
